import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { isMsg } from '../values.ts';

export const bindList: FunctionBinder = (argument, context) => {
  const options =
    typeof argument === 'string' ? { type: argument } : (argument as object | undefined);
  // "And" is a word of the sentence, so it follows the message's language.
  const format = intlFunction(context, 'ListFormat', options, context.locale);
  return (value, _values, call) => {
    const items = [value].flat().map((item) => {
      if (isMsg(item)) return context.expand(item, call, false);
      return context.isolate ? `\u2068${String(item)}\u2069` : String(item);
    });
    return format?.(items) ?? items.join(', ');
  };
};

/** `{names, list}` and `{names, list, disjunction}`. */
export const listPlugin: FunctionPlugin = { functions: { list: bindList } };
