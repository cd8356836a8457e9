import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@formatjs/icu-messageformat-parser';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { testData } from '../../../../test/support/availability.ts';
import { compareCall, ours } from './support.tsx';

const b = (chunks) => <b>{chunks}</b>;
const compareMessage = (m, values?, config?, options?) =>
  compareCall({ messages: { m }, ...config }, (intl) =>
    intl.formatMessage({ id: 'm', defaultMessage: 'default' }, values, options),
  );

describe('formatMessage gives what react-intl gives', () => {
  const VALUES = [false, true, null, undefined, 0, 1, -0, NaN, 5n, 1234.5, '', '1', 'x', <i />];

  it.each([
    '{v}',
    'a {v} b',
    '{v, number}',
    '{v, select, 1 {one} null {null} undefined {undefined} true {true} other {other}}',
    '{v, plural, =5 {five} one {one} other {# others}}',
    '{v, selectordinal, offset:1 one {#st} other {#th}}',
  ])('for each kind of value in %s', (source) => {
    for (const v of VALUES) compareMessage(source, { v });
    expect(compareMessage(source, {})).toEqual({ result: 'default', faults: ['FORMAT_ERROR'] });
  });

  it('for lists and functions as values', () => {
    for (const v of [['x', 'y'], [<i />, [<u />]], b]) compareMessage('a {v} b', { v });
    compareMessage('{v}', { v: ['x', <i />] });
  });

  it('for whatever a tag returns', () => {
    for (const made of ['s', '', 5, null, false, [], ['x', 'y'], ['x', <i />], [[<i />]]]) {
      compareMessage('a<b>x</b>c', { b: () => made });
      compareMessage('<b>x</b>', { b: () => made });
    }
  });

  it.each([
    "l'{v} and l''{v}",
    "it's '<b>' and '{'",
    'a<br/>b<br />',
    'a<br>b',
    'a</b>b',
    '<b>a</ b>',
    '<b>a<i>b</b></i>',
    '<0>a</0>',
    '<b >a</b >',
    '<b href="x">a</b>',
    '<b></b>',
    '<u>no function</u>',
    '<v>no function</v>',
    'a < b <3 }',
    '{v, list}',
    '{@other}',
    '{v, plural, one {no other}}',
    '{v, plural, other {<b>#</b> {v, select, other {#}}}}',
    '{',
  ])('for the syntax of %s', (source) => {
    const values = { v: 2, b, i: b, br: b, 0: b };
    compareMessage(source, values);
    compareMessage(source);
    if (!/<\w+ /.test(source)) compareMessage(source, values, {}, { ignoreTag: true });
  });

  it('for named, unknown and built-in formats, in a time zone', () => {
    const formats = {
      number: {
        percent: { minimumFractionDigits: 2 },
        currency: { currency: 'EUR' },
        own: { notation: 'compact' },
      },
      date: { short: { month: 'long' }, own: { weekday: 'long', timeZone: 'America/Lima' } },
      time: { medium: { hour12: true } },
    };
    const styles = [
      '',
      ', short',
      ', medium',
      ', full',
      ', percent',
      ', currency',
      ', integer',
      ', own',
      ', unknown',
    ];
    const sources = ['number', 'date', 'time'].flatMap((kind) =>
      styles.map((style) => `{v, ${kind}${style}}`),
    );
    for (const source of [...sources, '{v, time, ::Hm}', '{v, number, ::scale/100 .0}'])
      for (const config of [{}, { formats }, { formats, timeZone: 'Asia/Tokyo' }])
        compareMessage(source, { v: 86_399_000.5 }, config);
  });

  it('for ids that every object has', () => {
    for (const id of ['constructor', '__proto__', 'toString']) {
      compareCall({}, (intl) => intl.formatMessage({ id }));
      compareCall({ messages: { [id]: 'own' } }, (intl) => intl.$t({ id }));
    }
  });

  it('for messages that the app adds to its object later', () => {
    const messages = {};
    const intl = ours.createIntl({ locale: 'en', messages });
    messages.late = 'Hi {name}';
    expect(intl.formatMessage({ id: 'late' }, { name: 'Ada' })).toBe('Hi Ada');
  });

  it('over seeded messages, defaults, values and settings', () => {
    const piece = fc.constantFrom(
      ...['text ', "it's ", "''", "'{'", '{name}', '{absent}', '{node}', '<br/>', '<b>{name}</b>'],
      ...[
        '<b><i>{node}</i> x</b>',
        '<u>x</u>',
        '{n, number}',
        '{n, number, own}',
        '{d, date, long}',
      ],
      ...[
        '{d, time}',
        '{n, number, ::currency/EUR}',
        '{name, select, Ada {she} other {<i>they</i>}}',
      ],
      '{n, plural, offset:1 =0 {none} one {<b>#</b>} few {# few} other {# {name}}}',
    );
    const sound = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
    const message = fc.oneof(
      sound,
      sound,
      sound.map((text) => parse(text)),
      fc.constantFrom(undefined, null, '{', '<b>'),
    );
    const config = fc.record(
      {
        locale: fc.constantFrom('en', 'EN', 'en-US', 'ru', 'ar', 'he'),
        defaultLocale: fc.constantFrom('en', 'ru'),
        timeZone: fc.constantFrom('Asia/Tokyo', 'America/Lima'),
        fallbackOnEmptyString: fc.boolean(),
        formats: fc.constant({ number: { own: { style: 'percent' } } }),
        defaultFormats: fc.constant({ number: { own: { minimumFractionDigits: 3 } } }),
        defaultRichTextElements: fc.constant({ u: b, b: (chunks) => <em>{chunks}</em> }),
      },
      { requiredKeys: ['locale'] },
    );
    const values = fc.record({
      name: fc.constantFrom('Ada', 'عمر', '', null),
      node: fc.constantFrom(<hr />, 'text', undefined),
      n: fc.constantFrom(0, 1, 2, 3, 22, 1234.5),
      d: fc.constantFrom(0, new Date(1e12)),
      b: fc.constant(b),
      i: fc.constantFrom(b, (chunks) => chunks),
    });
    fc.assert(
      fc.property(
        message,
        message,
        config,
        fc.option(values, { nil: undefined }),
        (m, defaultMessage, settings, given) => {
          compareCall({ ...settings, messages: { m } }, (intl) =>
            intl.formatMessage({ id: 'm', defaultMessage }, given),
          );
        },
      ),
      { seed: 1, numRuns: 800 },
    );
  });

  const overseerr = testData('apps/overseerr/locales');

  it.skipIf(!overseerr)("for every message of Overseerr's catalogs", () => {
    for (const file of readdirSync(overseerr)) {
      const messages = JSON.parse(readFileSync(join(overseerr, file), 'utf8'));
      const locale = file.replace('.json', '').replace('_', '-');
      const { result } = compareCall({ locale, messages }, (intl) =>
        Object.entries(messages).map(([id, source]) => {
          const names = [...source.matchAll(/([{<])\s*(\w+)/g)];
          const values = names.map(([, mark, name]) => [name, mark === '<' ? b : 2]);
          return intl.formatMessage({ id, defaultMessage: 'default' }, Object.fromEntries(values));
        }),
      );
      expect(result.length).toBeGreaterThan(100);
    }
  });
});

it('takes a catalog that loquo compiled, whose text is not read again', () => {
  const messages = { $loquo: 1, messages: { text: "{a} it''s <b>", value: ['Hi ', [0, 'name']] } };
  const intl = ours.createIntl({ locale: 'en', messages });
  expect(intl.formatMessage({ id: 'text' })).toBe("{a} it''s <b>");
  expect(intl.formatMessage({ id: 'value' }, { name: 'Ada' })).toBe('Hi Ada');
});

it('reports faults as the classes that apps test for, with the descriptor', () => {
  const onError = vi.fn();
  const intl = ours.createIntl({ locale: 'de', messages: { m: '{name}' }, onError });
  intl.formatMessage({ id: 'absent' });
  intl.formatMessage({ id: 'm' });
  const [[absent], [broken]] = onError.mock.calls;
  expect(absent).toBeInstanceOf(ours.MissingTranslationError);
  expect(absent.descriptor).toEqual({ id: 'absent' });
  expect(broken).toBeInstanceOf(ours.MessageFormatError);
  expect(broken.message).toMatch(/"m".*"name"/);
  expect(() => intl.formatMessage({ defaultMessage: 'x' })).toThrow('needs an id');
});

it('names what it does not support', () => {
  const onWarn = vi.fn();
  const intl = ours.createIntl({ locale: 'en', messages: { m: 'x' }, onWarn });
  intl.formatMessage({ id: 'm' }, {}, { requiresOtherClause: false });
  intl.formatMessage({ id: 'm' }, {}, { requiresOtherClause: false });
  expect(onWarn.mock.calls).toEqual([[expect.stringContaining('"requiresOtherClause"')]]);
  expect(() => intl.formatters.getMessageFormat('x')).toThrow('formatters.getMessageFormat');
});
