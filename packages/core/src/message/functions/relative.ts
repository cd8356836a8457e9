import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { readMoment } from '../moment.ts';
import { bindDate } from './date.ts';

/** Each unit, its length in seconds, and the count at which the next takes over. */
const UNITS: [unit: string, seconds: number, limit: number][] = [
  ['second', 1, 60],
  ['minute', 60, 60],
  ['hour', 3600, 24],
  ['day', 86_400, 7],
  ['week', 604_800, 5],
  ['month', 2_629_800, 12],
  ['year', 31_557_600, Infinity],
];

export const bindRelative: FunctionBinder = (argument, context) => {
  const options =
    typeof argument === 'string' ? { style: argument } : (argument as object | undefined);
  // Words such as "yesterday" speak of the calendar, which elapsed time does not tell. "Now" is safe.
  const [format, formatInWords] = [options, { ...options, numeric: 'auto' }].map((style) =>
    // It is a phrase of the sentence, so it follows the message's language.
    intlFunction(context, 'RelativeTimeFormat', style, context.locale),
  );
  if (!format) return bindDate(undefined, context);

  return (value, _values, call) => {
    const elapsed = (readMoment(value, context.timeZone, true)[0] - call.now()) / 1000;
    const countOf = (seconds: number): number => Math.round(Math.abs(elapsed) / seconds);
    const [unit, seconds] = UNITS.find(([, length, limit]) => !(countOf(length) >= limit))!;
    const count = countOf(seconds);
    // An invalid date counts NaN seconds, on which `Intl` throws.
    return count ? format(count * Math.sign(elapsed), unit) : formatInWords!(count, unit);
  };
};

/** `{when, relative}`. */
export const relativePlugin: FunctionPlugin = { functions: { relative: bindRelative } };
