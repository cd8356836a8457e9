import { IntlMessageFormat } from 'intl-messageformat';
import { createFormatter, msg, toHtml } from 'loquo';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { format, setUp } from './support.ts';

describe('a count of null', () => {
  it.each([
    '{n, plural, one {# file} other {# files}}',
    '{n, plural, offset:1 other {{who} and # more}}',
    '{n, selectordinal, other {<b>{n, number}</b>th}}',
  ])('is 0 in %s, as in FormatJS', (source) => {
    const values = { n: null, who: 'Ann' };
    const expected = new IntlMessageFormat(source, 'en', {}, { ignoreTag: true }).format(values);
    expect(format(source, values)).toBe(expected);
  });

  it("leaves a class instance's other values readable", () => {
    class Order {
      n = null;
      get who() {
        return 'Ann';
      }
    }
    expect(format('{n, plural, other {# for {who}}}', new Order())).toBe('0 for Ann');
  });
});

it('scales in decimal, so that rounding down or up shows the digits given', () => {
  const { i18n } = setUp({
    en: {
      floor: '{n, number, ::scale/100 . rounding-mode-floor}',
      ceiling: '{n, number, ::scale/100 . rounding-mode-ceiling}',
      tenth: '{n, number, ::scale/0.1 .# rounding-mode-up}',
    },
  });
  const t = i18n.translator('en');
  for (let whole = 0; whole < 1000; whole++) {
    const n = whole / 100;
    expect([t('floor', { n }), t('ceiling', { n }), t('tenth', { n: whole })]).toEqual(
      [whole, whole, whole / 10].map(String),
    );
  }
});

it.each([
  ['ka', 'ქართული', 'ქართული'],
  ['el', 'άλφα', 'Άλφα'],
  ['tr', 'istanbul', 'İstanbul'],
  ['nl', 'ijsland', 'IJsland'],
  ['en', 'ijk', 'Ijk'],
  ['en', '1st', '1st'],
])('capitalises in %s: %s', (locale, v, text) =>
  expect(format('{v, capitalize}', { v }, { locale })).toBe(text),
);

describe('a list', () => {
  const bare = (text) => text.replace(/[\u2068\u2069]/g, '');

  it.each([
    ['he', 'conjunction', ['דן', 'רון']],
    ['he', 'conjunction', ['דן', 'Ron']],
    ['es', 'conjunction', ['Ana', 'Pedro', 'Ignacio']],
    ['es', 'disjunction', ['siete', 'ocho']],
    ['en', 'conjunction', ['', 'b', '']],
    ['en', 'conjunction', []],
  ])('is what Intl gives for the bare items in %s, %s %j', (locale, type, names) => {
    const text = format(`{names, list, ${type}}`, { names }, { locale, isolate: true });
    expect(bare(text)).toBe(new Intl.ListFormat(locale, { type }).format(names));
    for (const name of names) expect(text).toContain(`\u2068${name}\u2069`);
  });

  it('takes any iterable, and a string as one item', () => {
    const t = setUp({ en: { m: '{names, list}' } }).i18n.translator('en');
    const lists = [new Set(['Ann', 2]), new Map([['Ann'], [2]]).keys(), 'Ann and 2'];
    expect(lists.map((names) => t('m', { names }))).toEqual(Array(3).fill('Ann and 2'));
    expect(createFormatter(t).list(new Set(['a', 'b']), { type: 'disjunction' })).toBe('a or b');
  });

  it("keeps objects and messages' tags as parts", () => {
    const t = setUp({ es: { m: 'Con {names, list}.', bold: '<b>{name}</b>' } }).i18n.translator(
      'es',
    );
    const object = { id: 1 };
    expect(t.parts('m', { names: [object, 'Ana'] })).toEqual([
      'Con ',
      { value: object },
      ' y Ana.',
    ]);
    expect(createFormatter(t).list([object, 'Ana'])).toEqual([object, ' y ', 'Ana']);
    expect(toHtml(t.parts('m', { names: ['<i>', msg('bold', { name: 'Ignacio' })] }))).toBe(
      'Con &lt;i&gt; e <b>Ignacio</b>.',
    );
  });

  it('never takes a value for parts', () => {
    const t = setUp({ en: { m: '{v}' } }).i18n.translator('en');
    const v = [{ tag: 'b', attributes: {}, children: ['x'] }];
    expect(t.parts('m', { v })).toEqual([{ value: v }]);
  });
});

