import { capitalize } from '../../locale/capitalize.ts';
import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import type { Msg } from '../values.ts';

const bindMessageLookup: FunctionBinder =
  (_argument, { has, pack }) =>
  (key, values) =>
    has(String(key)) ? ({ $msg: String(key), values, pack } satisfies Msg) : key;

const bindCapitalize: FunctionBinder =
  (_argument, { locale }) =>
  (value) =>
    capitalize(String(value), locale);

/** `{field, message}` and `{field, capitalize}`. */
export const textPlugin: FunctionPlugin = {
  functions: { message: bindMessageLookup, capitalize: bindCapitalize },
};
