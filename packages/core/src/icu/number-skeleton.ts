import type { NumberOptions } from '../message/functions/number.ts';
import { own } from '../shared/own.ts';

type Options = Record<string, string | number | boolean | undefined>;

type FromGroups = (first: string, second: string, third: string) => Options;

/** How the concise stems for signs end, as in `+!` and `()?`. */
const SIGNS: Record<string, string> = {
  '!': 'always',
  _: 'never',
  '?': 'exceptZero',
  '-': 'negative',
};

function camelCase(text: string): string {
  return text.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

/** `.00##` and `@@#`: the required digits, then the optional ones or `*` for any number. */
function digits(kind: string, required: string, optional: string, priority: string): Options {
  return {
    [`minimum${kind}Digits`]: required.length,
    [`maximum${kind}Digits`]: /[*+]/.test(optional) ? 20 : required.length + optional.length,
    ...(priority && { roundingPriority: priority === 'r' ? 'morePrecision' : 'lessPrecision' }),
  };
}

/** Each stem, in its long and its concise form, and the options for what its groups captured. */
const STEMS: [stem: RegExp, options: Options | FromGroups][] = [
  [/^(percent|%|%x100)$/, { style: 'percent' }],
  [/^(group-off|,_)$/, { useGrouping: false }],
  [/^(group-min2|,\?)$/, { useGrouping: 'min2' }],
  [/^(group-on-aligned|,!)$/, { useGrouping: 'always' }],
  [/^unit-width-narrow$/, { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' }],
  [/^unit-width-full-name$/, { currencyDisplay: 'name', unitDisplay: 'long' }],
  [/^unit-width-iso-code$/, { currencyDisplay: 'code' }],
  [/^precision-unlimited$/, { maximumFractionDigits: 20 }],
  [/^latin$/, { numberingSystem: 'latn' }],
  [/^w$/, { trailingZeroDisplay: 'stripIfInteger' }],
  [/^(compact-short|K)$/, { notation: 'compact', compactDisplay: 'short' }],
  [/^(compact-long|KK)$/, { notation: 'compact', compactDisplay: 'long' }],
  [/^(scientific|E[+!?]*0+)$/, { notation: 'scientific' }],
  [/^(engineering|EE[+!?]*0+)$/, { notation: 'engineering' }],
  [
    /^(?:(\(\)|sign-accounting-?)|\+(?!e)|sign-)([!_?]|[a-z-]*)$/,
    (accounting, sign) => ({
      signDisplay: own(SIGNS, sign) ?? camelCase(sign || 'auto'),
      ...(accounting && { currencySign: 'accounting' }),
    }),
  ],
  [
    /^rounding-mode-(.+)/,
    (mode) => ({
      roundingMode: camelCase(
        mode.replace('ceiling', 'ceil').replace('up', 'expand').replace('down', 'trunc'),
      ),
    }),
  ],
  [/^currency\/(.+)/, (currency) => ({ style: 'currency', currency })],
  [/^(?:unit\/|measure-unit\/(?:\w+-)?)(.+)/, (unit) => ({ style: 'unit', unit })],
  [/^numbering-system\/(.+)/, (numberingSystem) => ({ numberingSystem })],
  [/^scale\/(.+)/, (scale) => ({ scale: Number(scale) })],
  [/^(?:integer-width\/[*+])?(0+)$/, (zeros) => ({ minimumIntegerDigits: zeros.length })],
  [/^\.(0*)(#*|[*+])([rs]?)$/, (...groups) => digits('Fraction', ...groups)],
  [/^(@+)(#*|[*+])([rs]?)$/, (...groups) => digits('Significant', ...groups)],
];

/** The stems whose options are stems in their turn, as in `.00/@@#/w` and `scientific/sign-always`. */
const COMPOUND = /^([.@]|precision-unlimited|scientific|engineering)/;

function optionsOf(stem: string): Options | undefined {
  for (const [pattern, options] of STEMS) {
    const match = pattern.exec(stem);
    if (match)
      return typeof options === 'function' ? options(match[1]!, match[2]!, match[3]!) : options;
  }
  return undefined;
}

/** The options of an ICU number skeleton; `undefined` if it is malformed. */
export function parseNumberSkeleton(
  skeleton: string,
  onIgnored: (stem: string) => void,
): NumberOptions | undefined {
  const options: Options = {};
  for (const token of skeleton.replace('precision-integer', '.').split(/\s+/)) {
    const pieces = token.split('/');
    if (pieces.includes('')) return undefined;
    // `Intl` has no least number of significant digits that leaves the fraction digits in force.
    if (/^@+\*$/.test(pieces[1]!)) onIgnored(pieces.splice(1, 1)[0]!);
    for (const stem of COMPOUND.test(token) ? pieces : [token]) {
      Object.assign(options, optionsOf(stem) ?? onIgnored(stem));
    }
  }
  return options;
}
