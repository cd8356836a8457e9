/** What is released stays. After adding to the API, record it with `npm test -- surface --update`. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const subpaths = Object.keys(JSON.parse(read('package.json')).exports).filter(
  (path) => !path.endsWith('.json'),
);
const declarationOf = (subpath) =>
  join(root, 'dist', `${subpath.slice(2).replace('/', '-') || 'index'}.d.ts`);

const program = ts.createProgram(subpaths.map(declarationOf), {
  module: ts.ModuleKind.Preserve,
  types: [],
});
const checker = program.getTypeChecker();

const exported = subpaths.flatMap((subpath) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationOf(subpath))))
    .map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return {
        entry: `loquo${subpath.slice(1)}`,
        name: alias.name,
        symbol,
        isValue: !!(symbol.flags & ts.SymbolFlags.Value),
      };
    }),
);

const help = (...command) =>
  execFileSync(process.execPath, [join(root, 'dist/cli.js'), ...command, '--help'], {
    encoding: 'utf8',
  });
const flagsIn = (text) =>
  [...text.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap(([, ...flags]) =>
    flags.filter(Boolean),
  );
const commands = [
  ...help()
    .split('Options')[0]
    .matchAll(/^ {2}(\w+)/gm),
].map(([, name]) => name);

it('keeps every export, command and flag', async () => {
  const present = [
    ...exported.map(({ entry, name, isValue }) => `${entry}: ${isValue ? '' : 'type '}${name}`),
    ...flagsIn(help()).map((flag) => `$ loquo ${flag}`),
    ...commands.flatMap((command) =>
      flagsIn(help(command)).map((flag) => `$ loquo ${command} ${flag}`),
    ),
  ].sort();
  const released = JSON.parse(read('test/fixtures/surface.json'));
  // Checked first, so that updating the record can add to it but not take from it.
  expect(released.filter((item) => !present.includes(item))).toEqual([]);
  await expect(`${JSON.stringify(present, null, 2)}\n`).toMatchFileSnapshot(
    'fixtures/surface.json',
  );
});

it('has at run time each value that its types promise', async () => {
  // These two import Next, which only the framework tests have.
  const needsNext = (entry) => /^loquo\/next(\/proxy)?$/.test(entry);
  for (const { entry, name } of exported.filter((one) => one.isValue && !needsNext(one.entry))) {
    expect((await import(entry))[name], `${entry}: ${name}`).toBeDefined();
  }
});

it('gives every export a doc comment', () => {
  const bare = exported.filter(({ symbol }) => !symbol.getDocumentationComment(checker).length);
  expect([...new Set(bare.map(({ name }) => name))]).toEqual([]);
});

it('lists every function, class and component in the reference', () => {
  const reference = read('docs/api.md');
  const values = exported.filter(
    ({ isValue, entry, name }) => isValue && entry !== 'loquo/runtime' && name !== 'default',
  );
  expect(
    values.map(({ name }) => name).filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference)),
  ).toEqual([]);
});

it('has no `any` in its types', () => {
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(join(root, 'dist')));
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  expect(files.length).toBeGreaterThan(subpaths.length);
  expect(files.filter(hasAny).map(({ fileName }) => fileName)).toEqual([]);
});
