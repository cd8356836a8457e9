import { createFormatter, formatDateRange, formatRelativeDate } from 'loquo';
import { Temporal } from 'temporal-polyfill';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { format, setUp } from './support.ts';

const ZONES = [
  'America/Los_Angeles',
  'Pacific/Kiritimati',
  'Pacific/Apia',
  'America/Sao_Paulo',
  'Asia/Kathmandu',
  'UTC',
];
const translatorOf = (options, locale = 'en') =>
  setUp({ [locale]: {} }, options).i18n.translator(locale);

afterEach(() => vi.unstubAllEnvs());

/** Every pairing of the machine's zone and the app's, which may have none. */
function inEveryZone(check) {
  for (const machine of ZONES.slice(0, 2)) {
    vi.stubEnv('TZ', machine);
    for (const timeZone of [...ZONES, undefined]) check(timeZone);
  }
}

describe('a date or time without an offset', () => {
  it.each([
    ['2025-06-21', '{d, date, long}', 'June 21, 2025'],
    ['2025-06', '{d, date, ::yMMMM}', 'June 2025'],
    ['1850-01-01', '{d, date, long}', 'January 1, 1850'],
    // Samoa skipped this day, and Los Angeles this hour.
    ['2011-12-30', '{d, date, long}', 'December 30, 2011'],
    ['2025-03-09T02:30', '{d, time, ::Hm}', '02:30'],
    ['2025-06-21T09:00', '{d, time, ::Hm}', '09:00'],
    ['2025-06-21 23:59:59.999999', '{d, date, ::MdHms}', '6/21, 23:59:59'],
    ['09:05', '{d, time, ::Hm}', '09:05'],
    [Temporal.PlainDate.from('2025-06-21'), '{d, date, long}', 'June 21, 2025'],
    [Temporal.PlainDate.from('2025-06-21').withCalendar('gregory'), '{d, date}', '6/21/2025'],
    [Temporal.PlainDateTime.from('2025-06-21T09:00'), '{d, time, ::Hm}', '09:00'],
    [Temporal.PlainTime.from('09:05'), '{d, time, ::Hm}', '09:05'],
    [Temporal.PlainYearMonth.from('2025-06'), '{d, date, ::yMMMM}', 'June 2025'],
    [Temporal.PlainMonthDay.from('06-21'), '{d, date, ::MMMMd}', 'June 21'],
    [Temporal.PlainMonthDay.from('02-29'), '{d, date, ::MMMMd}', 'February 29'],
  ])('%s reads the same in every zone', (d, source, text) => {
    inEveryZone((timeZone) => expect(format(source, { d }, { timeZone })).toBe(text));
  });

  it.each([
    '2025-06-21T09:00:00.250',
    '2025-03-09T03:30',
    '2025-11-02T00:30',
    '2025-11-02T05:00',
    '1850-01-01',
  ])("%s is in the app's zone where the zone matters", (d) => {
    for (const timeZone of ZONES) {
      const time = Temporal.PlainDateTime.from(d).toZonedDateTime(timeZone).epochMilliseconds;
      const formatter = createFormatter(translatorOf({ timeZone, now: () => time - 5000 }));
      expect(formatter.relativeTime(d)).toBe('in 5 seconds');
      expect(formatter.time(d, 'long')).toBe(formatter.time(time, 'long'));
      expect(formatter.time(d, { timeStyle: 'full' })).toBe(
        formatter.time(time, { timeStyle: 'full' }),
      );
    }
  });
});

