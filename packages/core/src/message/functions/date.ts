import { memoize } from '../../shared/memoize.ts';
import type { BoundFunction, FormatContext, FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { readMoment, type ZonedTime } from '../moment.ts';
import { styleOf } from './style.ts';

type Options = Intl.DateTimeFormatOptions;

export const DATE_STYLES: Record<string, Options> = {
  short: { year: '2-digit', month: 'numeric', day: 'numeric' },
  medium: { year: 'numeric', month: 'short', day: 'numeric' },
  long: { year: 'numeric', month: 'long', day: 'numeric' },
  full: { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
};

const ZONED_TIME: Options = {
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
  timeZoneName: 'short',
};

export const TIME_STYLES: Record<string, Options> = {
  short: { hour: 'numeric', minute: 'numeric' },
  medium: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  long: ZONED_TIME,
  full: ZONED_TIME,
};

/** Makes the function that reads values for a style. */
export function readerFor(style: Options, context: FormatContext): (value: unknown) => ZonedTime {
  const showsZone = style.timeZoneName ?? /long|full/.test(style.timeStyle!);
  return (value) => readMoment(value, context.timeZone, showsZone, style.timeZone);
}

function bindDateTime(style: Options, context: FormatContext): BoundFunction {
  const formatIn = memoize((timeZone: string | undefined) =>
    intlFunction(context, 'DateTimeFormat', { ...style, timeZone }),
  );
  const read = readerFor(style, context);
  return (value) => {
    const [time, zone] = read(value);
    return formatIn(zone)?.(time) ?? new Date(time).toISOString();
  };
}

export const bindDate: FunctionBinder = (argument, context) =>
  bindDateTime(styleOf(argument, context.formats?.date, DATE_STYLES), context);

export const bindTime: FunctionBinder = (argument, context) =>
  bindDateTime(styleOf(argument ?? 'medium', context.formats?.time, TIME_STYLES), context);

/** `{d, date}` and `{d, time}`. */
export const datePlugin: FunctionPlugin = { functions: { date: bindDate, time: bindTime } };
