import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { styleOf } from './style.ts';

export interface NumberOptions extends Intl.NumberFormatOptions {
  /** Multiplies the value, as a skeleton's `scale` does. */
  scale?: number;
  /** Subtracted from the value, as a plural's `offset` is for `#`. */
  offset?: number;
}

const STYLES: Record<string, NumberOptions> = {
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
};

export const bindNumber: FunctionBinder = (argument, context) => {
  const {
    scale = 1,
    offset = 0,
    ...options
  } = styleOf<NumberOptions>(argument, context.formats?.number, STYLES) ?? {};
  const format = intlFunction(context, 'NumberFormat', options) ?? String;
  // Untouched, a bigint or a numeric string keeps all its digits.
  return (value) => format(scale === 1 && !offset ? value : (Number(value) - offset) * scale);
};

/** `{n, number}` and a plural's `#`. */
export const numberPlugin: FunctionPlugin = { functions: { number: bindNumber } };
