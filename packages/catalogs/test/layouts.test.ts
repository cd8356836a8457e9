/** A folder either gives the text that its own app shows, or loading says what it did not understand. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { brief, folderOf, load, textsOf } from './support.ts';

const A = { a: 'A' };
const filesOf = (names: string[], content: unknown = A) =>
  Object.fromEntries(names.map((name) => [name, content]));
const catalogsOf = async (files, options = {}) => (await load(files, options)).catalogs;
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

describe('the default locale', () => {
  test.each([
    [['en.json', 'en-US.json'], undefined, 'en'],
    [['de.json', 'en-GB.json', 'en_US.json'], undefined, 'en-US'],
    [['de.json', 'en-GB.json'], undefined, 'en-GB'],
    [['de.json', 'en-US.json'], 'en', 'en-US'],
    [['de.json', 'en.json'], 'en-GB', 'en-GB'],
  ])('of %j, named %s, is %s', async (names, defaultLocale, expected) => {
    const { catalogs, i18n } = await load({ ...filesOf(names), 'de.json': {} }, { defaultLocale });
    expect([catalogs.defaultLocale, i18n.translator('de')('a'), catalogs.diagnostics]).toEqual([
      expected,
      'A',
      [],
    ]);
  });

  test('is found in a file that names its locales inside', async () => {
    expect((await catalogsOf({ 'all.yaml': 'en-US:\n  a: A\nde:\n  a: B' })).defaultLocale).toBe(
      'en-US',
    );
  });

  test('stays en where keys are the source texts', async () => {
    const { t } = await load({ 'en_GB.po': 'msgid "The color"\nmsgstr "The colour"' });
    expect(t('The color')).toBe('The color');
  });

  test.each([
    [['en.json', 'de.json'], 'fr'],
    [['en-GB.json'], 'en'],
    [['de.json', 'fr.json'], undefined],
    [['de/translation.json', 'fr/translation.json'], undefined],
  ])('is reported where it has no messages: %j, named %s', async (names, defaultLocale) => {
    expect(codesOf((await catalogsOf(filesOf(names), { defaultLocale })).diagnostics)).toEqual([
      'no-source',
    ]);
  });
});

describe('an empty translation', () => {
  const files = (hi: string) => ({
    'en.json': { hi, quit: 'Quit', suffix: '' },
    'de.json': { hi, quit: '', suffix: '' },
  });

  test.each([
    ['{{name}}', undefined, 'Quit'],
    ['{{name}}', false, ''],
    ['{name}', undefined, ''],
    ['{name}', true, 'Quit'],
  ])(
    'beside %s, with the option %s, shows "%s" and is reported',
    async (hi, fallbackOnEmptyString, expected) => {
      const { catalogs, i18n } = await load(files(hi), { fallbackOnEmptyString });
      expect(['quit', 'suffix'].map((key) => i18n.translator('de')(key))).toEqual([expected, '']);
      expect(brief(validateCatalogs(catalogs))).toEqual(['de.json:3 empty-translation']);
    },
  );

  test('of every plural form is one finding', async () => {
    const { catalogs, i18n } = await load({
      'en.json': { n_one: 'one', n_other: 'more' },
      'de.json': { n_one: '', n_other: '' },
    });
    expect(i18n.translator('de')('n', { count: 1 })).toBe('one');
    expect(codesOf(validateCatalogs(catalogs))).toEqual(['empty-translation']);
  });

  test('in the source file shows the key, where keys are sentences', async () => {
    const { t } = await load({
      'en.json': { 'Hi {{name}}': '', Save: '' },
      'de.json': { 'Hi {{name}}': 'Hallo {{name}}' },
    });
    expect([t('Hi {{name}}', { name: 'Al' }), t('Save')]).toEqual(['Hi Al', 'Save']);
  });

  test('in the source file is reported where another locale has a text', async () => {
    const catalogs = await catalogsOf(
      { 'en.json': { a: '' }, 'de.json': A },
      { format: 'i18next' },
    );
    expect(brief(validateCatalogs(catalogs))).toEqual(['en.json:2 empty-source']);
  });

  test('in a later folder does not replace a text', async () => {
    const folders = [folderOf({ 'en.json': A, 'de.json': A }), folderOf({ 'de.json': { a: '' } })];
    for (const format of ['icu', 'i18next'] as const)
      expect(
        textsOf(await loadCatalogs(folders, { format, fallbackOnEmptyString: true })).de,
      ).toEqual(A);
  });
});

describe('keys', () => {
  test("ICU texts in i18next's layout have its keys, and those of their paths", async () => {
    const { t, catalogs } = await load({
      'en/translation.json': { hi: 'Hello {name}' },
      'en/shop.json': { cart: 'Cart' },
    });
    expect(
      ['hi', 'translation.hi', 'shop:cart', 'shop.cart'].map((key) => t(key, { name: 'Al' })),
    ).toEqual(['Hello Al', 'Hello Al', 'Cart', 'Cart']);
    expect(validateCatalogs(catalogs)).toEqual([]);
  });

  test("a locale's only messages.json needs no prefix", async () => {
    const { t } = await load({ 'en/messages.json': { hi: '{name}' } });
    expect(['hi', 'messages.hi'].map((key) => t(key, { name: 'Al' }))).toEqual(['Al', 'Al']);
  });

  test("a file in the shape of i18next's resources needs no prefix", async () => {
    const { t } = await load({
      'en.json': { translation: { a: 'A', n_one: 'one', n_other: 'more' } },
    });
    expect([t('a'), t('translation.a'), t('n', { count: 1 })]).toEqual(['A', 'A', 'one']);
  });

  test("an apostrophe before <0> is i18next's", async () => {
    const { t } = await load({ 'en.json': { a: "l'<0>eau</0> '<1>x</1>'" } });
    expect(t('a')).toBe("l'<0>eau</0> '<1>x</1>'");
  });

  test.each([
    [['hr/en.json', 'shop/en.json'], { en: ['hr.a', 'shop.a'] }],
    [['hr/de.json', 'it/de.json', 'shop/de.json'], { en: [], de: ['hr.a', 'it.a', 'shop.a'] }],
    [['en.json', 'hr/en.json', 'hr/de.json'], { en: ['a', 'hr.a'], de: ['hr.a'] }],
    [['locales/ui/en.json', 'locales/shop/en.json'], { en: ['shop.a', 'ui.a'] }],
    [['en/it.json', 'de/it.json'], { en: ['it.a'], de: ['it.a'] }],
    [['en/shop.json', 'de/en.json', 'de/shop.json'], { en: ['shop.a'], de: ['en.a', 'shop.a'] }],
    [['en/en.json', 'de/de.json'], { en: ['a'], de: ['a'] }],
    [['en/app.en.json', 'pt-BR/app_pt_BR.json'], { en: ['app.a'], 'pt-BR': ['app.a'] }],
    [
      ['en.default.json', 'kab-KAB.json', 'pt-rBR.json', 'zh-CHT.json'],
      { en: ['a'], kab: ['a'], 'pt-BR': ['a'], 'zh-Hant': ['a'] },
    ],
  ])('of %j', async (names, expected) => {
    const texts = Object.entries(textsOf(await catalogsOf(filesOf(names), { format: 'icu' })));
    expect(
      Object.fromEntries(texts.map(([locale, table]) => [locale, Object.keys(table)])),
    ).toEqual(expected);
  });

  test('files that overlap get one warning, with the pattern that parts them', async () => {
    const files = { 'common.en.json': { a: '1', b: '1' }, 'shop.en.json': { a: '2', b: '2' } };
    const { diagnostics } = await catalogsOf(files);
    expect(diagnostics).toMatchObject([
      { code: 'duplicate-key', message: expect.stringContaining('"{prefix}.{locale}.json"') },
    ]);
    expect((await load(files, { pattern: '{prefix}.{locale}.json' })).t('shop.a')).toBe('2');
  });
});

describe('what is not read is named', () => {
  test('a refusal gives the pattern to use', async () => {
    const files = filesOf(['en.common.json', 'pt-BR.common.json']);
    await expect(load(files)).rejects.toThrow('"{locale}.{prefix}.json"');
    expect((await load(files, { pattern: '{locale}.{prefix}.json' })).t('common.a')).toBe('A');
  });

  test.each(['ftl', 'xlf', 'csv', 'arb', 'properties'])(
    'a folder of .%s files',
    async (extension) => {
      const files = filesOf([`de.${extension}`, `en.${extension}`, 'config.json']);
      await expect(load(files)).rejects.toThrow(
        new RegExp(`holds de\\.${extension} and 1 more.*reads \\.json.*reader`),
      );
    },
  );

  test.each([
    ['main.json'],
    ['fr-FRA.json'],
    ['fr.ftl', 'it.ftl'],
    ['german/a.json', 'german/b.json'],
  ])('%s beside catalogs gets one warning', async (...names) => {
    const { diagnostics, skipped } = await catalogsOf(filesOf(['en.json', ...names]));
    expect(brief(diagnostics)).toEqual([`${names[0]} skipped-file`]);
    expect(skipped.map(({ path }) => path)).toEqual(names);
  });

  test('a file that is no catalog, or is made from one, is only listed', async () => {
    const { diagnostics, skipped } = await catalogsOf({
      'de.po': '',
      'de.mo': '',
      'de.svg': '',
      'percentages.json': { de: 1 },
    });
    expect([diagnostics, skipped.length]).toEqual([[], 3]);
  });

  test('an empty locale folder', async () => {
    const folder = folderOf({ 'en/index.json': A });
    for (const name of ['fr', 'drafts']) mkdirSync(join(folder, name));
    expect(brief((await loadCatalogs(folder)).diagnostics)).toEqual([
      `${join(folder, 'fr')} empty-locale`,
    ]);
  });

  test('a misnamed folder is one warning', async () => {
    const { diagnostics } = await catalogsOf(filesOf(['en/a.json', 'jp/a.json', 'jp/b.json']), {
      format: 'icu',
    });
    expect(brief(diagnostics)).toEqual(['jp/a.json:1 unknown-locale']);
  });

  test.each([
    ['no cats | one cat | {n} cats', 'vue-i18n'],
    ['car | cars', 'vue-i18n'],
    ['@:ok', 'vue-i18n'],
    ['Say @.lower:ok', 'vue-i18n'],
    ['Hi %(name)s', 'counterpart'],
    ['Hi %s', 'sprintf'],
    ['Hi :name', 'Laravel'],
    ['Hi %name%', 'Symfony'],
    ['Hi $1', 'MediaWiki'],
    ['(1)[one];(2-inf)[many];', 'intervalPlural'],
  ])('the syntax of %j', async (text, name) => {
    const { diagnostics } = await catalogsOf(
      filesOf(['en.json', 'de.json'], { ok: 'OK', a: text, b: text }),
    );
    expect(diagnostics).toMatchObject([
      { code: 'unknown-syntax', file: 'en.json', key: 'a', message: expect.stringContaining(name) },
    ]);
  });

  test.each([
    'Home | Acme',
    '{title} | Acme',
    'Page {n} | Acme Store',
    '100% done at 10:30',
    'me@:x',
    'Use (abc|def) where abc is not enough, or any other pattern',
    'It costs $1.50 or $2',
  ])('%j is plain text', async (text) =>
    expect((await catalogsOf({ 'en.json': { a: text } })).diagnostics).toEqual([]),
  );
});

test.each([
  [{ a: { message: 'Hi {x}', description: 'greets' } }],
  [{ a: [{ type: 0, value: 'Hi' }] }],
  [{ a: { one: 'a file', other: '{count} files' }, b: 'B' }],
])('maps that another library takes for one message are named: %j', async (messages) => {
  expect(codesOf((await catalogsOf({ 'en.json': messages })).diagnostics)).toEqual([
    'unknown-structure',
  ]);
});

describe('a flaw stays where it is', () => {
  test('zero bytes that pad a file cost nothing', async () => {
    expect(textsOf(await catalogsOf({ 'en.json': '{ "a": "A" }  \0\n\0' })).en).toEqual(A);
  });

  test('a no-break space that is part of a YAML key is named', async () => {
    const { diagnostics } = await catalogsOf({ 'en.yaml': 'a\xa0: A' });
    expect(diagnostics).toMatchObject([{ line: 1, message: expect.stringContaining('U+00A0') }]);
  });

  test.each([
    ['de.po', 'msgid "a"\nmsgstr "x¤y"\n\nmsgid "b"\nmsgstr "Größe äöü"\n', 1],
    ['de.json', '{\n"a": "x¤y",\n"b": "Größe äöü"}', 2],
    ['de.yaml', 'a: x¤y\nb: Größe äöü', 1],
  ])('a stray byte in %s costs one message', async (name, text, line) => {
    for (const byte of [0, 0xa0]) {
      const [before, after] = text.split('¤').map((part) => Buffer.from(part));
      const { catalogs, i18n } = await load({
        [name]: Buffer.concat([before!, Buffer.of(byte), after!]),
      });
      expect(catalogs.diagnostics).toMatchObject([{ severity: 'error', key: 'a', line }]);
      expect(['a', 'b'].map((key) => i18n.translator('de')(key))).toEqual(['a', 'Größe äöü']);
    }
  });

  test.each(['[]', 'null', '""'])('a file of %s is an empty catalog', async (text) => {
    expect(textsOf(await catalogsOf({ 'en.json': A, 'es.json': text }))).toEqual({ en: A, es: {} });
  });

  test.each([
    ['en.yaml', 'a: A\nb:\xa0B\nc: C', 'no-break space (U+00A0)'],
    ['en.yaml', 'b:\xa0B', 'U+00A0'],
    ['en.yaml', 'a:\n  b:\xa0B', 'U+00A0'],
    ['en.yaml', 'a: A\nb：B\nc: C', 'U+FF1A'],
    ['en.json', '{\n"a":\u200b"A"}', 'invisible character (U+200B)'],
    ['en.json', '{\n“a”: "A"}', 'curly quote'],
  ])('a character that looks like another is named: %s %j', async (name, text, cause) => {
    await expect(load({ [name]: text })).rejects.toThrow(cause);
  });
});

describe('one mistake is one finding', () => {
  const findings = async (en, ...others) => {
    const names = ['de.json', 'fr.json', 'it.json'];
    const files = {
      'en.json': en,
      ...Object.fromEntries(others.map((other, at) => [names[at], other])),
    };
    return brief(validateCatalogs(await catalogsOf(files)));
  };

  test('a value that the source quotes', async () => {
    expect(
      await findings(
        { a: "Delete '{name}'?" },
        { a: '„{name}“?' },
        { a: '« {name} » ?' },
        { a: "'{name}'?" },
      ),
    ).toEqual(['en.json:2 apostrophe']);
  });

  test('a tag that the source speaks of, and a translation forgets to quote', async () => {
    const text = (tag: string) => ({ a: `In ${tag}`, b: '{n}' });
    expect(
      await findings(text("'<head>…</head>'"), text('<head>…</head>'), text("'<head>…</head>'")),
    ).toEqual(['de.json:2 unknown-tag']);
  });

  test('keys that only end like plural forms are no plural', async () => {
    expect(
      await findings({
        link_one: 'One',
        link_many: 'Many',
        n_singular: '{{count}}',
        n_plural: '{{count}}s',
      }),
    ).toEqual([]);
  });

  test('a plural with no word in it lacks no form', async () => {
    expect(await findings({ a: '{n, plural, =0 {No} other {<b>#</b>}} left' })).toEqual([]);
  });
});

test("counterpart's files are told by their syntax, and not by an apostrophe", async () => {
  const files = { 'en.json': { a: "It''s", b: { one: 'A file', other: '%(count)s files' } } };
  await expect(catalogsOf(files)).rejects.toThrow(/en\.json:5: "%\(count\)s" .* counterpart/);
  delete files['en.json'].a;
  expect(codesOf((await catalogsOf(files)).diagnostics)).toEqual([
    'unknown-syntax',
    'unknown-structure',
  ]);
});

test("the formats of an i18next app's own are named, until it sets the format", async () => {
  const files = {
    'en.json': {
      a: '{{n, number}}',
      b: '{{n, bytes(binary: true)}}',
      c: '{{n, rate}} {{n, bytes}}',
    },
  };
  expect((await catalogsOf(files)).diagnostics).toMatchObject([
    { code: 'unknown-syntax', key: 'b', message: expect.stringContaining(': "bytes", "rate".') },
  ]);
  expect((await catalogsOf(files, { format: 'i18next' })).diagnostics).toEqual([]);
});

test.each([
  ['tw', '設定', ['unknown-locale']],
  ['kr', '설정', ['unknown-locale']],
  ['tw', 'Nhyehyɛe', []],
])("a country's code is told from a language's by the texts: %s, %s", async (name, a, codes) => {
  const { diagnostics } = await catalogsOf({
    'en.json': { a: 'Settings' },
    [`${name}.json`]: { a },
  });
  expect(codesOf(diagnostics)).toEqual(codes);
});
