import type { BoundFunction, FormatContext, FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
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

/** A date that went through JSON is a string. */
export function toDate(value: unknown): unknown {
  return typeof value === 'string' ? new Date(value) : value;
}

function bindDateTime(options: Options | undefined, context: FormatContext): BoundFunction {
  const format = intlFunction(context, 'DateTimeFormat', {
    timeZone: context.timeZone,
    ...options,
  });
  return format
    ? (value) => format(toDate(value))
    : (value) => new Date(value as number).toISOString();
}

export const bindDate: FunctionBinder = (argument, context) =>
  bindDateTime(styleOf(argument, context.formats?.date, DATE_STYLES), context);

export const bindTime: FunctionBinder = (argument, context) =>
  bindDateTime(styleOf(argument ?? 'medium', context.formats?.time, TIME_STYLES), context);

/** `{d, date}` and `{d, time}`. */
export const datePlugin: FunctionPlugin = { functions: { date: bindDate, time: bindTime } };
