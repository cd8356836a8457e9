import fc from 'fast-check';
import JSON5 from 'json5';
import { validateCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { brief, load, textsOf } from './support.ts';

const read = async (files, options?) => (await load(files, options)).catalogs;
const pathsOf = ({ files }) => files.map(({ path }) => path);

describe('a module', () => {
  test.each([
    ['de.js', "export default { a: { b: 'B' } };"],
    ['de.js', "'use strict'; module.exports = { a: { b: 'B' } }"],
    ['de.cjs', 'const de = { a: { b: `B` } }; module.exports = de;'],
    ['de.cjs', "exports.default = { 'a.b': 'B' }"],
    ['de.mjs', "const b = 'B', de = Object.freeze({ a: { b } }); export { de as default };"],
    ['de.ts', "export default { a: { b: 'B' as const } } as const;"],
    ['de.ts', "import type { M } from './en'; export default ({ a: { b: 'B' } } satisfies M);"],
    ['de.mts', "export const locale = 'de'; export const de: M = { a: { ['b']: '' + 'B' } };"],
    ['de.cts', "const a = { b: 'B' }; export = <M>{ a };"],
    ['de.ts', "export const a = { b: 'B' }; export const c = {};"],
    [
      'de.ts',
      "const B = 'B', old = { a: { x: 'X' } }; export default { ...old, a: { b: `${B}` } };",
    ],
    ['de/index.ts', "export default { a: { b: 'B' } }"],
    ['de/a.ts', "export default { b: 'B' }"],
    ['de.json5', "// note\n{ a: { 'b': '\\x42', }, }"],
  ])('%s: %s', async (name, code) => {
    const catalogs = await read({ [name]: code }, { format: 'icu' });
    expect([textsOf(catalogs).de, catalogs.diagnostics]).toEqual([{ 'a.b': 'B' }, []]);
  });

  test('is never run, and what is code is reported with its line', async () => {
    const catalogs = await read({
      'en.js': [
        "import base from 'other-library';",
        'const en = {',
        '  ...base,',
        "  ok: 'Fine',",
        '  nested: { greet: (name) => `Hi ${name}` },',
        '  boom: (globalThis.wasRun = true),',
        "  [Symbol.iterator]: 'x',",
        '};',
        "en.late = 'Late';",
        'export default en;',
      ].join('\n'),
    });
    expect([textsOf(catalogs).en, globalThis.wasRun]).toEqual([{ ok: 'Fine' }, undefined]);
    expect(catalogs.diagnostics.map(({ line, severity, key }) => [line, severity, key])).toEqual([
      [3, 'warning', undefined],
      [5, 'error', 'nested.greet'],
      [6, 'error', 'boom'],
      [7, 'warning', undefined],
      [9, 'warning', undefined],
    ]);
  });

  test('has any format of nested texts', async () => {
    const { i18n } = await load({
      'en/core.json': { hi: 'Hello {{name}}' },
      'de/core.js': "export default { hi: 'Hallo {{name}}' }",
    });
    expect(i18n.translator('de')('core:hi', { name: 'Ann' })).toBe('Hallo Ann');
  });

  test("may hold i18next's namespaces", async () => {
    const { t } = await load({
      'en/core.js':
        "export default { format: { day: 'd' }, translation: { a: 'A', b: '$t(format:day)' } }",
      'en/login.js': "export default { translation: { c: 'C' } }",
      'en/index.js':
        "import login from './login'; export default { name: 'English', embedded: login }",
    });
    expect([t('a'), t('b'), t('c'), t.has('name')]).toEqual(['A', 'd', 'C', false]);
  });

  test('has the keys that the module which imports it gives it', async () => {
    const catalogs = await read({
      'en.ts': [
        "import menu from './en/menu'; import extra from './en/a'; import cart from '@/locales/en/basket.js';",
        "export default {\n own: 'Own {n}', shop: { cart },\n ...menu,\n ...extra }",
      ].join('\n'),
      'en/menu.ts': "export default { 'menu.home': 'Home', both: 'First' }",
      'en/a.ts': "export default { both: 'Last' }",
      'en/basket.ts': "export default { pay: 'Pay' }",
    });
    expect(Object.keys(textsOf(catalogs).en).sort()).toEqual([
      'both',
      'menu.home',
      'own',
      'shop.cart.pay',
    ]);
    expect([textsOf(catalogs).en.both, brief(catalogs.diagnostics)]).toEqual([
      'Last',
      ['en/a.ts:1 duplicate-key'],
    ]);
  });

  test.each([
    ["import all from './parts'; export default { a: all.a, b: all['b'] }", 'default', ''],
    [
      "import all from './parts'; export default { x: { a: { ...all.a }, b: all.b } }",
      'default',
      'x.',
    ],
    [
      "const all = require('./parts').default; module.exports = { a: all.a, b: all.b }",
      'default',
      '',
    ],
    ["import { a, b } from './parts'; export default { a, b }", 'named', ''],
    [
      "import { a as first, b } from './parts'; export default { x: { a: first, b } }",
      'named',
      'x.',
    ],
    ["import * as all from './parts'; export default { a: all.a, b: all.b }", 'named', ''],
    ["import * as x from './parts'; export default { x }", 'named', 'x.'],
  ])('may be imported in parts: %s', async (index, kind, prefix) => {
    const catalogs = await read({
      'en/index.js': index,
      'en/parts.js':
        kind === 'named'
          ? "export const a = { hi: 'Hi {n}' }, b = { ok: 'OK' };"
          : "export default { a: { hi: 'Hi {n}' }, b: { ok: 'OK' } };",
    });
    expect([Object.keys(textsOf(catalogs).en), catalogs.diagnostics]).toEqual([
      [`${prefix}a.hi`, `${prefix}b.ok`],
      [],
    ]);
  });

  test.each([
    "import all from './parts'; export default { own: 'Own', renamed: all.a }",
    "import { a } from './parts'; export default { own: 'Own', renamed: a }",
    "import all from './parts'; export default { own: 'Own', a: all[name] }",
    "import about from '../../package.json'; export default { own: 'Own', name: about.name }",
  ])('is told of a part that cannot be followed: %s', async (index) => {
    const { diagnostics } = await read({
      'en/index.js': index,
      'en/parts.js': "export const a = { hi: 'Hi {n}' }, b = { ok: 'OK' };",
    });
    expect(brief(diagnostics)).toEqual(['en/index.js:1 not-literal']);
  });

  test.each([
    [
      "import * as all from './parts'; export default { a: all.a }",
      "export const a = { hi: 'Hi' }",
    ],
    ["import { a } from './parts'; export default { a }", "export const a = { hi: 'Hi' }"],
    [
      "import all from './parts'; export default { ...all }",
      "exports.a = { hi: 'Hi' }; exports.b = {}",
    ],
  ])("has its export's name in a key once: %s", async (index, parts) => {
    const catalogs = await read({ 'en/index.js': index, 'en/parts.js': parts }, { format: 'icu' });
    expect([textsOf(catalogs).en, catalogs.diagnostics]).toEqual([{ 'a.hi': 'Hi' }, []]);
  });

  test('that lacks a key is the namesake of the one that has it', async () => {
    const index = "import a from './a'; import b from './b'; export default { ...a, ...b }";
    const catalogs = await read({
      'en/index.js': index,
      'en/a.js': "export default { one: '1', two: '2' }",
      'en/b.js': "export default { three: '3' }",
      'de/index.js': index,
      'de/a.js': "export default { one: '1' }",
      'de/b.js': "export default { three: '3' }",
    });
    expect(brief(validateCatalogs(catalogs))).toEqual(['de/a.js missing-key']);
  });

  test.each([
    { 'jp.ts': "export default { a: 'あ' }" },
    {
      'jp/index.ts': "import x from './x'; export default { ...x }",
      'jp/x.ts': "export default { a: 'あ' }",
    },
  ])("that names no known language is read if it has the others' keys: %j", async (files) => {
    const catalogs = await read({ 'en.ts': "export default { a: 'A' }", ...files });
    expect([textsOf(catalogs).jp, catalogs.diagnostics.map(({ code }) => code)]).toEqual([
      { a: 'あ' },
      ['unknown-locale'],
    ]);
  });

  test('that lacks only a locale is refused for that', async () => {
    const files = { 'index.ts': "export default { a: 'Oui' }" };
    await expect(read(files)).rejects.toThrow(/index\.ts: Its path names no locale/);
    expect(textsOf(await read(files, { locale: 'fr' })).fr).toEqual({ a: 'Oui' });
  });

  test('is told once of a member that every language imports', async () => {
    const moduleOf = (locale) =>
      `import dates from 'dates/${locale}'; export default { dates, a: 'A' }`;
    const { diagnostics } = await read({ 'de.js': moduleOf('de'), 'en.js': moduleOf('en') });
    expect(brief(diagnostics)).toEqual(['de.js:1 not-literal']);
  });

  test('that does not parse is an error with its line', async () => {
    await expect(read({ 'en.ts': "export default {\n a: 'A'\n b: 'B' }" })).rejects.toThrow(
      /en\.ts:3: Invalid TypeScript/,
    );
  });

  test('that exports no object is named', async () => {
    const files = { 'en.json': { a: 'A' }, 'de.ts': '\nexport default build();' };
    expect(brief((await read(files)).diagnostics)).toEqual(['de.ts:2 not-literal']);
    await expect(read({ 'de.ts': files['de.ts'] })).rejects.toThrow(/de\.ts:2: .*never run/);
  });
});

describe("an app's other code", () => {
  test.each([
    { 'index.ts': "export default { en: 'English', de: 'Deutsch' }" },
    { 'i18n.js': 'syntax (error' },
    { 'ui.ts': "export default { size: 'small' }" },
    { 'en/types.d.ts': 'export type A = 1', 'en/a.test.ts': "export default { a: 'b' }" },
    { 'en/index.ts': "import shop from './shop.json'; export default { shop };" },
    { 'en/index.ts': "export { default as shop } from './shop.json';" },
    { 'en/index.ts': '' },
    { 'en/shop.js': 'module.exports = { messages: JSON.parse("{}") }' },
    { 'out/en.js': "// Generated by loquo\nexport default { a: 'b' }" },
  ])('is left alone: %j', async (code) => {
    const catalogs = await read({ 'en/shop.json': { a: '{n}' }, ...code });
    expect([pathsOf(catalogs), catalogs.diagnostics]).toEqual([['en/shop.json'], []]);
    expect(Object.keys(textsOf(catalogs).en)).toEqual(['shop.a']);
  });

  test('changes neither the keys nor the format of the files beside it', async () => {
    const catalogs = await read({
      'texts/en.json': { language: 'en', messages: { a: 'A' } },
      'dates/en.ts': "export default { short: 'MM/dd' }",
    });
    expect([catalogs.files[0].format, textsOf(catalogs).en.a]).toEqual(['matcha', 'A']);
  });

  test("goes to an app's own reader as it is", async () => {
    const format = { extensions: ['js'], read: (text) => ({ a: text }) };
    expect(textsOf(await read({ 'en.js': 'no code' }, { format })).en).toEqual({ a: 'no code' });
  });
});

describe('JSON5', () => {
  test('any texts read as the json5 package reads them', async () => {
    const texts = fc.sample(
      fc.string({
        unit: fc.oneof(
          fc.constantFrom(...'\'"\\\n\u2028`$/*'),
          fc.string({ unit: 'grapheme', maxLength: 1 }),
        ),
      }),
      { seed: 3, numRuns: 500 },
    );
    const text = JSON5.stringify({ ...texts, n: -1.5, i: Infinity, list: ['a'] }, null, 1);
    for (const [name, content] of [
      ['en.json5', text],
      ['en.ts', `export default ${text}`],
    ]) {
      const { entries } = await read({ [name]: content }, { format: 'polyglot' });
      expect(entries.map(({ source }) => source)).toEqual([...texts, '-1.5', 'Infinity', 'a']);
    }
  });

  test.each([
    ['{\n a: b }', 2],
    ['{ a: 1 },\n{ b: 2 }', 2],
    ["{\n a: 'x',\n\n", 2],
    ["'text'", 1],
  ])('%j is an error with its line', async (text, line) => {
    await expect(read({ 'en.json5': text })).rejects.toThrow(`en.json5:${line}: `);
  });
});

test.each(['en.ts', 'en.json5'])(
  'any text in %s gives a catalog or an error that names it',
  async (name) => {
    const pieces = [
      '{',
      '}',
      '[',
      ']',
      '(',
      ')',
      'a',
      ':',
      ',',
      "'x'",
      '`',
      '${',
      '...',
      '+',
      '/*',
      '//',
      '\n',
      '=',
      ' as a',
      'a:{',
      "a:'x',",
    ];
    const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
    let loaded = 0;
    for (const text of fc.sample(texts, { seed: 4, numRuns: 400 }))
      await read({
        [name]: `${name === 'en.ts' ? 'const a = {}; export default ' : ''}{${text}}`,
      }).then(
        () => loaded++,
        (error) => expect(error.message).toMatch(/^en\.\w+(:\d+)?: /),
      );
    expect(loaded).toBeGreaterThan(20);
  },
);
