import { DATE_STYLES, readerFor } from '../../message/functions/date.ts';
import { applyScale, NUMBER_STYLES } from '../../message/functions/number.ts';
import { styleOf } from '../../message/functions/style.ts';
import { intlFunction } from '../../message/intl.ts';
import type { Json } from '../../message/model.ts';
import { readMoment, type Moment } from '../../message/moment.ts';
import type { AnyTranslator } from '../translator.ts';
import { attempt } from './attempt.ts';

/** "€3 – €5". The style is a number's: a name, or `Intl` options. */
export function formatNumberRange(
  t: AnyTranslator,
  start: number | bigint,
  end: number | bigint,
  style?: string | Intl.NumberFormatOptions,
): string {
  return attempt(t, [start, end], (context) => {
    const options = styleOf(style as Json, context.formats?.number, NUMBER_STYLES);
    const format = intlFunction(context, 'NumberFormat', options, undefined, 'formatRange');
    return format?.(applyScale(start, options), applyScale(end, options));
  });
}

/** "Jun 21 – 24, 2025". The style is a date's: a name, or `Intl` options, which may ask for times. */
export function formatDateRange(
  t: AnyTranslator,
  start: Moment,
  end: Moment,
  style?: string | Intl.DateTimeFormatOptions,
): string {
  return attempt(t, [start, end], (context) => {
    const options = styleOf(style as Json, context.formats?.date, DATE_STYLES);
    const read = readerFor(options, context);
    let [from, timeZone] = read(start);
    const [shownEnd, endZone] = read(end);
    let to = shownEnd;
    // A range has one zone. Ends of two kinds or zones meet in the style's or the translator's.
    if (timeZone !== endZone) {
      timeZone = options.timeZone ?? context.timeZone;
      [from] = readMoment(start, timeZone, true);
      [to] = readMoment(end, timeZone, true);
    }
    const zoned = { ...options, timeZone };
    return intlFunction(context, 'DateTimeFormat', zoned, undefined, 'formatRange')?.(from, to);
  });
}
