import { cached } from './memoize.ts';

/**
 * One value for every copy of loquo in a program, such as the app's and a component library's. The
 * copies then use each other's inner sides, so a change to those takes a new number in the symbol.
 */
export function acrossCopies<Value>(key: unknown, create: () => Value): Value {
  const scope = globalThis as Record<symbol, Map<unknown, Value>>;
  return cached((scope[Symbol.for('loquo.1')] ??= new Map()), key, create);
}
