import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { styleOf } from './style.ts';

export interface NumberOptions extends Intl.NumberFormatOptions {
  /** Multiplies the value, as a skeleton's `scale` does. */
  scale?: number;
  /** Subtracted from the value, as a plural's `offset` is for `#`. */
  offset?: number;
}

export const NUMBER_STYLES: Record<string, NumberOptions> = {
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
};

export function applyScale(value: unknown, { scale, offset }: NumberOptions): unknown {
  // Untouched, a bigint or a numeric string keeps all its digits.
  if (offset) value = Number(value) - offset;
  // In binary, 0.29 × 100 is 28.999…, which rounding down would show. 15 digits are always exact.
  return scale == null ? value : +(Number(value) * scale).toPrecision(15);
}

export const bindNumber: FunctionBinder = (argument, context) => {
  const style = styleOf<NumberOptions>(argument, context.formats?.number, NUMBER_STYLES);
  const format = intlFunction(context, 'NumberFormat', style) ?? String;
  return (value) => format(applyScale(value, style));
};

/** `{n, number}` and a plural's `#`. */
export const numberPlugin: FunctionPlugin = { functions: { number: bindNumber } };
