import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import { createInstance as createVersion23 } from 'i18next-23';
import { toHtml } from 'loquo';
import { loadCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { testData } from '../../../test/support/availability.ts';
import { brief, folderOf, load, run } from './support.ts';

const format = 'i18next';

async function upstream(catalogs, options = {}) {
  const resources = Object.fromEntries(
    Object.entries(catalogs).map(([locale, translation]) => [locale, { translation }]),
  );
  const instance = createInstance();
  await instance.init({
    resources: resources as never,
    fallbackLng: 'en',
    interpolation: { escapeValue: false },
    ...options,
  });
  return (lng, key, values) => instance.t(key, { ...values, lng }) as string;
}

describe('against i18next itself', () => {
  const root = testData('catalogs');
  const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 101, 1.5, 1000];

  test.skipIf(!root).each([
    ['actual', { nsSeparator: false }],
    ['feishin', {}],
  ])('%s', async (name, options) => {
    const folder = join(root!, name);
    const files = Object.fromEntries(
      readdirSync(folder).map((file) => [
        file.replace('.json', ''),
        JSON.parse(readFileSync(join(folder, file), 'utf8')),
      ]),
    );
    const theirs = await upstream(files, options);
    const catalogs = await loadCatalogs(folder);
    const { i18n } = run(catalogs);

    const named = {};
    for (const { source } of catalogs.entries)
      for (const [, value] of source.matchAll(/\{\{\s*(\w+)/g)) named[value!] = value!.length % 7;
    for (const special of ['count', 'context', 'ordinal']) delete named[special];
    const written = new Set(
      catalogs.entries
        .filter(({ path, source }) => path && source)
        .map(({ locale, key }) => `${locale} ${key}`),
    );

    const calls = new Map();
    for (const { key, formOf } of catalogs.entries) {
      const [, base, context] = /^(.+)_([a-z]+)$/i.exec(key) ?? [];
      calls.set(key, [key, {}]);
      if (base && !formOf) calls.set(`${key} in context`, [base, { context }]);
    }

    let compared = 0;
    const differences: unknown[] = [];
    for (const locale of i18n.locales) {
      const t = i18n.translator(locale);
      const rules = new Intl.PluralRules(locale);
      const counts = [[undefined, 'other'], ...COUNTS.map((count) => [count, rules.select(count)])];
      for (const [key, extra] of calls.values()) {
        for (const [count, category] of counts) {
          const values = count === undefined ? extra : { ...extra, count };
          const all = Object.assign(Object.create(named), values);
          const bare = theirs(locale, key, values);
          const gaps = [...bare.matchAll(/\{\{\s*(\w+)/g)];
          const used = Object.fromEntries(
            gaps.filter(([, gap]) => gap! in named).map(([, gap]) => [gap, named[gap!]]),
          );
          const expected = gaps.length ? theirs(locale, key, { ...used, ...values }) : bare;
          // Where i18next finds no message or lacks a value, loquo's own rules apply.
          const hasKeyInIt =
            name === 'feishin'
              ? /\b(entity|common)\.\w/.test(expected) || expected === key
              : expected === key && !written.has(`en ${key}`);
          if (hasKeyInIt || /\{\{\s*\w+\s*\}\}/.test(expected)) continue;
          // The stated difference: a missing category takes `_other` before it leaves the language.
          const [hasForm, hasOther, hasBare] = [`_${category}`, '_other', ''].map((suffix) =>
            written.has(`${locale} ${key}${suffix}`),
          );
          if (hasOther && !hasForm && !hasBare) continue;
          compared++;
          const actual = t(key, all);
          if (actual !== expected) differences.push({ locale, key, values, actual, expected });
        }
      }
    }
    expect(differences.slice(0, 8)).toEqual([]);
    expect(compared).toBeGreaterThan(15_000);
  });

  test('any set of suffixes picks the same key', async () => {
    const categories = ['_zero', '_one', '_two', '_few', '_many', '_other'];
    const suffixes = ['', '_male'].flatMap((context) =>
      ['', ...categories, '_ordinal_one', '_ordinal_other'].map((form) => context + form),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('en', 'ru', 'ar', 'lv', 'ja'),
        fc.subarray(suffixes),
        async (locale, chosen) => {
          const texts = Object.fromEntries(chosen.map((suffix) => [`k${suffix}`, `text${suffix}`]));
          const theirs = await upstream({ [locale]: texts });
          const { t } = await load(
            { [`${locale}.json`]: texts },
            { format, defaultLocale: locale },
          );
          for (const context of [undefined, 'male', 'robot'])
            for (const count of [undefined, 0, 1, 2, 3, 10, 11, 21, 100, 1.5])
              for (const ordinal of chosen.includes('_ordinal_one')
                ? [undefined, true]
                : [undefined]) {
                const values = { context, count, ordinal };
                const expected = theirs(locale, 'k', values);
                if (expected !== 'k') expect(t('k', values), JSON.stringify(values)).toBe(expected);
              }
        },
      ),
      { seed: 4, numRuns: 300 },
    );
  });

  test.each([
    ['{{n, currency(EUR)}}', { n: 1234.5 }],
    ['{{n, currency(currency: USD; maximumFractionDigits: 0)}}', { n: 1234.5 }],
    ['{{n, number(useGrouping: false)}}', { n: 12345 }],
    ['{{d, datetime}} {{d, datetime(dateStyle: long)}}', { d: new Date(0) }],
    [
      '{{n, relativetime}} {{n, relativetime(quarter)}} {{n, relativetime(range: hour; style: short)}}',
      { n: -3 },
    ],
    ['{{l, list}} {{l, list(type: disjunction)}}', { l: ['a', 'b', 'c'] }],
    ['{{x, shout}} {{ user.home.city }}', { x: 'hi', user: { home: { city: 'Ulm' } } }],
    ['$t(seat, {"count": {{n}} }) and $t(seat, {"count": 1})', { n: 3 }],
    ["$t(hello, {'name': 'Dr {{who}}'})", { who: 'No' }],
    ['$t(total, number) $t(seat, {"count": 2}, shout)', {}],
    ['{{n, relativetime}} {{n, relativetime(quarter)}}', { n: 3, range: 'hour' }],
    ['{{n, relativetime}}', { n: 1, formatParams: { n: { range: 'year', numeric: 'auto' } } }],
    ['{{n, currency}}', { n: 1, currency: 'EUR' }],
    ['{{n, currency}}', { n: 1, formatParams: { n: { currency: 'USD' } } }],
    ['$t(repeat)', { context: 'one' }],
    ['$t(repeat)', { context: 'whole list' }],
    ['$t(repeat)', { count: 2 }],
    ['$t({{k}}) $t({{k}}, {"name": "B"})', { k: 'hello', name: 'A' }],
    ['$t(days.1), (a {b}) <br> <0>x</0> <a href="{{url}}">y</a>', { url: '/z' }],
  ])('%s', async (m, values) => {
    const de = {
      m,
      seat_one: 'ein Platz',
      seat_other: '{{count}} Plätze',
      hello: 'Hallo {{name}}',
      days: ['Mo', 'Di'],
      total: '12345',
      repeat: 'Wiederholen',
      repeat_one: 'Titel',
      repeat_other: 'Andere',
      'repeat_whole list': 'Liste',
    };
    const { t, faults } = await load({ 'de.json': de }, { format, defaultLocale: 'de' });
    expect(t('m', values)).toBe((await upstream({ de }))('de', 'm', values));
    expect(faults()).toEqual([]);
  });
});

test('a missing category takes _other before it leaves the language', async () => {
  const { i18n } = await load({
    'en.json': { a_one: 'one', a_other: 'more' },
    'ru.json': { a_one: 'один', a_other: 'много' },
  });
  expect(i18n.translator('ru')('a', { count: 3 })).toBe('много');
});

test('version 3 plurals', async () => {
  const { i18n, t } = await load({
    'en.json': { file: 'a file', file_plural: 'files' },
    'ru.json': { file_0: 'файл', file_1: 'файла', file_2: 'файлов' },
  });
  expect([undefined, 0, 1, 2].map((count) => t('file', { count }))).toEqual([
    'a file',
    'files',
    'a file',
    'files',
  ]);
  expect([21, 3, 5].map((count) => i18n.translator('ru')('file', { count }))).toEqual([
    'файл',
    'файла',
    'файлов',
  ]);
});

test('version 3 picks the form that i18next 23 picks, in every language', async () => {
  const theirs = createVersion23();
  await theirs.init({ compatibilityJSON: 'v3', fallbackLng: false });
  const suffixes = ['', '_plural', '_0', '_1', '_2', '_3', '_4', '_5'];
  const texts = Object.fromEntries(suffixes.map((suffix) => [`k${suffix}`, `text${suffix}`]));
  const locales = [...Object.keys(theirs.services.pluralResolver.rules), 'de-AT', 'yue'].filter(
    (locale) => locale !== 'dev' && Intl.getCanonicalLocales(locale)[0] === locale,
  );
  const files = Object.fromEntries(locales.map((locale) => [`${locale}.json`, texts]));
  const { i18n } = await load(files, { format, pattern: '{locale}.json' });
  const counts = [undefined, ...Array(125).keys(), 200, 1000, 1e6, -1, -2, 0.5, 1.5];
  for (const lng of locales) {
    theirs.addResourceBundle(lng, 'translation', texts);
    const t = i18n.translator(lng);
    expect(
      counts.map((count) => t('k', { count })),
      lng,
    ).toEqual(counts.map((count) => theirs.t('k', { count, lng })));
  }
  expect(locales.length).toBeGreaterThan(130);
});

test('a plural compiles to the shape of an ICU one', async () => {
  const { catalogs } = await load({ 'en.json': { a_one: 'one', a_other: '{{count}} more' } });
  const icu = await load({ 'en.json': { a: '{count, plural, one {one} other {{count} more}}' } });
  expect(catalogs.messages.en!.messages.a).toEqual(icu.catalogs.messages.en!.messages.a);
});

test('a sentence that is a key is its own text, where the default locale lacks it', async () => {
  const key = '<0>Hi {{name}}</0>, {{n, number}} new';
  const { t, faults } = await load({ 'de.json': { [key]: '<0>Hallo {{name}}</0>' } });
  expect(toHtml(t.parts(key, { name: 'Al', n: 1000 }), { 0: (inner) => `[${inner}]` })).toBe(
    '[Hi Al], 1,000 new',
  );
  expect(t('Bye {{ name }}', { name: 'Al' })).toBe('Bye Al');
  expect(faults()).toEqual([]);
  expect([t('menu.typo'), faults()]).toEqual(['menu.typo', ['missing-message']]);
});

test('namespaces', async () => {
  const files = {
    'en/translation.json': { name: 'Post', title: 'Start' },
    'en/mail.json': {
      title: 'Mail',
      head: '$t(title) in $t(name), $t(translation:title), $t(shop:cart)',
    },
    'en/shop.json': { cart: 'Cart', 'Note: sold': 'Gone' },
  };
  const { t } = await load(files);
  expect(
    ['title', 'translation:title', 'mail:head', 'shop:Note: sold'].map((key) => t(key)),
  ).toEqual(['Start', 'Start', 'Mail in Post, Start, Cart', 'Gone']);
  const other = await load(files, { defaultNamespace: 'shop' });
  expect(['cart', 'shop:cart', 'translation:title'].map((key) => other.t(key))).toEqual([
    'Cart',
    'Cart',
    'Start',
  ]);
});

test('a later folder can replace one plural form', async () => {
  const folders = [
    folderOf({ 'en.json': { a_one: 'one', a_other: '{{count}} more' } }),
    folderOf({ 'en.json': { a_one: 'single' } }),
  ];
  const { t } = run(await loadCatalogs(folders));
  expect([1, 2].map((count) => t('a', { count }))).toEqual(['single', '2 more']);
});

test('a key that exists only with contexts gives way without one', async () => {
  const { i18n, t } = await load(
    { 'en.json': { friend: 'friend', input_name: 'Name' }, 'de.json': { friend_male: 'Freund' } },
    { format },
  );
  expect([i18n.translator('de')('friend'), t('input'), t('input', { context: 'name' })]).toEqual([
    'friend',
    'input',
    'Name',
  ]);
});

test('tags become parts, and values stay text', async () => {
  const m = '<0>Hi <strong>{{name}}</strong></0><br><1/> 1 < 2 <open> <a href="{{url}}">go</a>';
  const { t } = await load({ 'en.json': { m } });
  const tags = { 0: (inner) => `[${inner}]`, 1: () => '*' };
  expect(toHtml(t.parts('m', { name: '<i>', url: '/x' }), tags)).toBe(
    '[Hi <strong>&lt;i&gt;</strong>]<br>* 1 &lt; 2 &lt;open&gt; <a href="/x">go</a>',
  );
  expect(toHtml(t.parts('m', { name: '', url: 'javascript:x' }), tags)).not.toContain('javascript');
});

test("an unknown format is the app's function of that name", async () => {
  const { catalogs } = await load({ 'en.json': { m: '{{x, upper}}' } });
  expect(
    run(catalogs, { functions: { upper: (text) => text.toUpperCase() } }).t('m', { x: 'a' }),
  ).toBe('A');
});

test('a flawed message is a diagnostic, and the rest loads', async () => {
  const { catalogs, t } = await load(
    {
      'en.json': {
        a: '$t(b, {count})',
        b: 'Hi {{name}',
        c: '{{n, currency}}',
        d: '{{x.constructor}}',
      },
    },
    { format },
  );
  expect(brief(catalogs.diagnostics)).toEqual([
    'en.json:2 syntax',
    'en.json:3 syntax',
    'en.json:4 syntax',
  ]);
  expect([t('b'), t('d', { x: {} })]).toEqual(['Hi {{name}', '{x}']);
});
