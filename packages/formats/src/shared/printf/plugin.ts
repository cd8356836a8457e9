import {
  intlFunction,
  LoquoError,
  missing,
  own,
  type BindContext,
  type FunctionBinder,
  type Plugin,
  type Values,
} from '@loquo/core';
import { MAX_WIDTH, type Directive, type PrintfFlavour } from './directive.ts';
import { formatValue, type Numerals } from './format.ts';

function numeralsOf(context: BindContext): Numerals | undefined {
  const format = intlFunction(context, 'NumberFormat');
  const signed = intlFunction(context, 'NumberFormat', { signDisplay: 'always' });
  if (!format || !signed) return undefined;
  const one = format(1);
  const decimalMark = format(1.1).replaceAll(one, '');
  return {
    sign: (sign) => (sign.trim() ? signed(Number(`${sign}1`)).replace(one, '') : sign),
    // The whole part is grouped, unless zeros pad it. Other digits are only transliterated.
    digits: (digits) =>
      digits.replace(/^[1-9]\d*|[\d.]/g, (run) =>
        run === '.' ? decimalMark : format(BigInt(run)),
      ),
  };
}

function sizeOf(size: Directive['width'], values: Values): number | undefined {
  if (typeof size !== 'string') return size;
  const value = own(values as Record<string, unknown>, size);
  if (value === undefined) throw missing('value', size);
  if (Math.abs(Number(value)) <= MAX_WIDTH) return Math.trunc(Number(value));
  throw new LoquoError('limit', `A width or precision must be a number up to ${MAX_WIDTH}`);
}

function binderOf(flavour: PrintfFlavour): FunctionBinder {
  return (argument, context) => {
    const directive = argument as Directive;
    const { verb, flags = '' } = directive;
    const isLocalised = flavour === 'go-localised' && !flags.includes('#');
    const numerals = isLocalised ? numeralsOf(context) : undefined;
    return (value, values) => {
      const width = sizeOf(directive.width, values) ?? 0;
      const precision = sizeOf(directive.precision, values) ?? -1;
      const conversion = {
        verb,
        flags: width < 0 ? `-${flags}` : flags,
        width: Math.abs(width),
        precision: precision < 0 ? undefined : precision,
        isGo: flavour !== 'c',
      };
      return formatValue(value, conversion, numerals);
    };
  };
}

/** The printf directives that no standard function covers: flags, widths and the rarer verbs. */
export const printfPlugin: Plugin = {
  functions: {
    printf: /* @__PURE__ */ binderOf('c'),
    'printf-go': /* @__PURE__ */ binderOf('go'),
    'printf-localised': /* @__PURE__ */ binderOf('go-localised'),
  },
};
