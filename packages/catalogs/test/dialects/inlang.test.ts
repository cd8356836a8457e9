import { readFileSync } from 'node:fs';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { testData } from '../../../../test/support/availability.ts';
import { load, run } from '../support.ts';
import { checkConversion } from '../writers/support.ts';

/** Each call's text is what Paraglide 3.2.2 gave for these files, with plain spaces. */
const { files, calls } = JSON.parse(
  readFileSync(new URL('../fixtures/inlang.json', import.meta.url), 'utf8'),
);
const { $schema } = files['en.json'];
const english = (messages) => load({ 'en.json': { $schema, ...messages } });

test('each call agrees with Paraglide', async () => {
  const { i18n, faults } = await load(files);
  const textOf = (locale, key, values) =>
    i18n.translator(locale)(key, values).replaceAll('\u202f', ' ');
  expect(
    calls.map(([locale, key, values]) => [locale, key, values, textOf(locale, key, values)]),
  ).toEqual(calls);
  expect(faults()).toEqual([]);
});

test('markup is tags, whose options are attributes', async () => {
  const { t } = await load(files);
  const bold = { tag: 'b', attributes: {}, children: ['Ann'] };
  expect(t.parts('rich', { name: 'Ann' })).toEqual([
    'See ',
    {
      tag: 'link',
      attributes: { to: '/a|b}', who: 'Ann', track: '' },
      children: ['the ', bold, ' page'],
    },
    { tag: 'icon', attributes: {}, children: [] },
  ]);
});

test('a category without a variant takes "other", and is reported', async () => {
  const { i18n, catalogs } = await load({ 'ru.json': { cats: files['en.json'].cats } });
  expect(i18n.translator('ru')('cats', { count: 3 })).toBe('3 cats');
  expect(validateCatalogs(catalogs).map(({ code }) => code)).toEqual(['missing-category']);
});

test.each([
  ['error', '{n, plural, one {a} other {b}}'],
  ['error', '{#link to=}'],
  ['error', ['a', 'b']],
  ['error', [{ declarations: ['let a'], match: ['a'] }]],
  ['error', [{ declarations: ['local a = b: number', 'local b = a: number'], match: ['{a}'] }]],
  ['warning', [{ declarations: ['local a = n: shout'], match: ['{a}'] }]],
  ['warning', '{#b}a'],
])('what is not understood is reported: %s %j', async (severity, a) => {
  expect((await english({ a })).catalogs.diagnostics).toMatchObject([{ severity, key: 'a' }]);
});

test('variants cannot multiply past the limit', async () => {
  const names = [...Array(30).keys()].map((index) => `v${index}`);
  const match = Object.fromEntries(names.map((name) => [`${name}=x, last=${name}`, 'text']));
  const { catalogs } = await english({ a: [{ selectors: [...names, 'last'], match }] });
  expect(catalogs.diagnostics).toMatchObject([{ code: 'limit', key: 'a' }]);
});

test("a locale's files are merged, and a key with the file's name before it is found too", async () => {
  const { t } = await load({ 'en/shop.json': { $schema, hi: 'Hi {name}' } });
  expect([t('hi', { name: 'A' }), t('shop.hi', { name: 'A' })]).toEqual(['Hi A', 'Hi A']);
});

test.each([
  ['inlang', { a: '{#b}{name}{/b}', b: '{name}', c: '{name}' }],
  ['icu', { a: '{n, plural, one {#day} other {#days}}' }],
  ['icu', { $schema: './messages.schema.json', a: '{name}' }],
])('without its $schema, it is %s: %j', async (format, messages) => {
  expect((await load({ 'en.json': messages })).catalogs.files[0].format).toBe(format);
});

test('it converts to ICU, and tells what becomes of markup and of open formats', async () => {
  const { listed, changes, texts } = await checkConversion((await load(files)).catalogs);
  expect(listed.map(({ key }) => key)).toEqual(['paid', 'due', 'ago']);
  expect(JSON.parse(texts['en.json']).rich).toBe('See <link>the <b>{name}</b> page</link><icon/>');
  expect(changes.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['markup-shown', 'tag-options']),
  );
});

const pocketId = testData('apps/pocket-id/locales');

describe.skipIf(!pocketId)('Pocket ID', () => {
  test('each message is its text without the markup', async () => {
    const catalogs = await loadCatalogs(pocketId);
    const { i18n } = run(catalogs);
    expect(catalogs.diagnostics).toEqual([]);
    for (const { path, locale } of catalogs.files) {
      const { $schema: _schema, ...messages } = JSON.parse(readFileSync(path, 'utf8'));
      expect(i18n.keys(locale).toSorted()).toEqual(Object.keys(messages).sort());
      for (const [key, text] of Object.entries<string>(messages)) {
        const values = Object.fromEntries(
          [...text.matchAll(/\{(\w+)\}/g)].map(([all, name]) => [name, all]),
        );
        expect(i18n.translator(locale)(key, values)).toBe(text.replace(/\{[#/].*?\}/g, ''));
      }
    }
  });
});