describe('isolation', () => {
  const { i18n } = setUp({
    en: { hi: 'Hi {name}' },
    ar: {
      file: '{@base}-{tags, list}.pdf',
      base: '{name}',
      mail: '<mail>{name}</mail>',
      gap: '{name}{lost}',
    },
  });
  const t = i18n.translator('ar');
  const values = { name: 'ada', tags: ['a'] };

  it('is turned off for one call, in all that the call renders', () => {
    const off = { isolate: false };
    expect([
      t('file', values, off),
      t(msg('base', values), undefined, off),
      t('gap', values, off),
    ]).toEqual(['ada-a.pdf', 'ada', 'ada{lost}']);
    expect(t.parts('mail', values, off)).toMatchObject([{ children: ['ada'] }]);
    expect(t('base', values, 'unused', off)).toBe('ada');
    expect(t('base', values)).toBe('\u2068ada\u2069');
  });

  it('is turned on for one call', () => {
    expect(i18n.translator('en')('hi', values, { isolate: true })).toBe('Hi \u2068ada\u2069');
  });
});

describe("a reader's regional formats", () => {
  const { i18n } = setUp({ en: { d: '{d, date, short}' }, de: {}, sr: {} });
  const formatLocale = ['fr-CH', 'en_GB', 'en', 'sr-Latn-RS'];

  it('serve the text of that language', () => {
    expect(i18n.translator('en-GB', { formatLocale })('d', { d: '2025-03-04' })).toBe('04/03/25');
  });

  it('do not serve another language or script', () => {
    expect(
      ['de', 'sr'].map((locale) => i18n.translator(locale, { formatLocale }).formatLocale),
    ).toEqual(['de', 'sr']);
  });
});

describe('Intl', () => {
  afterEach(() => vi.unstubAllGlobals());

  it('formats a language that it lacks as English on any machine, and reports it once', async () => {
    // A Russian machine: its locale is what `Intl` falls back to.
    const onRussianMachine = (Real) => ({
      value: class extends Real {
        constructor(locales, options) {
          super([locales ?? [], 'ru'].flat(), options);
        }
      },
    });
    const parts = ['PluralRules', 'NumberFormat', 'ListFormat', 'DateTimeFormat', 'DisplayNames'];
    vi.stubGlobal(
      'Intl',
      Object.create(
        Intl,
        Object.fromEntries(parts.map((part) => [part, onRussianMachine(Intl[part])])),
      ),
    );
    vi.resetModules();
    const { createI18n, localeInfo } = await import('loquo');
    const onError = vi.fn();
    const m = '{n, plural, one {# one} other {# other}}; {names, list}; {d, date, long}';
    const t = createI18n({ defaultLocale: 'ht', messages: { ht: { m } }, onError }).translator(
      'ht',
    );
    const values = { n: 1021, names: ['a', 'b'], d: '2025-06-21' };
    expect([t('m', values), t('m', values)]).toEqual(
      Array(2).fill('1,021 other; a and b; June 21, 2025'),
    );
    expect(localeInfo('ht').nativeName).toBe('Haitian Creole');
    expect(onError.mock.calls).toMatchObject([[{ code: 'missing-intl', subject: 'ht' }]]);
  });

  it.each([undefined, {}])('is named by the error when it is %j', async (stub) => {
    vi.resetModules();
    const { createI18n } = await import('loquo');
    vi.stubGlobal('Intl', stub);
    expect(() => createI18n({ defaultLocale: 'en', messages: { en: {} } })).toThrow(
      '"Intl" is missing',
    );
  });
});
