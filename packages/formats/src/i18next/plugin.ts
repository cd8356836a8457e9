import {
  intlFunction,
  missing,
  type FunctionBinder,
  type Json,
  type Msg,
  type Plugin,
  type Values,
} from '@loquo/core';
import { fieldOf } from '../shared/field.ts';
import { i18nextKeysPlugin } from './keys-plugin.ts';
import { selectForm, type PluralStep } from './version-3-form.ts';

/** The values that `$t(key, {…})` sets. */
export type NestedValues = {
  fixed: Record<string, Json>;
  /** Texts with the call's own values in them: every second piece is a value's dotted name. */
  filled: Record<string, string[]>;
};

function fill(pieces: string[], values: Values): unknown {
  const parts = pieces.map((piece, index) => {
    const value = index % 2 ? piece.split('.').reduce(fieldOf, values) : piece;
    if (value === undefined) throw missing('value', piece);
    return value;
  });
  // A value that stands alone keeps its type.
  return parts.length === 3 && !parts[0] && !parts[2] ? parts[1] : parts.join('');
}

function override(values: Values, argument: Json | undefined): Values {
  const { fixed, filled } = argument as NestedValues;
  const entries = Object.entries(filled).map(([name, pieces]) => [name, fill(pieces, values)]);
  return { ...values, ...fixed, ...Object.fromEntries(entries) };
}

const bindComputedKey: FunctionBinder =
  (argument, { has, pack }) =>
  (key, values) =>
    has(key as string)
      ? ({ $msg: key as string, values: override(values, argument), pack } satisfies Msg)
      : key;

/** The options of a format: the call's `formatParams` for the value win, then the call's own, then the message's. */
function optionsOf(
  argument: Json | undefined,
  values: Values,
  names: string[],
): Record<string, unknown> {
  const { valueName = '', ...written } = argument as Record<string, string>;
  const params = fieldOf(fieldOf(values, 'formatParams'), valueName) as object | undefined;
  const given = names.map((name) => [name, fieldOf(values, name) ?? written[name]]);
  return { ...written, ...Object.fromEntries(given), ...params };
}

const bindRelativeTime: FunctionBinder = (argument, context) => (value, values) => {
  const { range, ...options } = optionsOf(argument, values, ['range', 'numeric', 'style']);
  const format = intlFunction(context, 'RelativeTimeFormat', options);
  return format?.(value, range) ?? `${String(value)} ${String(range)}`;
};

/** `{{price, currency}}`, whose currency the call names. */
const bindCurrency: FunctionBinder = (argument, context) => (value, values) => {
  const options = optionsOf(argument, values, ['currency']);
  if (options.currency === undefined) throw missing('value', 'currency');
  return intlFunction(context, 'NumberFormat', { ...options, style: 'currency' })?.(value) ?? value;
};

/** A format of the app's own is the function of that name. Without one, the value stays as it is. */
const bindCustomFormat: FunctionBinder = (argument, context) => {
  const [name, options] = argument as [string, string?];
  return context.findFunction(name)?.(options, context) ?? ((value) => value);
};

function createPlugin(): Plugin {
  return {
    ...i18nextKeysPlugin,
    functions: {
      ...i18nextKeysPlugin.functions,
      'i18next-path': (names) => (value) => (names as string[]).reduce(fieldOf, value),
      'i18next-values': (argument) => (values) => override(values as Values, argument),
      'i18next-nest': bindComputedKey,
      'i18next-plural': (steps) => (count) => selectForm(steps as PluralStep[], Number(count)),
      'i18next-currency': bindCurrency,
      'i18next-relative': bindRelativeTime,
      'i18next-format': bindCustomFormat,
    },
  };
}

/** What i18next messages have beyond ICU. A bundler would keep a spread, but drops this call. */
export const i18nextPlugin: Plugin = /* @__PURE__ */ createPlugin();
