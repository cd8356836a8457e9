/**
 * Builds a duration from numbers with units and a list, as `Intl.DurationFormat` is specified to.
 * It does so also where the engine has that class, since a server on Node 20 has not, and its HTML
 * must match.
 */
import type { FormatContext } from '../../message/context.ts';
import { intlFunction } from '../../message/intl.ts';
import type { AnyTranslator } from '../translator.ts';
import { attempt } from './attempt.ts';

const UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
] as const;

type Unit = (typeof UNITS)[number];

/** Whole numbers of one sign, as in a `Temporal.Duration`. */
export type Duration = { readonly [Name in Unit as `${Name}s`]?: number };

/** The options of `formatDuration`. */
export interface DurationOptions {
  /** "1 hour, 5 minutes", "1 hr, 5 min" (the default), "1h 5m" or "1:05:00". */
  style?: 'long' | 'short' | 'narrow' | 'digital';
  /** In the digital style, `'auto'` leaves out zero hours: "05:00". */
  hoursDisplay?: 'always' | 'auto';
}

type Amounts = Record<Unit, number>;

type FormatNumber = (value: number, options: Intl.NumberFormatOptions) => string;

/** From a second on, the milliseconds are rounded away. A clock counts hours past 24. */
function fromMilliseconds(time: number, isClock: boolean): Duration {
  if (Math.abs(time) < 999.5 && !isClock) return { milliseconds: Math.round(time) };
  const seconds = Math.sign(time) * Math.round(Math.abs(time) / 1000);
  const hours = Math.trunc(seconds / 3600);
  return {
    days: isClock ? 0 : Math.trunc(hours / 24),
    hours: isClock ? hours : hours % 24,
    minutes: Math.trunc(seconds / 60) % 60,
    seconds: seconds % 60,
  };
}

function amountsOf(duration: Duration): [Amounts, isNegative: boolean] {
  const amounts = UNITS.map((unit) => duration[`${unit}s`] ?? 0);
  const isNegative = amounts.some((amount) => amount < 0);
  if (
    UNITS.every((unit) => duration[`${unit}s`] === undefined) ||
    !amounts.every((amount) => Number.isInteger(amount) && !(isNegative && amount > 0))
  ) {
    throw new RangeError(
      'A duration is milliseconds, or whole numbers of one sign such as { hours: 2 }',
    );
  }
  const entries = UNITS.map((unit, index) => [unit, Math.abs(amounts[index]!)]);
  return [Object.fromEntries(entries) as Amounts, isNegative];
}

/** Finnish and a few others write 1.05.00. */
function timeSeparator(context: FormatContext, locale: string): string {
  const options = { minute: '2-digit', second: '2-digit', timeZone: 'UTC' };
  return intlFunction(context, 'DateTimeFormat', options, locale)?.(0).includes('.') ? '.' : ':';
}

function clockFields(amounts: Amounts, showsHours: boolean, formatNumber: FormatNumber): string[] {
  const { hour, minute, second, millisecond, microsecond, nanosecond } = amounts;
  const padded = { useGrouping: false, minimumIntegerDigits: 2, maximumFractionDigits: 9 };
  return [
    ...(showsHours ? [formatNumber(hour, { useGrouping: false })] : []),
    formatNumber(minute, padded),
    formatNumber(second + millisecond / 1e3 + microsecond / 1e6 + nanosecond / 1e9, padded),
  ];
}

/** "1 hr, 5 min", from milliseconds, `{ hours: 1, minutes: 5 }` or a `Temporal.Duration`. */
export function formatDuration(
  t: AnyTranslator,
  duration: number | Duration,
  { style = 'short', hoursDisplay }: DurationOptions = {},
): string {
  return attempt(t, [duration], (context) => {
    // It is made of words, so it follows the language of the text.
    const { locale } = context;
    const isClock = style === 'digital';
    const width = isClock ? 'short' : style;
    const [amounts, isNegative] = amountsOf(
      typeof duration === 'number' ? fromMilliseconds(duration, isClock) : duration,
    );

    let sign = isNegative ? -1 : 1;
    const formatNumber: FormatNumber = (amount, options) => {
      const value = amount * sign;
      // Only the first number shows the sign.
      sign = 1;
      return (
        intlFunction(context, 'NumberFormat', options, locale)?.(value) ??
        `${value} ${options.unit ?? ''}`.trim()
      );
    };
    const inWords = (unit: Unit): string =>
      formatNumber(amounts[unit], { style: 'unit', unit, unitDisplay: width });

    const wordUnits = isClock ? UNITS.slice(0, UNITS.indexOf('hour')) : UNITS;
    const items = wordUnits.filter((unit) => amounts[unit]).map(inWords);
    if (isClock) {
      const fields = clockFields(
        amounts,
        hoursDisplay !== 'auto' || amounts.hour > 0,
        formatNumber,
      );
      items.push(fields.join(timeSeparator(context, locale)));
    }
    if (!items.length) return inWords('second');
    const list = intlFunction(context, 'ListFormat', { type: 'unit', style: width }, locale);
    return list?.(items) ?? items.join(', ');
  });
}
