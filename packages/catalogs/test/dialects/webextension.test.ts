import { readFileSync } from 'node:fs';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { testData } from '../../../../test/support/availability.ts';
import { brief, load, run } from '../support.ts';
import { checkConversion } from '../writers/support.ts';

const placeholders = { who: { content: '$1' }, Site: { content: 'a.example/$2' } };
const english = (messages) => load({ '_locales/en/messages.json': messages });

test.each([
  ['Hello $WHO$, $who$', 'Hello Ann, Ann'],
  ['$SITE$', 'a.example/$1'],
  ['$2 before $1', '$1 before Ann'],
  ['$1$2, $10', 'Ann$1, Ann0'],
  ['$$5, $$$ and $$', '$5, $$ and $'],
  ["l'{x} <b>$1</b>", "l'{x} <b>Ann</b>"],
])('%s', async (message, text) => {
  const { t, catalogs } = await english({ a: { message, placeholders } });
  expect([t('a', ['Ann', '$1']), catalogs.diagnostics]).toEqual([text, []]);
});

test('a description is a note, and the path to a text still finds it', async () => {
  const { t, i18n, catalogs } = await english({ hi: { message: 'Hi', description: 'A greeting' } });
  expect([i18n.keys('en'), catalogs.entries[0].description]).toEqual([['hi'], 'A greeting']);
  expect(t('messages.hi.message')).toBe('Hi');
});

test('a translation may spell a key in another case', async () => {
  const { i18n, catalogs } = await load({
    '_locales/de/messages.json': { APPNAME: { message: 'Stift' } },
    '_locales/en/messages.json': { appName: { message: 'Pen' } },
  });
  expect([i18n.translator('de')('appName'), validateCatalogs(catalogs)]).toEqual(['Stift', []]);
});

test('what a browser would reject or drop is reported', async () => {
  const { catalogs } = await english(
    '{"a": {"message": "$WHO$"},\n"b": {"message": "5 $ each"},\n"c": {"description": "C"}}',
  );
  expect(catalogs.diagnostics.map(({ severity, key }) => `${severity} ${key}`)).toEqual([
    'error a',
    'warning b',
    'error c',
  ]);
});

test('markup that only a translation has is no error', async () => {
  const { catalogs } = await load({
    '_locales/de/messages.json': { a: { message: '<p>A</p>' } },
    '_locales/en/messages.json': { a: { message: 'A' } },
  });
  expect(validateCatalogs(catalogs)).toMatchObject([{ severity: 'warning', code: 'unknown-tag' }]);
});

test('placeholders cannot make a message outgrow the limit', async () => {
  const big = { message: '$A$'.repeat(2000), placeholders: { a: { content: 'x'.repeat(1000) } } };
  expect(brief((await english({ big })).catalogs.diagnostics)).toEqual([
    '_locales/en/messages.json:2 limit',
  ]);
});

test.each([
  ['webextension', 'en.json', { a: { message: '$WHO$', placeholders } }],
  ['webextension', 'en/messages.json', { a: { message: 'A', description: 'B' } }],
  ['icu', 'en/messages.json', { a: { message: 'Hi {name}', description: 'B' } }],
  ['icu', 'en.json', { error: { message: 'A', description: 'B' } }],
])('outside _locales, it is %s: %s %j', async (format, name, messages) => {
  expect((await load({ [name]: messages })).catalogs.files[0].format).toBe(format);
});

test('it converts to ICU', async () => {
  const { catalogs } = await english({ a: { message: '$WHO$ paid $$5 {', placeholders } });
  expect((await checkConversion(catalogs)).listed).toEqual([]);
});

const stylus = testData('apps/stylus/_locales');

describe.skipIf(!stylus)('Stylus', () => {
  test('each message follows the documented rules', async () => {
    const catalogs = await loadCatalogs(stylus);
    const { i18n } = run(catalogs);
    expect(catalogs.diagnostics).toEqual([]);
    const values = [...'abcdefghi'].map((letter) => `$1${letter}`);
    for (const { path, locale } of catalogs.files) {
      const messages = JSON.parse(readFileSync(path, 'utf8'));
      expect(i18n.keys(locale).toSorted()).toEqual(Object.keys(messages).sort());
      for (const [key, { message, placeholders = {} }] of Object.entries(messages)) {
        const expected = Object.entries(placeholders)
          .reduce(
            (text, [name, { content }]) =>
              text.replace(RegExp(`\\$${name}\\$`, 'gi'), () => content),
            message,
          )
          .replace(/\$(\$+|\d)/g, (_, rest) => values[rest - 1] ?? rest);
        expect(i18n.translator(locale)(key, values)).toBe(expected);
      }
    }
  });
});
