/** Random catalogs in random layouts, with the parsers of JSON and YAML as the judges. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main } from '@loquo/cli';
import fc from 'fast-check';
import { afterAll, expect, it, vi } from 'vitest';
import { parse, stringify } from 'yaml';

const folder = mkdtempSync(join(tmpdir(), 'loquo-'));
afterAll(() => rmSync(folder, { recursive: true }));

const name = fc.constantFrom('a', 'b', 'c', 'd', 'no', 'é', 'x-1');
const text = fc.oneof(
  fc.constantFrom(
    '',
    'yes',
    'a: b',
    '# c',
    ' pad ',
    'two\nlines\n',
    'kept\n\n',
    '1.0',
    '"',
    '// x',
    'a, b',
  ),
  fc.stringMatching(/^[a-z ]{1,90}$/),
);
const group = <Value>(value: fc.Arbitrary<Value>) =>
  fc.dictionary(name, value, { maxKeys: 5, noNullPrototype: true });
const catalog = group(fc.oneof(text, group(fc.oneof(text, group(text)))));

const flatten = (tree: object, prefix = ''): [string, unknown][] =>
  Object.entries(tree ?? {}).flatMap(([key, value]) =>
    value && typeof value === 'object'
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );

const LAYOUTS = [
  ['json', (tree) => JSON.stringify(tree)],
  ['json', (tree) => `${JSON.stringify(tree, null, 4)}\n`],
  ['json', (tree) => JSON.stringify(tree, null, 1).replace(/\n\s*/g, ' ')],
  ['json', (tree) => JSON.stringify(tree, null, 2).replace(/,\n( *) {2}/g, '\n$1, ')],
  ['json', (tree) => JSON.stringify(tree, null, '\t').replaceAll('\n', '\r\n')],
  ['yaml', (tree) => stringify(tree)],
  [
    'yaml',
    (tree) =>
      `# Head\n${stringify(tree, { indent: 4, defaultStringType: 'QUOTE_SINGLE' })}`.trimEnd(),
  ],
  ['yaml', (tree) => stringify(tree, { collectionStyle: 'flow' })],
];

it('changes just the keys that it should, and nothing on a second run', async () => {
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(process.stdout, 'on').mockReturnThis();
  const additions = fc.array(fc.tuple(fc.array(name, { maxLength: 3 }), text), { maxLength: 4 });
  const property = fc.asyncProperty(
    catalog,
    additions,
    fc.infiniteStream(fc.boolean()),
    fc.constantFrom(...LAYOUTS),
    async (tree, added, coins, [extension, write]) => {
      const expected = new Map([
        ...flatten(tree).filter(() => coins.next().value),
        ...added.map(([path, value], index) => [[...path, `n${index}`].join('.'), value]),
      ]);
      const [source, locales] = [join(folder, 'a.js'), join(folder, 'locales')];
      const file = join(locales, `en.${extension}`);
      rmSync(locales, { recursive: true, force: true });
      mkdirSync(locales);
      writeFileSync(file, write(tree));
      // A text in the code would count as a mention of the key that it spells.
      const calls = [...expected].map(
        ([key, value]) => `t('${key}', {}, ${JSON.stringify(/n\d$/.test(key) ? value : '')});`,
      );
      writeFileSync(
        source,
        ["import { useT } from 'loquo/react';", 'const t = useT();', ...calls].join('\n'),
      );
      fc.pre(!flatten(tree).some(([key]) => added.some(([, value]) => value === key)));

      // `--clean` refuses to empty a catalog for code that has no key.
      fc.pre(expected.size > 0);

      const args = ['extract', source, locales, '--clean', '--format', 'icu'];
      expect(await main(args, '')).toBe(0);
      const result = (extension === 'json' ? JSON.parse : parse)(readFileSync(file, 'utf8'));
      expect(new Map(flatten(result))).toEqual(expected);
      expect(await main([...args, '--check'], '')).toBe(0);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
