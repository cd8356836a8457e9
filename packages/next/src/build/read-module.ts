/** What the loader needs to know of one of the app's modules. */
import { parseSync, type Node, type ParseResult, type Program } from 'oxc-parser';

/** As long as `export default`, less ` =` and `const `, so that no column of the file moves. */
export const COMPONENT = '$loquo';

/** How to take a module's default export away, so that a wrapper can stand in its place. */
export interface DefaultExport {
  /** The module without it. */
  text: string;
  /** What the component is called there. */
  name: string;
  /** Whether it is a function of this module, and not cached on its own. Next treats other pages specially. */
  isPlain: boolean;
}

export interface AppModule {
  /** As `use client`. */
  directives: string[];
  /** Those that are not only of types. */
  imports: string[];
  exports: string[];
  defaultExport?: DefaultExport;
}

const directivesOf = (body: readonly Node[]): string[] =>
  body.flatMap((node) => ('directive' in node && node.directive) || []);

function declarationOf({ body }: Program, name: string): Node | null | undefined {
  for (const statement of body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'FunctionDeclaration' && node.id?.name === name) return node;
    if (node?.type !== 'VariableDeclaration') continue;
    const found = node.declarations.find(({ id }) => id.type === 'Identifier' && id.name === name);
    if (found) return found.init;
  }
  return undefined;
}

function isPlainFunction(program: Program, given: Node): boolean {
  const node = given.type === 'Identifier' ? declarationOf(program, given.name) : given;
  if (!node?.type.includes('Function') || !('body' in node)) return false;
  const body = node.body as Node | null;
  return body?.type !== 'BlockStatement' || !/use cache/.test(directivesOf(body.body).join());
}

function findDefaultExport(program: Program, text: string): DefaultExport | undefined {
  /** Blanks a range, keeping its lines. */
  const without = (start: number, end: number, instead = ''): string =>
    text.slice(0, start) +
    instead +
    text.slice(start + instead.length, end).replace(/[^\r\n]/g, ' ') +
    text.slice(end);

  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const isPlain = isPlainFunction(program, declaration);
      const id = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id;
      const end = text.indexOf('default', node.start) + 'default'.length;
      return id
        ? { text: without(node.start, end), name: id.name, isPlain }
        : { text: without(node.start, end, `const ${COMPONENT} =`), name: COMPONENT, isPlain };
    }
    if (node.type !== 'ExportNamedDeclaration') continue;
    const specifier = node.specifiers.find(
      ({ exported }) => exported.type === 'Identifier' && exported.name === 'default',
    );
    if (!specifier) continue;
    const { local, start, end } = specifier;
    const name = text.slice(local.start, local.end);
    const rest = without(start, end + /^(\s*,)?/.exec(text.slice(end))![0].length);
    if (!node.source) return { text: rest, name, isPlain: isPlainFunction(program, local) };
    const imported = `\nimport { ${name} as ${COMPONENT} } from ${node.source.raw};`;
    return { text: rest + imported, name: COMPONENT, isPlain: false };
  }
  return undefined;
}

/** A file that does not parse is the bundler's to report, and has nothing to give. */
export function parseModule(file: string, text: string): ParseResult | undefined {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return undefined;
  const parsed = parseSync(file, text, { lang: /\.[cm]?js$/.test(file) ? 'jsx' : undefined });
  return parsed.errors.length ? undefined : parsed;
}

export function readModule(file: string, text: string): AppModule {
  const parsed = parseModule(file, text);
  if (!parsed) return { directives: [], imports: [], exports: [] };

  const { program, module } = parsed;
  const exported = module.staticExports.flatMap(({ entries }) => entries);
  const imports = [
    ...module.staticImports
      .filter(({ entries }) => !entries.length || entries.some(({ isType }) => !isType))
      .map(({ moduleRequest }) => moduleRequest.value),
    ...exported.flatMap(({ moduleRequest, isType }) => (!isType && moduleRequest?.value) || []),
    ...module.dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) =>
        /^['"`]([^'"`$]+)['"`]$/.exec(text.slice(start, end))?.[1] ?? [],
    ),
  ];
  return {
    directives: directivesOf(program.body),
    imports: [...new Set(imports)],
    exports: exported.flatMap(({ exportName }) => exportName.name ?? []),
    defaultExport: findDefaultExport(program, text),
  };
}
