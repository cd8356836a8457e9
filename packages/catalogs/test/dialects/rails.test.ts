import { readFileSync } from 'node:fs';
import { I18n, useMakePlural } from 'i18n-js';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import * as plurals from 'make-plural';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { testData } from '../../../../test/support/availability.ts';
import { brief, load, run } from '../support.ts';
import { checkConversion } from '../writers/support.ts';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 101, 1234, 1.5];
const forms = (...names) => Object.fromEntries(names.map((name) => [name, `${name} %{count}`]));

test('the top-level key is the locale, whatever the file is called', async () => {
  const { t, i18n, catalogs } = await load({
    'en.yml': 'en:\n  hi: Hello %{name}\n  days: [Sun, Mon]\n',
    'devise.en.yml': 'en:\n  devise:\n    bye: "Bye {{name}}"\n',
    'views/all.yml': 'de:\n  hi: Hallo %{name}\n"no":\n  hi: Hei %{name}\n',
    'fr.yml': 'fr:\n',
  });
  expect(catalogs.files.map(({ format }) => format)).toEqual(Array(4).fill('rails'));
  const values = { name: 'Ann' };
  expect([t('hi', values), t('devise.bye', values), t('days.1')]).toEqual([
    'Hello Ann',
    'Bye Ann',
    'Mon',
  ]);
  expect(i18n.translator('no')('hi', values)).toBe('Hei Ann');
});

test.each([
  ['en', forms('one', 'other'), false],
  ['en', forms('zero', 'one', 'other'), false],
  ['fr', forms('one', 'other'), false],
  ['ru', forms('one', 'other'), false],
  ['ja', forms('other'), true],
  ['ru', forms('zero', 'one', 'few', 'many', 'other'), true],
  ['ar', forms('zero', 'one', 'two', 'few', 'many', 'other'), true],
])('a plural in %s agrees with i18n-js: %j', async (locale, cats, hasRule) => {
  const translations = { [locale]: { cats } };
  const original = new I18n(translations, { locale });
  if (hasRule)
    original.pluralization.register(locale, useMakePlural({ pluralizer: plurals[locale] }));
  const { i18n } = await load({ 'translations.json': translations });
  const t = i18n.translator(locale);
  expect(COUNTS.map((count) => t('cats', { count }))).toEqual(
    COUNTS.map((count) => original.t('cats', { count })),
  );
  expect(t('cats.other', { count: 1 })).toBe('other 1');
});

test('a group with a member named "other" is no plural, however little a locale has of it', async () => {
  const { catalogs, i18n } = await load({
    'en.yml': 'en:\n  reason:\n    spam: Spam\n    other: Other\n',
    'de.yml': 'de:\n  reason:\n    other: Anderes\n',
  });
  expect(i18n.translator('de')('reason.other')).toBe('Anderes');
  expect(validateCatalogs(catalogs).map(({ code, key }) => `${code} ${key}`)).toEqual([
    'missing-key reason.spam',
  ]);
});

test('a translation with forms gives "other" to a call without a count', async () => {
  const { i18n, catalogs } = await load({
    'all.json': { en: { unit: 'Million' }, de: { unit: { one: 'Million', other: 'Millionen' } } },
  });
  expect([i18n.translator('de')('unit'), validateCatalogs(catalogs)]).toEqual(['Millionen', []]);
});

test("Ruby's own formats, and a file under another locale, are reported", async () => {
  const { catalogs } = await load({
    'en.yml': 'en:\n  a: "%{n} of %<total>.2f"\n',
    'de.yml': 'nl:\n  a: "%{n}"\n',
  });
  expect(brief(catalogs.diagnostics)).toEqual(['de.yml:1 syntax', 'en.yml:2 syntax']);
});

test('files without a key for the locale are i18n-js', async () => {
  const { t, catalogs } = await load({ 'en.json': { cats: forms('one', 'other') }, 'de.json': {} });
  expect([catalogs.files[0].format, t('cats', { count: 2 })]).toEqual(['i18n-js', 'other 2']);
});

test.each([
  ['goyai', { 'all.yml': 'en:\n  a: A\n  b:\n    desc: B\n    one: x\n    other: y\n' }],
  ['goyai', { 'all.yml': 'en:\n  a: "%{x} {{.y}}"\n' }],
  ['icu', { 'en/a.json': { a: '{n}' }, 'en/names.json': { en: { a: { b: 'B' } }, de: {} } }],
  ['icu', { 'en.json': { id: { card: { title: 'Card' } } } }],
])('%s with locales at the top stays as it is', async (format, files) => {
  expect((await load(files)).catalogs.files[0].format).toBe(format);
});

test('it converts to ICU', async () => {
  const { catalogs } = await load({
    'all.json': {
      en: { a: forms('zero', 'one', 'other') },
      ru: { a: forms('one', 'few', 'many', 'other') },
    },
  });
  expect((await checkConversion(catalogs)).listed).toEqual([]);
});

const greenlight = testData('apps/greenlight/locales');

describe.skipIf(!greenlight)('Greenlight', () => {
  test('each message agrees with i18n-js', async () => {
    const catalogs = await loadCatalogs(greenlight);
    const original = new I18n({}, { enableFallback: true });
    for (const { path } of catalogs.files) original.store(parse(readFileSync(path, 'utf8')));
    const { i18n } = run(catalogs);
    const values = { code: 1234, name: "O'Hara $1", email: 'a@b.example', username: '{x}' };
    expect(i18n.keys('en')).toHaveLength(27);
    for (const locale of ['en', 'de', 'ru'])
      for (const key of i18n.keys('en'))
        expect(i18n.translator(locale)(key, values)).toBe(original.t(key, { ...values, locale }));
  });
});
