import type { NumberOptions } from '../message/functions/number.ts';
import { own } from '../shared/own.ts';

type Options = Record<string, string | number | boolean | undefined>;

/** ICU's concise stems, by their long forms. */
const CONCISE: Record<string, string> = {
  '%': 'percent',
  K: 'compact-short',
  KK: 'compact-long',
  ',_': 'group-off',
  ',?': 'group-min2',
  ',!': 'group-on-aligned',
  '+!': 'sign-always',
  '+_': 'sign-never',
  '+?': 'sign-except-zero',
  '+-': 'sign-negative',
  '()': 'sign-accounting',
  '()!': 'sign-accounting-always',
  '()?': 'sign-accounting-except-zero',
  '()-': 'sign-accounting-negative',
  'precision-integer': '.',
};

const FIXED: Record<string, Options> = {
  percent: { style: 'percent' },
  '%x100': { style: 'percent' },
  'group-off': { useGrouping: false },
  'group-min2': { useGrouping: 'min2' },
  'group-on-aligned': { useGrouping: 'always' },
  'unit-width-narrow': { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
  'unit-width-full-name': { currencyDisplay: 'name', unitDisplay: 'long' },
  'unit-width-iso-code': { currencyDisplay: 'code' },
  'precision-unlimited': { maximumFractionDigits: 20 },
  latin: { numberingSystem: 'latn' },
};

const DEFAULTS =
  /^(notation-simple|group-auto|unit-width-short|precision-currency-standard|decimal-auto)$/;

function camelCase(text: string): string {
  return text.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

/** `.00##` and `@@#`: the required digits, then the optional ones or `*` for any number. */
function digitsOf(stem: string): Options | undefined {
  const [, zeros, ats, optional = '', priority] =
    /^(?:\.(0*)|(@+))(#*|[*+])([rs]?)$/.exec(stem) ?? [];
  const required = zeros ?? ats;
  if (required === undefined)
    return stem === 'w' ? { trailingZeroDisplay: 'stripIfInteger' } : undefined;
  const kind = ats ? 'Significant' : 'Fraction';
  return {
    [`minimum${kind}Digits`]: required.length,
    [`maximum${kind}Digits`]: /[*+]/.test(optional) ? 20 : required.length + optional.length,
    ...(priority && { roundingPriority: priority === 'r' ? 'morePrecision' : 'lessPrecision' }),
  };
}

function optionsOf(stem: string, [option = '', ...rest]: string[]): Options | undefined {
  const [, family, variant = ''] = /^(compact|sign|rounding-mode)-(.+)/.exec(stem) ?? [];
  if (family === 'compact') return { notation: 'compact', compactDisplay: variant };
  if (family === 'sign') {
    return {
      signDisplay: camelCase(variant.replace(/^accounting-?/, '') || 'auto'),
      ...(variant.startsWith('accounting') && { currencySign: 'accounting' }),
    };
  }
  if (family) {
    return {
      roundingMode: camelCase(
        variant.replace('ceiling', 'ceil').replace('up', 'expand').replace('down', 'trunc'),
      ),
    };
  }
  if (stem === 'currency') return { style: 'currency', currency: option };
  if (stem === 'unit') return { style: 'unit', unit: option };
  if (stem === 'measure-unit') return { style: 'unit', unit: option.replace(/^\w+-/, '') };
  if (stem === 'numbering-system') return { numberingSystem: option };
  if (stem === 'scale') return { scale: Number(option) };
  if (/^(scientific|engineering|EE?[+!?]*0+)$/.test(stem)) {
    const notation = /^(en|EE)/.test(stem) ? 'engineering' : 'scientific';
    return Object.assign(
      { notation },
      ...[option, ...rest].map((sign) => optionsOf(sign, [])),
    ) as Options;
  }
  const width = /^(?:integer-width[*+])?(0+)$/.exec(stem + option)?.[1];
  if (width) return { minimumIntegerDigits: width.length };
  const digits = digitsOf(stem);
  if (digits) return Object.assign(digits, ...[option, ...rest].map(digitsOf)) as Options;
  return DEFAULTS.test(stem) ? {} : own(FIXED, stem);
}

/** The options of an ICU number skeleton; `undefined` if it is malformed. */
export function parseNumberSkeleton(
  skeleton: string,
  onIgnored: (stem: string) => void,
): NumberOptions | undefined {
  const options: Options = {};
  const tokens = skeleton.split(/\s+/);
  for (const token of tokens) {
    const [stem = '', ...rest] = token.split('/');
    if (!stem || rest.includes('')) return undefined;
    // `Intl` has no least number of significant digits that leaves the fraction digits in force.
    if (/^@+\*$/.test(rest[0] ?? '')) onIgnored(rest.shift()!);
    const more = optionsOf(own(CONCISE, stem) ?? stem, rest);
    if (more) Object.assign(options, more);
    else onIgnored(token);
  }
  return options;
}
