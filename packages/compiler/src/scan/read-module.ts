/** One walk over a file's syntax tree, which finds its scopes, calls and annotated values. */
import {
  visitorKeys,
  type ArrowFunctionExpression,
  type CallExpression,
  type Function as FunctionNode,
  type MemberExpression,
  type Node,
  type Program,
  type VariableDeclaration,
} from 'oxc-parser';
import { typeTerm } from './annotations.ts';
import { libraryOf } from './api.ts';
import { declareNames, destructure, readExports, unknown } from './declarations.ts';
import { propsTerm } from './elements.ts';
import { argumentTerms, calledName, termOf } from './expressions.ts';
import { noteMention, type Mentions } from './mentions.ts';
import { nameOf } from './names.ts';
import {
  declare,
  findBinding,
  innerScope,
  type FileContext,
  type Scope,
  type Source,
} from './scope.ts';
import { CAST, either, member, UNKNOWN, type Callable, type Module, type Term } from './terms.ts';

/** The methods of a list whose callback gets each item. */
const ITERATORS = new Set(['map', 'flatMap', 'forEach', 'filter', 'find', 'some', 'every']);
/** The methods that put something into the object that they are called on. */
const MUTATORS = new Set(['push', 'unshift', 'splice', 'fill']);
/** What JSX compiles to, as in a published package. */
const ELEMENT_FACTORY = /^(_?jsx(s|DEV)?|createElement|h)$/;
const BLOCKS = new Set([
  'BlockStatement',
  'ForStatement',
  'SwitchStatement',
  'StaticBlock',
  'TSModuleBlock',
]);

function annotationOf(pattern: Node): Node | null | undefined {
  if (pattern.type === 'AssignmentPattern') return annotationOf(pattern.left);
  if (pattern.type === 'TSParameterProperty') return annotationOf(pattern.parameter);
  return 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined;
}

