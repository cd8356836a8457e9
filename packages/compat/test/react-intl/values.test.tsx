import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareCall, compareTree, ours, theirs } from './support.tsx';

const FORMATS = {
  date: { own: { year: 'numeric', timeZone: 'UTC' } },
  time: { own: { second: 'numeric' } },
  dateTimeRange: { own: { month: 'long' } },
  number: { own: { style: 'percent' } },
  relative: { own: { style: 'narrow' } },
};

const someOf = (choices) =>
  fc.record(
    Object.fromEntries(
      Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)]),
    ),
    { requiredKeys: [] },
  );
const format = ['own', 'own', 'unknown'];
const moment = fc.constantFrom(0, -1, 1e12, new Date(1.5e12), '2020-01-02', '', 'no date', NaN);
const dateOptions = fc.oneof(
  someOf({
    format,
    year: ['numeric'],
    month: ['long', '2-digit'],
    hour: ['2-digit'],
    second: ['numeric'],
    hour12: [true, false],
    timeZone: ['America/Lima', undefined],
    timeZoneName: ['short'],
  }),
  someOf({ dateStyle: ['short', 'full'], timeStyle: ['short', 'wrong'] }),
);
const number = fc.constantFrom(0, -1, 1, 2, 3, 1234.567, 1e21, 5n, '12.50', NaN, null, undefined);
const numberOptions = someOf({
  format,
  style: ['currency', 'percent', 'unit'],
  currency: ['EUR'],
  unit: ['byte'],
  notation: ['compact'],
  maximumFractionDigits: [0, 3],
  signDisplay: ['always'],
  useGrouping: [false],
});
const list = fc.shuffledSubarray(['a', 'b', 1, null, <i key="i" />]);
const listOptions = someOf({ type: ['disjunction', 'unit'], style: ['narrow'] });

/** By the component's name: the values and the options of its method. */
const KINDS = {
  Date: [moment, dateOptions],
  Time: [moment, dateOptions],
  DateParts: [moment, dateOptions],
  TimeParts: [moment, dateOptions],
  Number: [number, numberOptions],
  NumberParts: [number, numberOptions],
  List: [list, listOptions],
  ListParts: [list, listOptions],
  DisplayName: [
    fc.constantFrom('US', 'de', 'en-US', 'XY', 'EUR', '!!'),
    someOf({ type: ['region', 'language', 'currency'], fallback: ['none'], style: ['short'] }),
  ],
};

const config = fc.record(
  {
    locale: fc.constantFrom('en', 'de', 'ar-EG', 'ja'),
    formats: fc.constant(FORMATS),
    timeZone: fc.constant('Asia/Tokyo'),
    textComponent: fc.constantFrom('span', null),
  },
  { requiredKeys: ['locale'] },
);

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 60 });

it.each(Object.keys(KINDS))('formats a %s as react-intl does, by method and component', (kind) => {
  const method = `format${kind.replace('Parts', 'ToParts')}`;
  const children = kind.endsWith('Parts')
    ? (parts) => parts.map(({ type }) => type).join()
    : undefined;
  holds(config, ...KINDS[kind], (settings, value, options) => {
    compareCall(settings, (intl) => intl[method](value, options));
    compareTree(settings, ({ [`Formatted${kind}`]: Component }) => (
      <Component {...options} value={value} children={children} />
    ));
  });
});

it('formats a range of dates as react-intl does', () => {
  holds(config, moment, moment, dateOptions, (settings, from, to, options) => {
    compareCall(settings, (intl) => intl.formatDateTimeRange(from, to, options));
    compareTree(settings, (library) => (
      <library.FormattedDateTimeRange {...options} {...{ from, to }} />
    ));
  });
});

it('formats a relative time as react-intl does', () => {
  const value = fc.constantFrom(0, -1, 1.5, 59.6, -90, -3599, 1e7);
  const unit = fc.constantFrom(undefined, '', 'minute', 'hour', 'days', 'wrong');
  const options = someOf({ format, numeric: ['auto'], style: ['short'] });
  holds(config, value, unit, options, (settings, value, unit, options) => {
    compareCall(settings, (intl) => intl.formatRelativeTime(value, unit, options));
    compareTree(settings, (library) => (
      <library.FormattedRelativeTime {...options} {...{ value, unit }} />
    ));
  });
});

it('picks a plural form as react-intl does', () => {
  const props = someOf({
    type: ['ordinal', 'wrong'],
    one: ['one', ''],
    two: [<b />],
    few: ['few'],
  });
  holds(config, fc.nat(4), props, (settings, value, given) => {
    compareCall(settings, (intl) => intl.formatPlural(value, { type: given.type }));
    compareTree(settings, (library) => (
      <library.FormattedPlural {...given} value={value} other="other" />
    ));
  });
});

it('formats a duration as react-intl does, or says that Intl cannot', () => {
  compareCall({}, (intl) => [
    intl.formatDuration({ hours: 1 }),
    intl.formatDurationToParts({ hours: 1 }),
  ]);
});

it('reports a missing or unknown locale as react-intl does', () => {
  expect(compareCall({ locale: undefined }, (intl) => intl.locale).faults).toEqual([
    'INVALID_CONFIG',
  ]);
  expect(compareCall({ locale: 'xx' }, (intl) => intl.locale).faults).toEqual(['MISSING_DATA']);
});

it('has every export, method and setting of react-intl', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(theirs)));
  const [actual, expected] = [ours, theirs].map(({ createIntl }) => createIntl({ locale: 'en' }));
  const unset = ['timeZone', 'defaultRichTextElements', 'onWarn'];
  expect([...Object.keys(actual), ...unset].sort()).toEqual(Object.keys(expected).sort());
  expect(Object.keys(actual.formatters).sort()).toEqual(Object.keys(expected.formatters).sort());
  expect(actual.formatters.getNumberFormat('de', { style: 'percent' }).format(1)).toBe(
    '100\u00a0%',
  );
});