describe('an instant', () => {
  const time = Date.UTC(2025, 5, 21, 23, 30);
  const instant = Temporal.Instant.fromEpochMilliseconds(time);
  const formatter = createFormatter(
    translatorOf({ timeZone: 'Asia/Tokyo', now: () => time + 7_200_000 }, 'de'),
  );

  it.each([
    time,
    new Date(time),
    instant,
    '2025-06-21T23:30Z',
    '2025-06-22T01:30:00.000+02:00',
    { valueOf: () => time },
  ])("%s is shown in the app's zone", (value) => {
    expect(formatter.time(value, 'short')).toBe('08:30');
    expect(formatter.relativeTime(value)).toBe('vor 2 Stunden');
  });

  it.each(['America/New_York', '+05:30', 'UTC'])(
    'keeps a zone of its own, %s, unless the style names one',
    (zone) => {
      const zoned = instant.toZonedDateTimeISO(zone);
      const style = { dateStyle: 'long', timeStyle: 'short' };
      const expected = zoned.toPlainDateTime().toLocaleString('de', style);
      expect([formatter.date(zoned, style), formatter.date(zoned.toJSON(), style)]).toEqual([
        expected,
        expected,
      ]);
      expect(formatter.time(zoned, { timeZone: 'UTC' })).toBe('23:30:00');
      expect(formatter.relativeTime(zoned)).toBe('vor 2 Stunden');
    },
  );

  it('takes an option that is undefined as absent', () => {
    expect(formatter.time(0, { timeZone: undefined })).toBe('09:00:00');
    expect(formatter.time(0, { hour: undefined, timeStyle: undefined })).toBe('09:00:00');
    expect(formatter.date(time, { timeZone: undefined })).toBe('22.6.2025');
  });
});

it.each(['', 'soon', '2025-13-01', '25:00', Temporal.Duration.from('PT1H')])(
  'reports that "%s" is no date',
  (d) => {
    const { i18n, codes } = setUp({ en: { date: '{d, date}', relative: '{d, relative}' } });
    const t = i18n.translator('en');
    expect([t('date', { d }), t('relative', { d })]).toEqual([String(d), String(d)]);
    expect(codes()).toEqual(['format', 'format']);
  },
);

describe('formatDateRange', () => {
  const t = translatorOf({ timeZone: 'America/Los_Angeles' });
  const byIntl = (options, start, end) =>
    new Intl.DateTimeFormat('en', { timeZone: 'America/Los_Angeles', ...options }).formatRange(
      new Date(start),
      new Date(end),
    );

  it('shows days as they are written', () => {
    expect(formatDateRange(t, '2025-06-21', '2025-06-24', 'medium')).toBe(
      byIntl({ dateStyle: 'medium' }, '2025-06-21T20:00Z', '2025-06-24T20:00Z'),
    );
  });

  it("shows instants, and ends of two kinds, in the app's zone", () => {
    const expected = byIntl({ timeStyle: 'short' }, '2025-06-21T16:00Z', '2025-06-21T18:00Z');
    for (const start of [Date.UTC(2025, 5, 21, 16), '2025-06-21T09:00']) {
      expect(formatDateRange(t, start, '2025-06-21T18:00Z', { timeStyle: 'short' })).toBe(expected);
    }
  });

  it('reports an end that is no date', () => {
    const { i18n, codes } = setUp({});
    expect(formatDateRange(i18n.translator('en'), '2025-06-21', 'later')).toBe(
      '2025-06-21 – later',
    );
    expect(codes()).toEqual(['format']);
  });
});

describe('formatRelativeDate', () => {
  // Half past midnight on 10 March in New York, whose 9 March had 23 hours.
  const now = () => Date.UTC(2025, 2, 10, 4, 30);
  const t = translatorOf({ timeZone: 'America/New_York', now });

  it.each([
    ['2025-03-10T03:59Z', undefined, 'yesterday'],
    ['2025-03-11T03:59Z', undefined, 'today'],
    ['2025-03-09T00:00', undefined, 'yesterday'],
    ['2025-03-08T23:59', undefined, '2 days ago'],
    ['2025-03-11', undefined, 'tomorrow'],
    ['2025-03-17', undefined, 'in 1 week'],
    ['2025-02-11', undefined, '3 weeks ago'],
    ['2025-02-01', undefined, 'last month'],
    ['2024-04-01', undefined, '11 months ago'],
    ['2024-03-31', undefined, 'last year'],
    ['2025-02-01', { unit: 'day' }, '37 days ago'],
    ['2025-03-01', { unit: 'month' }, 'this month'],
    ['2025-03-09', { numeric: 'always' }, '1 day ago'],
  ])('words %s with %j as "%s"', (value, options, text) =>
    expect(formatRelativeDate(t, value, options)).toBe(text),
  );

  it("has each language's own words", () => {
    expect(formatRelativeDate(translatorOf({ timeZone: 'UTC', now }, 'de'), '2025-03-08')).toBe(
      'vorgestern',
    );
  });
});