function literalIn(call: Node): string | undefined {
  let node: Node | null | undefined;
  if (call.type === 'CallExpression') [node] = call.arguments;
  else if (call.type === 'JSXOpeningElement') {
    for (const prop of call.attributes)
      if (prop.type === 'JSXAttribute' && ['id', 'i18nKey'].includes(prop.name.name as string))
        node = prop.value;
  }
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function once(source: Source): Source {
  let term: Term | undefined;
  return () => (term ??= source());
}

export function readModule(program: Program, file: FileContext, mentions: Mentions): Module {
  const module: Module = {
    exports: new Map(),
    reexports: [],
    calls: [],
    claims: [],
    importsI18next: program.body.some(
      (node) => node.type === 'ImportDeclaration' && libraryOf(node.source.value) === 'i18next',
    ),
    hints: new Map(),
  };
  // Names may be declared after their use, so these wait for the end of the walk.
  const assignments: (() => void)[] = [];
  const findings: (() => void)[] = [];
  /** What is known of a callback's first parameter from the call that it is given to. */
  const firstArguments = new Map<Node, Source>();
  let results: Source[] = [];

  /** Notes that a value has a type, and gives the term of the two together. */
  function claim(source: Source, annotation: Node | null | undefined, scope: Scope): Source {
    if (!annotation) return source;
    const annotated = once(() => {
      const [value, type] = [source(), typeTerm(annotation, scope)];
      if (type === UNKNOWN) return value;
      module.claims.push({ value, type });
      return { kind: 'annotated', value, type };
    });
    findings.push(annotated);
    return annotated;
  }

  function assign(target: Node, source: Source, scope: Scope): void {
    let root = target;
    while (root.type === 'MemberExpression' || root.type.startsWith('TS'))
      root = 'object' in root ? root.object : (root as { expression: Node }).expression;
    // Once a part of an object is assigned to, its literal no longer tells all.
    destructure(root, root === target ? source : unknown, scope, (name, part) =>
      assignments.push(() => findBinding(scope, name)?.sources.push(part)),
    );
  }

  function declareVariables(node: VariableDeclaration, scope: Scope, item?: Source): void {
    let home = scope;
    while (node.kind === 'var' && !home.isFunction) home = home.parent!;
    for (const { id, init } of node.declarations) {
      const value = item ?? (node.declare ? unknown : once(() => termOf(init, scope)));
      const source = claim(value, annotationOf(id), scope);
      destructure(id, source, scope, (name, part) => declare(home, name, part));
    }
    visitChildren(node, scope);
  }

  function visitFunction(node: FunctionNode | ArrowFunctionExpression, outer: Scope): void {
    const scope = innerScope(outer, true);
    const parameters = node.params.map((pattern, index) => {
      const given = index === 0 ? firstArguments.get(node) : undefined;
      const source = once(() => {
        const type = typeTerm(annotationOf(pattern), scope);
        return given ? { kind: 'annotated', value: given(), type } : { kind: 'parameter', type };
      });
      destructure(pattern, source, scope, (name, part) => declare(scope, name, part));
      return source;
    });

    const [outerResults, ownResults] = [results, [] as Source[]];
    results = ownResults;
    if (node.expression) results.push(() => termOf(node.body, scope));
    visitChildren(node, scope);
    results = outerResults;

    const result = claim(
      () => either(ownResults.map((source) => source())),
      node.returnType,
      scope,
    );
    let callable: Callable | undefined;
    const source: Source = () => {
      if (callable) return callable;
      callable = { kind: 'function', parameters: [], result: UNKNOWN };
      callable.parameters = parameters.map((parameter) => parameter());
      callable.result = result();
      return callable;
    };
    file.functions.set(node, source);
    if (node.id) declare(node.type === 'FunctionDeclaration' ? outer : scope, node.id.name, source);
  }

  function addCall(node: Node, callee: Node, scope: Scope, args: () => Term[]): void {
    findings.push(() => {
      const term = termOf(callee, scope);
      if (term !== UNKNOWN)
        module.calls.push({
          callee: term,
          args: args(),
          literal: literalIn(node),
          ...file.placeOf(node),
        });
    });
  }

  function visitCall(node: CallExpression, scope: Scope): void {
    const {
      callee,
      arguments: [first],
    } = node;
    if (!first) return;
    const name = (callee.type === 'MemberExpression' && calledName(node)) || '';
    const object: Source = () => termOf((callee as MemberExpression).object, scope);
    if (ITERATORS.has(name)) {
      const item: Source = () => member(object());
      // In `keys.map(t)`, the callback is called too.
      if (first.type.includes('Function')) firstArguments.set(first, item);
      else addCall(node, first, scope, () => [item()]);
    } else if (name === 'then') firstArguments.set(first, object);
    else if (MUTATORS.has(name)) assign(callee, unknown, scope);
    else if (name === 'assign') assign(first, unknown, scope);
    else if (
      ELEMENT_FACTORY.test(calledName(node) ?? '') &&
      first.type === 'Identifier' &&
      /^[A-Z]/.test(first.name)
    )
      addCall(node, first, scope, () => argumentTerms(node, scope).slice(1));
    else addCall(node, callee, scope, () => argumentTerms(node, scope));
  }

  function visitChildren(node: Node, scope: Scope): void {
    for (const key of visitorKeys[node.type] ?? []) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (!Array.isArray(child)) visit(child, scope);
      else for (const item of child) visit(item, scope);
    }
  }

  function visit(node: Node | null | undefined, scope: Scope): void {
    switch (node?.type) {
      case undefined:
      case 'Identifier':
      case 'JSXIdentifier':
        return;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return visitFunction(node, scope);
      case 'VariableDeclaration':
        return declareVariables(node, scope);
      case 'ForOfStatement':
      case 'ForInStatement': {
        const inner = innerScope(scope);
        const item =
          node.type === 'ForInStatement' ? unknown : () => member(termOf(node.right, scope));
        if (node.left.type === 'VariableDeclaration') declareVariables(node.left, inner, item);
        else assign(node.left, item, scope);
        visit(node.right, scope);
        return visit(node.body, inner);
      }
      case 'CatchClause': {
        const inner = innerScope(scope);
        destructure(node.param, unknown, inner, (name, part) => declare(inner, name, part));
        return visitChildren(node, inner);
      }
      case 'ReturnStatement':
        results.push(() => termOf(node.argument, scope));
        break;
      case 'AssignmentExpression':
        assign(
          node.left,
          node.operator === '+=' ? unknown : () => termOf(node.right, scope),
          scope,
        );
        break;
      case 'CallExpression':
        visitCall(node, scope);
        break;
      case 'JSXElement': {
        const { name } = node.openingElement;
        if (name.type !== 'JSXIdentifier' || !/^[a-z]/.test(name.name))
          addCall(node.openingElement, name, scope, () => [propsTerm(node, scope)]);
        break;
      }
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        findings.push(() => {
          const args = [termOf(node.expression, scope), typeTerm(node.typeAnnotation, scope)];
          if (args[1] !== UNKNOWN)
            module.calls.push({ callee: CAST, args, literal: undefined, ...file.placeOf(node) });
        });
        break;
      case 'TSSatisfiesExpression':
        claim(() => termOf(node.expression, scope), node.typeAnnotation, scope);
        break;
      case 'PropertyDefinition':
        claim(() => termOf(node.value, scope), node.typeAnnotation, scope);
        break;
      case 'BinaryExpression':
        if (node.operator === 'instanceof' && nameOf(node.right)?.endsWith('Error')) {
          const name = nameOf(node.left) ?? '';
          assignments.push(() => Object.assign(findBinding(scope, name) ?? {}, { isError: true }));
        }
        noteMention(mentions, node);
        break;
      case 'Literal':
      case 'TemplateLiteral':
        noteMention(mentions, node);
        break;
      default:
        declareNames(node!, scope);
    }
    visitChildren(node!, BLOCKS.has(node!.type) ? innerScope(scope) : scope);
  }

  const top: Scope = { file, isFunction: true };
  visit(program, top);
  for (const task of [...assignments, ...findings]) task();
  for (const statement of program.body) readExports(statement, top, module);
  return module;
}
