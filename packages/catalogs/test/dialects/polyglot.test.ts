import { readFileSync } from 'node:fs';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import Polyglot from 'node-polyglot';
import { describe, expect, test } from 'vitest';
import { testData } from '../../../../test/support/availability.ts';
import { brief, load, run } from '../support.ts';
import { checkConversion } from '../writers/support.ts';

const COUNTS = [...Array(26).keys(), 100, 101, 102, 111, 112, 121, 1000, 1.5, 2.5, 14.5, -1, -2];

test('a placeholder takes its percent sign along, and all else is text', async () => {
  const { t, catalogs } = await load({ 'en.json': { form: { min: "At least %{n}, l'{ 5%" } } });
  expect(catalogs.files[0].format).toBe('polyglot');
  expect(t('form.min', { n: 3 })).toBe("At least 3, l'{ 5%");
});

test.each(
  'ar bs-Latn-BA cs de fr hr is ja lt mk pl pt-br pt-BR ro ru sl sl-SL sr sr-RS tl uk zh-Hans zh_Hans ru_RU'.split(
    ' ',
  ),
)('%s takes the form that Polyglot takes', async (name) => {
  const phrases = {
    all: 'a |||| b |||| c |||| d |||| e |||| %{smart_count}',
    few: 'a||||b',
    spaced: ' a ',
    gap: 'a |||||||| c',
  };
  const { i18n, catalogs } = await load({ [`${name}.json`]: phrases });
  const t = i18n.translator(catalogs.files[0].locale);
  const original = new Polyglot({ phrases, locale: name });
  for (const key of Object.keys(phrases))
    expect(COUNTS.map((smart_count) => t(key, { smart_count }))).toEqual(
      COUNTS.map((count) => original.t(key, count)),
    );
});

test('forms that are lacking or never shown are reported', async () => {
  const { catalogs } = await load({
    'en.json': { a: 'a |||| b' },
    'ja.json': { a: 'a |||| b' },
    'ru.json': { a: 'a |||| b' },
    'sr.json': { a: 'a |||| b |||| c' },
  });
  expect(brief(validateCatalogs(catalogs))).toEqual([
    'ru.json:2 missing-category',
    'sr.json:2 missing-category',
  ]);
});

test('a translation with forms gives the first to a call without a count', async () => {
  const { i18n, catalogs } = await load({
    'en.json': { a: 'Songs' },
    'de.json': { a: 'Lied |||| Lieder' },
  });
  expect(i18n.translator('de')('a')).toBe('Lied');
  expect(validateCatalogs(catalogs)).toEqual([]);
});

test.each([
  ['icu', { 'en.json': { a: '{p}% done' }, 'tr.json': { a: '%{p} bitti' } }],
  ['icu', { 'en.json': { a: '{p}%{unit} and 50%{unit}' } }],
  ['icu', { 'en.json': { a: '||||||||' } }],
  ['i18next', { 'en.json': { a: '{{p}}% done' }, 'de.json': { a: '%{{p}}' } }],
  ['i18n4v', { 'en.json': { values: { a: '%{p}' } } }],
])('a percent sign or a bar leaves %s as it is', async (format, files) => {
  expect((await load(files)).catalogs.files[0].format).toBe(format);
});

test('it converts to ICU', async () => {
  const { catalogs } = await load({
    'en.json': { a: 'One song |||| %{smart_count} songs by %{name}', b: 'Name: ' },
    'fr.json': { a: '%{smart_count} titre |||| %{smart_count} titres' },
    'ru.json': { a: 'a |||| b |||| c' },
  });
  expect((await checkConversion(catalogs)).listed).toEqual([]);
});

const navidrome = testData('apps/navidrome/locales');

describe.skipIf(!navidrome)('Navidrome', () => {
  test('each message agrees with Polyglot', async () => {
    const catalogs = await loadCatalogs(navidrome);
    const { i18n } = run(catalogs);
    for (const { path, locale } of catalogs.files) {
      const original = new Polyglot({ phrases: JSON.parse(readFileSync(path, 'utf8')), locale });
      const phrases = Object.entries<string>(original.phrases);
      expect(phrases.length).toBeGreaterThan(400);
      for (const [key, phrase] of phrases) {
        const named = [...phrase.matchAll(/%\{(.*?)\}/g)].map(([, name]) => [name, `<${name}>`]);
        const calls = (/\|{4}|smart_count/.test(phrase) ? COUNTS : [3, undefined]).map(
          (smart_count) => ({
            ...Object.fromEntries(named),
            smart_count,
          }),
        );
        expect(calls.map((values) => i18n.translator(locale)(key, values))).toEqual(
          calls.map((values) => original.t(key, values)),
        );
      }
    }
  });
});
