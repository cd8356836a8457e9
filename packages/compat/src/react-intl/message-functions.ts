/** How react-intl shows a value inside a message. `read-message.ts` says how these are called. */
import {
  DATE_STYLES,
  intlFunction,
  missing,
  numberPlugin,
  own,
  TIME_STYLES,
  type BindContext,
  type BoundFunction,
  type FunctionBinder,
  type Json,
  type RenderContext,
} from '@loquo/core';
import type { CustomFormats } from './types.ts';

type Kind = 'number' | 'date' | 'time';
type Style = Json | undefined;

const BUILT_IN: Record<Kind, Readonly<Record<string, object>>> = {
  number: {
    integer: { maximumFractionDigits: 0 },
    currency: { style: 'currency' },
    percent: { style: 'percent' },
  },
  date: DATE_STYLES,
  time: TIME_STYLES,
};

/** A named format adds to the built-in one of its name, and only a named format gets the time zone. */
function optionsOf(kind: Kind, style: Style, { formats, timeZone }: BindContext): object {
  style ??= kind === 'time' ? 'medium' : {};
  if (typeof style !== 'string') return style as object;
  const builtIn = own(BUILT_IN[kind], style);
  const custom = own<object>(formats?.[kind], style);
  return builtIn || custom ? { timeZone, ...builtIn, ...custom } : {};
}

const bindMoment =
  (kind: Kind): FunctionBinder =>
  (style, context) => {
    const format = intlFunction(context, 'DateTimeFormat', optionsOf(kind, style, context))!;
    return (value) => format(value);
  };

export const FORMAT_FUNCTIONS: Readonly<Record<string, FunctionBinder>> = {
  number: (style, context) =>
    numberPlugin.functions!.number!(optionsOf('number', style, context) as Json, context),
  date: /* @__PURE__ */ bindMoment('date'),
  time: /* @__PURE__ */ bindMoment('time'),
};

/** Anything but text is wrapped, so that the interpreter passes it on as a part. So is a blank. */
const show: BoundFunction = (value) => {
  if (value && typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  return { node: value || '' };
};

/** To the interpreter, `undefined` would be a missing value. */
const chooseBy: BoundFunction = (value) => (value === undefined ? 'undefined' : value);

const findFunction =
  (kind: string): FunctionBinder =>
  (argument, context) => {
    const [name, style] = argument as [string, Style];
    const apply = FORMAT_FUNCTIONS[kind]?.(style, context) ?? (kind === 'value' ? show : chooseBy);
    return (_nothing, values, call) => {
      if (!(name in values)) throw missing('value', name);
      return apply((values as Record<string, unknown>)[name], values, call);
    };
  };

export function createRenderContext(
  locale: string,
  formats: CustomFormats,
  timeZone: string | undefined,
): RenderContext {
  // Without references and plug-ins, the interpreter needs no more than this.
  const context: Partial<RenderContext> = {
    locale,
    formatLocale: locale,
    formats,
    timeZone,
    findFunction,
    functions: new WeakMap(),
    pluralRules: {},
    // `createIntl` reports a locale that `Intl` lacks.
    reportMissingIntl() {},
  };
  return context as RenderContext;
}
