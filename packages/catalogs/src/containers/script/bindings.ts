/** What a module's top level declares, imports and exports. */
import type { Node, Program } from 'oxc-parser';

export interface Bindings {
  /** Each variable's first value. */
  values: Map<string, Node>;
  /** Where each imported name comes from. `exported` is its name there, and a namespace has none. */
  imports: Map<string, { specifier: string; exported: string | undefined }>;
  /** By the name that each is exported under. `module.exports` is `default`. */
  exports: Map<string, Node>;
  /** The statements that may change a variable, as `messages.title = …` does, by its name. */
  changes: [name: string, statement: Node][];
}

export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'Literal' ? String(node.value) : undefined;
}

/** The names in `module.exports.title`, from the left. */
export function namesIn(node: Node): (string | undefined)[] {
  if (node.type === 'MemberExpression') return [...namesIn(node.object), nameOf(node.property)];
  return [node.type === 'Identifier' ? node.name : undefined];
}

function exportedNameOf(node: Node): string | undefined {
  if (node.type === 'ImportSpecifier') return nameOf(node.imported);
  return node.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
}

export function findBindings({ body }: Program): Bindings {
  const found: Bindings = {
    values: new Map(),
    imports: new Map(),
    exports: new Map(),
    changes: [],
  };

  function declare(node: Node | null, isExported: boolean): void {
    for (const { id, init } of node?.type === 'VariableDeclaration' ? node.declarations : []) {
      if (id.type !== 'Identifier' || !init) continue;
      found.values.set(id.name, init);
      if (isExported) found.exports.set(id.name, id);
    }
  }

  function readEffect(node: Node): void {
    if (node.type === 'CallExpression' && namesIn(node.callee).join('.') === 'Object.assign') {
      const [name = ''] = node.arguments[0] ? namesIn(node.arguments[0]) : [];
      found.changes.push([name, node]);
    }
    if (node.type !== 'AssignmentExpression') return;
    const names = namesIn(node.left);
    const [, name] = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(names.join('.')) ?? [];
    if (names.join('.') === 'module.exports') found.exports.set('default', node.right);
    else if (name && !found.exports.has('default')) found.exports.set(name, node.right);
    else found.changes.push([name ? 'module' : (names[0] ?? ''), node]);
  }

  for (const node of body) {
    if (node.type === 'ImportDeclaration')
      for (const each of node.specifiers)
        found.imports.set(each.local.name, {
          specifier: node.source.value,
          exported: exportedNameOf(each),
        });
    else if (node.type === 'ExportDefaultDeclaration')
      found.exports.set('default', node.declaration);
    else if (node.type === 'TSExportAssignment') found.exports.set('default', node.expression);
    else if (node.type === 'ExpressionStatement') readEffect(node.expression);
    else if (node.type !== 'ExportNamedDeclaration') declare(node, false);
    else {
      declare(node.declaration, true);
      for (const { local, exported } of node.source ? [] : node.specifiers)
        found.exports.set(nameOf(exported)!, local);
    }
  }
  return found;
}
