import type { FunctionBinder } from '../../message/context.ts';
import { bindDate, bindTime } from '../../message/functions/date.ts';
import { bindFileSize } from '../../message/functions/file-size.ts';
import { bindList } from '../../message/functions/list.ts';
import { bindNumber } from '../../message/functions/number.ts';
import type { Json } from '../../message/model.ts';
import type { Moment } from '../../message/moment.ts';
import type { Output, ValuePart } from '../../message/parts.ts';
import type { Msg } from '../../message/values.ts';
import type { AnyTranslator } from '../translator.ts';
import { attempt } from './attempt.ts';
import { formatRelativeTime } from './relative-time.ts';

type Numeric = number | bigint;

/**
 * Formats values outside messages. A style is a name, built in or from `formats`, or `Intl` options.
 * A value that cannot be formatted is reported and printed as it is.
 */
export interface Formatter<Nodes = unknown> {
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
  readonly list: {
    (items: Iterable<string | Numeric | Msg>, options?: Intl.ListFormatOptions): string;
    /** Objects, such as elements, keep their place between the words. */
    (items: Iterable<unknown>, options?: Intl.ListFormatOptions): string | Nodes;
  };
}

/** Given options that name no field, `Intl` would show a date. */
function withTime(style?: string | Intl.DateTimeFormatOptions): string | object | undefined {
  if (!style || typeof style !== 'object') return style;
  const namesField = Object.entries(style).some(
    ([name, value]) => value && /^(hour|minute|second|dayPeriod|.*Style)$/.test(name),
  );
  return namesField ? style : { ...style, hour: 'numeric', minute: 'numeric', second: 'numeric' };
}

/** `join` makes one node of the words and the objects of a list. */
export function createJoiningFormatter<Nodes>(
  t: AnyTranslator,
  join: (nodes: unknown[]) => Nodes,
): Formatter<Nodes> {
  const apply = (bind: FunctionBinder, value: unknown, style?: string | object): string =>
    attempt(t, [value], (context, call) => bind(style as Json, context)(value, {}, call) as string);

  const list = (items: Iterable<unknown>, options?: object): string | Nodes =>
    attempt(t, [items], (context, call) => {
      // A message's tags stay as written, as they do in `t`, since no components are at hand.
      const plain: typeof context = {
        ...context,
        expand: (message) => context.expand(message, call, false),
      };
      const output = bindList(options as Json, plain)(items, {}, { ...call, rich: true }) as Output;
      if (typeof output === 'string') return output;
      return join(output.map((part) => (part as ValuePart).value ?? part));
    });

  return {
    number: (value, style) => apply(bindNumber, value, style),
    percent: (value, options) => apply(bindNumber, value, { ...options, style: 'percent' }),
    currency: (value, currency, options) =>
      apply(bindNumber, value, { ...options, style: 'currency', currency }),
    fileSize: (bytes) => apply(bindFileSize, bytes),
    date: (value, style) => apply(bindDate, value, style),
    time: (value, style) => apply(bindTime, value, withTime(style)),
    relativeTime: (value, options) => formatRelativeTime(t, value, options),
    list: list as Formatter<Nodes>['list'],
  };
}

/** The formatter for a translator's format locale, time zone, clock and named formats. */
export function createFormatter(t: AnyTranslator): Formatter<unknown[]> {
  return createJoiningFormatter(t, (nodes) => nodes);
}
