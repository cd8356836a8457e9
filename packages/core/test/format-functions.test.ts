import { DurationFormat } from '@formatjs/intl-durationformat';
import { formatDisplayName, formatDuration, formatNumberRange } from 'loquo';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { setUp } from './support.ts';

const translatorOf = (locale, options?) => setUp({ [locale]: {} }, options).i18n.translator(locale);

describe('formatNumberRange', () => {
  const price = { style: 'currency', currency: 'EUR' };
  const t = translatorOf('de', { formats: { number: { price } } });

  it.each([
    [3, 5],
    [5, 0],
    [5, 5],
    [0, 10n ** 20n],
  ])('gives what Intl gives for %s to %s', (start, end) => {
    expect(formatNumberRange(t, start, end, 'price')).toBe(
      new Intl.NumberFormat('de', price).formatRange(start, end),
    );
  });

  it('reports what it cannot format', () => {
    const { i18n, codes } = setUp({});
    expect(formatNumberRange(i18n.translator('en'), 1, NaN)).toBe('1 – NaN');
    expect(codes()).toEqual(['format']);
  });
});

describe('formatDuration', () => {
  const durations = [
    { hours: 1, minutes: 5 },
    { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7 },
    { minutes: 21, seconds: 2, milliseconds: 250 },
    Temporal.Duration.from('P2DT3H'),
  ];

  it.each(['en', 'de', 'ru', 'ja', 'fi', 'da', 'ar', 'fr-CA', 'ko'])(
    'agrees with a polyfill of Intl.DurationFormat in %s',
    (locale) => {
      for (const style of ['long', 'short', 'narrow', 'digital']) {
        for (const duration of durations) {
          expect(formatDuration(translatorOf(locale), duration, { style })).toBe(
            new DurationFormat(locale, { style }).format(duration),
          );
        }
      }
    },
  );

  it.each([
    [5_400_000, {}, '1 hr, 30 min'],
    [90_061_400, { style: 'narrow' }, '1d 1h 1m 1s'],
    [59_999, { style: 'long' }, '1 minute'],
    [250, {}, '250 ms'],
    [0, {}, '0 sec'],
    [-5_400_000, {}, '-1 hr, 30 min'],
    [90_061_000, { style: 'digital' }, '25:01:01'],
    [-61_000, { style: 'digital' }, '-0:01:01'],
    [61_000, { style: 'digital', hoursDisplay: 'auto' }, '01:01'],
  ])('shows %d ms with %j as %s', (time, options, text) =>
    expect(formatDuration(translatorOf('en'), time, options)).toBe(text),
  );

  it.each([NaN, Infinity, { hours: 1.5 }, { hours: 1, minutes: -1 }, { hour: 1 }, 'soon'])(
    'reports %j',
    (duration) => {
      const { i18n, codes } = setUp({});
      formatDuration(i18n.translator('en'), duration);
      expect(codes()).toEqual(['format']);
    },
  );
});

describe('formatDisplayName', () => {
  it.each([
    ['fr', 'language', 'Französisch'],
    ['pt_BR', 'language', 'Portugiesisch (Brasilien)'],
    ['sr@latin', 'language', 'Serbisch (Lateinisch)'],
    ['us', 'region', 'Vereinigte Staaten'],
    ['US', { type: 'region', style: 'short' }, 'USA'],
    ['JPY', 'currency', 'Japanischer Yen'],
    ['QQ', 'region', 'QQ'],
    ['QQ', { type: 'region', fallback: 'none' }, ''],
  ])('names %s as a %j', (code, type, name) =>
    expect(formatDisplayName(translatorOf('de'), code, type)).toBe(name),
  );

  it('reports what is no code', () => {
    const { i18n, codes } = setUp({});
    expect(formatDisplayName(i18n.translator('en'), 'no region', 'region')).toBe('no region');
    expect(codes()).toEqual(['format']);
  });
});
