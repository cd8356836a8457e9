/** Other formats' ways to write a number or a date, as ICU's. Each is tried against the original. */
import {
  VALUE,
  type FunctionCall,
  type Json,
  type Message,
  type NumberOptions,
  type ValueNode,
} from '@loquo/core';
import type { Directive } from '@loquo/formats';
import { refuse } from '../refusal.ts';
import { createProbe, type Scope } from './scope.ts';

const INTEGERS = [0, 1, 7, 42, 1234, 1_234_567, -3, -12_345];
const FRACTIONS = [0.5, 2.5, 0.125, 1234.5678, -7.25];
const DATES = [new Date(2024, 0, 5, 0, 4, 5), new Date(1999, 10, 23, 12, 30)].map(Number);

/** The first sample that the two functions write differently, in both ways. */
function findDifference(
  calls: [FunctionCall, FunctionCall],
  samples: number[],
  scope: Scope,
): string[] | undefined {
  const probes = calls.map((call) => createProbe([[VALUE, 'value', call]], scope));
  return samples
    .map((value) => probes.map((probe) => probe({ value })))
    .find(([original, converted]) => original !== converted);
}

function asNumber(
  call: FunctionCall,
  written: string,
  options: NumberOptions,
  samples: number[],
  scope: Scope,
): FunctionCall {
  const number: FunctionCall = ['number', options as Json];
  const [original, converted] = findDifference([call, number], samples, scope) ?? [];
  if (original !== undefined)
    refuse('format', `${written} writes "${original}" where ICU writes "${converted}"`);
  scope.note('intl-number');
  return number;
}

function unlocalised({ locale }: Scope): NumberOptions {
  const isLatin = new Intl.NumberFormat(locale).resolvedOptions().numberingSystem === 'latn';
  return { useGrouping: false, ...(!isLatin && { numberingSystem: 'latn' }) };
}

/** i18n4v's `-%n`, which stands in the case for negative counts. */
export function expressNegation(call: FunctionCall, scope: Scope): FunctionCall {
  const options = { ...unlocalised(scope), scale: -1, signDisplay: 'negative' } as const;
  return asNumber(call, '-%n', options, INTEGERS, scope);
}

export function expressPrintf(value: ValueNode, call: FunctionCall, scope: Scope): Message {
  const { verb, flags = '', width, precision } = call[1] as Directive;
  const sizeOf = (size: Directive['width']): string =>
    typeof size === 'string' ? '*' : String(size ?? '');
  const written = `%${flags}${sizeOf(width)}${precision === undefined ? '' : `.${sizeOf(precision)}`}${verb}`;
  if (/^%(\+?v|q)$/.test(written)) {
    if (verb === 'q' || call[0] === 'printf-localised') scope.note('plain-value', written);
    return verb === 'q' ? ['"', value, '"'] : [value];
  }
  if (!/^%[+']*(0\d+[diu]|(\.\d+)?[diufF])$/.test(written))
    refuse('format', `ICU has nothing like ${written}`);

  const isFloat = /f/i.test(verb);
  const digits = isFloat ? Number(precision ?? 6) : 0;
  const leastDigits = isFloat ? undefined : (width ?? precision);
  const options: NumberOptions = {
    ...(call[0] !== 'printf-localised' && unlocalised(scope)),
    ...(flags.includes('+') && { signDisplay: 'always' }),
    ...(leastDigits && { minimumIntegerDigits: Number(leastDigits) }),
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    roundingMode: isFloat ? 'halfEven' : 'trunc',
  };
  // A width counts the sign, which ICU's digits do not.
  const samples = [...INTEGERS, ...FRACTIONS].filter((sample) => !width || sample >= 0);
  const number = asNumber(call, written, options, samples, scope);
  if (width) scope.note('whole-numbers');
  return [[...value, number]];
}

function dateCandidates({ hour12, ...options }: Intl.DateTimeFormatOptions): FunctionCall[] {
  if (hour12 !== undefined)
    return (hour12 ? ['h12', 'h11'] : ['h23', 'h24']).map((hourCycle) => [
      'date',
      { ...options, ...(options.hour && { hourCycle }) } as Json,
    ]);
  const { dateStyle, timeStyle } = options;
  if (Object.keys(options).length > 1) return [];
  return dateStyle ? [['date', dateStyle]] : timeStyle ? [['time', timeStyle]] : [];
}

/** `dateStyle`, `timeStyle` and `hour12` have no skeleton, but another format often reads the same. */
export function expressDate(call: FunctionCall, scope: Scope): FunctionCall {
  const candidates = dateCandidates(call[1] as Intl.DateTimeFormatOptions);
  return candidates.find((other) => !findDifference([call, other], DATES, scope)) ?? call;
}
