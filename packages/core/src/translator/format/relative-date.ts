import { bindDate } from '../../message/functions/date.ts';
import { intlFunction } from '../../message/intl.ts';
import { clockAt, readMoment, type Moment } from '../../message/moment.ts';
import type { AnyTranslator } from '../translator.ts';
import { attempt } from './attempt.ts';

/** The options of `formatRelativeDate`. */
export interface RelativeDateOptions extends Intl.RelativeTimeFormatOptions {
  /** What to count. By default days up to 6, then weeks up to 3, months up to 11, and years. */
  unit?: 'day' | 'month' | 'year';
}

const DAY = 86_400_000;

/** How many midnights, month ends and new years lie between two clock readings. */
function distances(from: Date, to: Date): Record<'day' | 'month' | 'year', number> {
  const year = to.getUTCFullYear() - from.getUTCFullYear();
  return {
    day: Math.floor(+to / DAY) - Math.floor(+from / DAY),
    month: year * 12 + to.getUTCMonth() - from.getUTCMonth(),
    year,
  };
}

/** "Yesterday", "in 3 days", "last month": by the calendar in the translator's time zone. */
export function formatRelativeDate(
  t: AnyTranslator,
  value: Moment,
  { unit, ...style }: RelativeDateOptions = {},
): string {
  return attempt(t, [value], (context, call) => {
    const { timeZone, locale } = context;
    const formatAs = (numeric: string): ReturnType<typeof intlFunction<string>> =>
      intlFunction(context, 'RelativeTimeFormat', { ...style, numeric }, locale);
    const format = formatAs(style.numeric ?? 'auto');
    if (!format) return bindDate(undefined, context)(value, {}, call) as string;

    const [time] = readMoment(value, timeZone, true);
    const distance = distances(
      new Date(clockAt(call.now(), timeZone)),
      new Date(clockAt(time, timeZone)),
    );
    const days = Math.abs(distance.day);
    // "Last week" depends on the day that a week starts with, which not every engine tells.
    if (!unit && days >= 7 && days < 28)
      return formatAs('always')!(Math.trunc(distance.day / 7), 'week');
    const counted = unit ?? (days < 7 ? 'day' : Math.abs(distance.month) < 12 ? 'month' : 'year');
    return format(distance[counted], counted);
  });
}
