import { valueToText } from '../shared/value-text.ts';
import type { BindContext, Call } from './context.ts';
import type { Output, Part } from './parts.ts';
import { isMsg } from './values.ts';

/** The arrays of parts that functions have made. No value from outside can pass for one. */
export const partLists = /* @__PURE__ */ new WeakSet<object>();

/** What a value shows as. `isForeignText` is text from outside the message, which may run the other way. */
export function outputOf(
  value: unknown,
  isForeignText: boolean,
  call: Call,
  context: BindContext,
): Output {
  if (typeof value !== 'string') {
    if (isMsg(value)) return context.expand(value, call, call.rich);
    if (call.rich && value && typeof value === 'object') {
      return partLists.has(value) ? (value as Part[]) : [{ value }];
    }
    value = valueToText(value ?? '');
  }
  return isForeignText && (call.isolate ?? context.isolate)
    ? `\u2068${value as string}\u2069`
    : (value as string);
}
