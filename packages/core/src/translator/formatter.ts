import { createCall, type FunctionBinder } from '../message/context.ts';
import { bindDate, bindTime } from '../message/functions/date.ts';
import { bindFileSize } from '../message/functions/file-size.ts';
import { bindList } from '../message/functions/list.ts';
import { bindNumber } from '../message/functions/number.ts';
import { bindRelative } from '../message/functions/relative.ts';
import type { Json } from '../message/model.ts';
import type { Msg } from '../message/values.ts';
import { locate } from '../shared/errors.ts';
import { inner } from '../shared/inner.ts';
import { valueToText } from '../shared/value-text.ts';
import type { AnyTranslator } from './translator.ts';

type Numeric = number | bigint;
type Moment = Date | number | string;

/**
 * Formats values outside messages. A style is a name, built in or from `formats`, or `Intl` options.
 * A value that cannot be formatted is reported and printed as it is.
 */
export interface Formatter {
  readonly number: (value: Numeric, style?: string | Intl.NumberFormatOptions) => string;
  /** 0.25 is 25%. */
  readonly percent: (value: Numeric, options?: Intl.NumberFormatOptions) => string;
  readonly currency: (
    value: Numeric,
    currency: string,
    options?: Intl.NumberFormatOptions,
  ) => string;
  /** In powers of 1,000. */
  readonly fileSize: (bytes: Numeric) => string;
  readonly date: (value: Moment, style?: string | Intl.DateTimeFormatOptions) => string;
  readonly time: (value: Moment, style?: string | Intl.DateTimeFormatOptions) => string;
  /** The time from the translator's clock to `value`, in the unit that suits it. */
  readonly relativeTime: (value: Moment, options?: Intl.RelativeTimeFormatOptions) => string;
  readonly list: (items: readonly (string | Msg)[], options?: Intl.ListFormatOptions) => string;
}

/** Given options that name no field, `Intl` would show a date. */
function withTime(style?: string | Intl.DateTimeFormatOptions): string | object | undefined {
  if (typeof style !== 'object') return style;
  const namesField = Object.keys(style).some((name) =>
    /^(hour|minute|second|dayPeriod|.*Style)$/.test(name),
  );
  return namesField ? style : { hour: 'numeric', minute: 'numeric', second: 'numeric', ...style };
}

/** The formatter for a translator's format locale, time zone, clock and named formats. */
export function createFormatter(t: AnyTranslator): Formatter {
  const { resolver, now, locale } = inner(t);

  function apply(bind: FunctionBinder, value: unknown, style?: string | object): string {
    if (value == null) return '';
    try {
      return bind(style as Json | undefined, resolver)(value, {}, createCall(now)) as string;
    } catch (thrown) {
      resolver.report(locate(thrown, { locale }));
      return valueToText(value);
    }
  }

  return {
    number: (value, style) => apply(bindNumber, value, style),
    percent: (value, options) => apply(bindNumber, value, { ...options, style: 'percent' }),
    currency: (value, currency, options) =>
      apply(bindNumber, value, { ...options, style: 'currency', currency }),
    fileSize: (bytes) => apply(bindFileSize, bytes),
    date: (value, style) => apply(bindDate, value, style),
    time: (value, style) => apply(bindTime, value, withTime(style)),
    relativeTime: (value, options) => apply(bindRelative, value, options),
    list: (items, options) => apply(bindList, items, options),
  };
}
