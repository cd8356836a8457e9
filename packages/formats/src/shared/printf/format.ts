/** Formats one value by one directive, as C, Python and Go do. */
import { LoquoError } from '@loquo/core';
import { fixed, general, scientific, shortestDigits } from './float.ts';

/** A directive whose sizes are known. */
export interface Conversion {
  verb: string;
  flags: string;
  width: number;
  precision: number | undefined;
  isGo: boolean;
}

/** A locale's way to write what printf wrote in ASCII. */
export interface Numerals {
  sign: (sign: string) => string;
  digits: (digits: string) => string;
}

const RADIXES: Record<string, [radix: number, prefix: string]> = {
  b: [2, '0b'],
  o: [8, '0'],
  O: [8, '0o'],
  x: [16, '0x'],
  X: [16, '0x'],
  p: [16, '0x'],
};

const lengthOf = (text: string): number => [...text].length;

function toNumber(value: unknown, verb: string): number {
  const number = Number(value);
  if (Number.isNaN(number) && typeof value !== 'number') {
    throw new LoquoError('format', `%${verb} needs a number`);
  }
  return number;
}

function toInteger(value: unknown, verb: string): bigint {
  // A bigint or a string of digits may hold more of them than a number can.
  return /^-?\d+$/.test(String(value))
    ? BigInt(String(value))
    : BigInt(Math.trunc(toNumber(value, verb)));
}

function pad(text: string, { flags, width }: Conversion): string {
  const spaces = ' '.repeat(Math.max(width - lengthOf(text), 0));
  return flags.includes('-') ? text + spaces : spaces + text;
}

function padNumber(
  isNegative: boolean,
  prefix: string,
  digits: string,
  conversion: Conversion,
  numerals: Numerals | undefined,
): string {
  const { verb, flags, width } = conversion;
  const sign = isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const inCase = (text: string): string => (/[XEFG]/.test(verb) ? text.toUpperCase() : text);
  const head = (numerals?.sign(sign) ?? sign) + inCase(prefix);
  // Python's `{n:,}` groups with commas in every language.
  const grouped = flags.includes(',')
    ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : digits;
  const body = numerals?.digits(inCase(digits)) ?? inCase(grouped);
  const zeros = flags.includes('0') && !flags.includes('-') ? width - lengthOf(head + body) : 0;
  return pad(head + (numerals?.digits('0') ?? '0').repeat(Math.max(zeros, 0)) + body, conversion);
}

const withoutZeroFlag = (conversion: Conversion): Conversion => ({
  ...conversion,
  flags: conversion.flags.replaceAll('0', ''),
});

function formatInteger(value: bigint, conversion: Conversion, numerals?: Numerals): string {
  const { verb, flags, precision, isGo } = conversion;
  const [radix, prefix] = RADIXES[verb] ?? [10, ''];
  const magnitude = (value < 0 ? -value : value).toString(radix);
  const digits = precision === 0 && !value ? '' : magnitude.padStart(precision ?? 0, '0');
  const isPrefixed =
    /[Op]/.test(verb) ||
    (flags.includes('#') && (verb === 'o' ? digits[0] !== '0' : isGo || value !== 0n));
  return padNumber(
    value < 0,
    isPrefixed ? prefix : '',
    digits,
    precision === undefined ? conversion : withoutZeroFlag(conversion),
    radix === 10 ? numerals : undefined,
  );
}

function floatDigits(magnitude: number, { verb, flags, precision, isGo }: Conversion): string {
  if (/f/i.test(verb)) return fixed(magnitude, precision ?? 6);
  if (/e/i.test(verb)) return scientific(magnitude, precision ?? 6);
  const isShortest = isGo && precision === undefined && !flags.includes('#');
  const digits = isShortest ? shortestDigits(magnitude) : Math.max(precision ?? 6, 1);
  const text = general(magnitude, digits, !isShortest ? digits : verb === 'v' ? 21 : 6);
  return flags.includes('#') || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}

function formatFloat(value: number, conversion: Conversion, numerals?: Numerals): string {
  const isNegative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) {
    const [infinity, notANumber] = conversion.isGo ? ['Inf', 'NaN'] : ['inf', 'nan'];
    const word = Number.isNaN(value) ? notANumber : infinity;
    return padNumber(isNegative, '', word, withoutZeroFlag(conversion), undefined);
  }
  let digits = floatDigits(Math.abs(value), conversion);
  if (conversion.flags.includes('#') && !digits.includes('.'))
    digits = digits.replace(/e|$/, '.$&');
  return padNumber(isNegative, '', digits, conversion, numerals);
}

function formatText(value: unknown, { verb, flags, precision }: Conversion): string {
  const isCode = typeof value === 'number';
  if (verb === 'U') return `U+${toNumber(value, verb).toString(16).toUpperCase().padStart(4, '0')}`;
  if (verb === 'c') return isCode ? String.fromCodePoint(value) : String(value);
  if (verb === 'q' && isCode) return `'${String.fromCodePoint(value)}'`;
  const text = [...String(value)].slice(0, precision).join('');
  if (verb === 'q') return flags.includes('#') ? `\`${text}\`` : JSON.stringify(text);
  if (verb === 'r' && typeof value === 'string') {
    const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
    return /^[^"]*$/.test(text) && text.includes("'")
      ? `"${escaped}"`
      : `'${escaped.replaceAll("'", "\\'")}'`;
  }
  if (!/x/i.test(verb)) return text;
  const hex = [...new TextEncoder().encode(text)]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join(flags.includes(' ') ? ' ' : '');
  return verb === 'X' ? hex.toUpperCase() : hex;
}

export function formatValue(value: unknown, conversion: Conversion, numerals?: Numerals): string {
  const { verb, flags, precision, isGo } = conversion;
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  if (verb === 'v' && isNumeric) {
    // With `v`, these flags ask for field names and Go syntax.
    const plain = { ...conversion, flags: flags.replace(/[+#]/g, '') };
    return typeof value === 'bigint' || (Number.isSafeInteger(value) && precision === undefined)
      ? formatInteger(BigInt(value), plain, numerals)
      : formatFloat(value, plain, numerals);
  }
  if (/[efg]/i.test(verb)) return formatFloat(toNumber(value, verb), conversion, numerals);
  if (/[diuboO]/.test(verb) || (/[xXp]/.test(verb) && (isNumeric || !isGo))) {
    return formatInteger(toInteger(value, verb), conversion, numerals);
  }
  return pad(formatText(value, conversion), conversion);
}
