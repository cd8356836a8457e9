// The browser entries against the browsers that docs/support.md names, by MDN's compatibility data.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../cli/support.ts';
import { hasTools, manifest } from './installed.ts';

const require = createRequire(import.meta.url);
const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');
const page = read('docs/support.md');
const BASELINE = ['Chrome', 'Firefox', 'Safari'].map((name) => ({
  browser: name.toLowerCase(),
  version: Number(RegExp(`^\\| ${name}[^|]*\\| ([\\d.]+)`, 'm').exec(page)![1]),
}));

/** `intlFunction` reaches these by strings, which the types do not show. */
const BY_COMPUTED_NAME = [
  'Intl.DateTimeFormat.formatRange',
  'Intl.DisplayNames.of',
  'Intl.ListFormat.formatToParts',
  'Intl.NumberFormat.formatRange',
  'Intl.RelativeTimeFormat.format',
];

/** The built files that a browser may load. */
function browserFiles(): string[] {
  const entries = Object.values(manifest.exports).flatMap(
    (targets) => targets.default?.slice('./dist/'.length) ?? [],
  );
  const files = new Set([
    ...entries.filter((name) => !/^(node|catalogs|vite|webpack|next-)/.test(name)),
    'delivery.js',
  ]);
  for (const file of files) {
    for (const [, other] of read('dist', file).matchAll(
      /^(?:import|export) (?:.* from )?"\.\/(.+)";$/gm,
    ))
      files.add(other);
  }
  return [...files];
}

function isInBaseline(feature): boolean {
  return BASELINE.every(({ browser, version }) =>
    [feature.__compat.support[browser]]
      .flat()
      .some(
        (support) =>
          !support.flags &&
          !support.prefix &&
          !support.version_removed &&
          parseFloat(String(support.version_added).replace('≤', '')) <= version,
      ),
  );
}

/** Each use of a member or global of TypeScript's own libraries, as `Intl.Locale.maximize`. */
function builtInsIn(sources: string[]): Set<string> {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config,
    ts.sys,
    ROOT,
  );
  const program = ts.createProgram(sources, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const names = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const declared = symbol?.declarations?.[0];
    if (declared && program.isSourceFileDefaultLibrary(declared.getSourceFile())) {
      const original = checker.getSymbolAtLocation(ts.getNameOfDeclaration(declared)!) ?? symbol;
      names.add(checker.getFullyQualifiedName(original).replace(/Readonly|Constructor/g, ''));
    }
    ts.forEachChild(node, visit);
  }
  for (const source of sources) visit(program.getSourceFile(source)!);
  return names;
}

describe.skipIf(!hasTools)('the browser entries', () => {
  test('have no syntax that is newer than ES2022', () => {
    const { parse } = require('acorn');
    const files = browserFiles();
    expect(files).toContain('react.js');
    for (const file of files)
      expect(
        () => parse(read('dist', file), { ecmaVersion: 2022, sourceType: 'module' }),
        file,
      ).not.toThrow();
  });

  test('call no newer built-in', () => {
    const { javascript, api } = require('@mdn/browser-compat-data');
    // The last of ES2022's syntax to arrive.
    expect(
      isInBaseline(
        javascript.classes.static.initialization_blocks ??
          javascript.classes.static_initialization_blocks,
      ),
    ).toBe(true);
    expect(isInBaseline(javascript.regular_expressions.lookbehind_assertion)).toBe(true);

    const sources = browserFiles()
      .filter((file) => existsSync(join(ROOT, 'dist', `${file}.map`)))
      .flatMap((file) => JSON.parse(read('dist', `${file}.map`)).sources)
      .map((source) => join(ROOT, 'dist', source));
    const used = [...builtInsIn([...new Set(sources)])];
    expect(used).toContain('Intl.PluralRules.select');
    const featureOf = (name: string) =>
      [javascript.builtins, api]
        .map((tree) =>
          name.split('.').reduce((node, part) => node?.[part] ?? node?.[`${part}_static`], tree),
        )
        .find(Boolean);
    const isNewer = (name: string) => featureOf(name) && !isInBaseline(featureOf(name));
    expect(isNewer('Object.groupBy')).toBe(true);
    expect([...used, ...BY_COMPUTED_NAME].filter(isNewer)).toEqual([]);
  }, 180_000);
});
