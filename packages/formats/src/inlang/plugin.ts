import {
  datePlugin,
  intlFunction,
  missing,
  numberPlugin,
  own,
  type FunctionBinder,
  type Plugin,
} from '@loquo/core';

/** A formatter that the standard functions cannot stand in for. */
export type OpenFormat = {
  name: 'number' | 'date' | 'relativetime';
  fixed: Record<string, string | number | boolean>;
  /** The options that the call gives, each with the name of its value. */
  given: Record<string, string>;
};

const bindFormat: FunctionBinder = (argument, context) => (value, values, call) => {
  const { name, fixed, given } = argument as OpenFormat;
  const options = { ...fixed };
  for (const [option, source] of Object.entries(given)) {
    const setting = own(values as OpenFormat['fixed'], source);
    if (setting === undefined) throw missing('value', source);
    options[option] = setting;
  }
  const bind = (name === 'number' ? numberPlugin : datePlugin).functions![name];
  if (bind) return bind(options, context)(value, values, call);
  const { unit, ...style } = options;
  const format = intlFunction(context, 'RelativeTimeFormat', style, context.locale);
  return format?.(Number(value), unit as string) ?? `${String(value)} ${String(unit)}`;
};

/** `relativetime`, and options such as `currency=$code`. */
export const inlangPlugin: Plugin = { functions: { 'inlang-format': bindFormat } };
