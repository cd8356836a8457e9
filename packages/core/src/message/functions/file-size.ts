import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction, type IntlFunction } from '../intl.ts';

const PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'];

export const bindFileSize: FunctionBinder = (_argument, context) => {
  const formats: (IntlFunction | undefined)[] = [];
  return (value) => {
    let size = Number(value);
    let step = 0;
    // From 999.95, one decimal would round up to 1,000.
    for (; Math.abs(size) >= 999.95 && step < PREFIXES.length - 1; step++) size /= 1000;
    const unit = `${PREFIXES[step]}byte`;
    formats[step] ??= intlFunction(context, 'NumberFormat', {
      style: 'unit',
      unit,
      // The short form of the plain unit is "512 byte".
      unitDisplay: step ? 'short' : 'long',
      maximumFractionDigits: 1,
    });
    return formats[step]?.(size) ?? `${size} ${unit}`;
  };
};

/** `{bytes, filesize}`, in powers of 1,000. */
export const fileSizePlugin: FunctionPlugin = { functions: { filesize: bindFileSize } };
