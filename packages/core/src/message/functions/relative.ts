import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { bindDate, toDate } from './date.ts';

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
  // It is a phrase of the sentence, so it follows the message's language.
  // Words such as "yesterday" speak of the calendar, which elapsed time does not tell. "Now" is safe.
  const format = intlFunction(context, 'RelativeTimeFormat', options, context.locale);
  const formatInWords = intlFunction(
    context,
    'RelativeTimeFormat',
    {
      ...options,
      numeric: 'auto',
    },
    context.locale,
  );
  if (!format || !formatInWords) return bindDate(undefined, context);

  return (value, _values, call) => {
    const elapsed = (Number(toDate(value)) - call.now()) / 1000;
    for (const [unit, seconds, limit] of UNITS) {
      const count = Math.round(Math.abs(elapsed) / seconds);
      if (count < limit)
        return count ? format(count * Math.sign(elapsed), unit) : formatInWords(0, unit);
    }
    throw new RangeError('Invalid time value');
  };
};

/** `{when, relative}`. */
export const relativePlugin: FunctionPlugin = { functions: { relative: bindRelative } };
