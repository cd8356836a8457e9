import { VALUE, type FunctionCall, type Message } from '@loquo/core';
import { joinMessages } from '../nodes.ts';
import { MAX_WIDTH, type Directive, type PrintfFlavour } from './directive.ts';

// Every part is optional, the verb too, so that a match never fails and is never retried.
const C_DIRECTIVE =
  /%(?:(?<index>\d+)\$|\((?<name>[^()%]+)\))?(?<flags>[-+ #0'I]*)(?<width>\d+|\*(?:\d+\$)?)?(?:\.(?<precision>\*(?:\d+\$)?|\d*))?(?:<PRI(?<macro>[diouxX])\w+>|(?:hh|ll|[hlLqjzt])?(?<verb>[^]?))/gu;
const GO_DIRECTIVE =
  /%(?<flags>[-+ #0]*)(?<width>\d+|(?:\[\d+\])?\*)?(?:\.(?<precision>(?:\[\d+\])?\*|\d*))?(?:\[(?<index>\d+)\])?(?<verb>[^]?)/gu;

const VERBS: Record<PrintfFlavour, RegExp> = {
  c: /[diuoxXeEfFgGcsrp@]/,
  go: /[vdboOxXeEfFgGcUsqtpw]/,
  'go-localised': /[vdboOxXeEfFgGcUsqtpwm]/,
};

/** The most that `Intl.NumberFormat` takes in every engine. */
const MAX_FRACTION_DIGITS = 20;

/**
 * Compiles a printf format. Arguments become the values "0", "1", …, and `%(name)s` the value
 * `name`. A `%` that starts no directive stays as written, and is told to `onFault`. A plain `%d`
 * shows its value as it is, unless `integerCalls` are given.
 */
export function parsePrintf(
  format: string,
  flavour: PrintfFlavour,
  onFault?: (problem: string, position: number) => void,
  integerCalls: FunctionCall[] = [],
): Message {
  const pieces: Message[] = [];
  let end = 0;
  let next = 0;

  function takeArgument(index: string | undefined): string {
    // Go goes on from a numbered argument. PHP, Perl and Java count the others on their own.
    if (index && flavour === 'c') return String(Number(index) - 1);
    if (index) next = Number(index) - 1;
    return String(next++);
  }
  const readSize = (size: string): number | string =>
    size.includes('*') ? takeArgument(/\d+/.exec(size)?.[0]) : Number(size);

  const pattern = new RegExp(flavour === 'c' ? C_DIRECTIVE : GO_DIRECTIVE);
  for (let match; (match = pattern.exec(format));) {
    const { index, name, flags, width, precision, macro, verb = macro! } = match.groups!;
    if (match[0] === '%%') {
      pieces.push(format.slice(end, match.index + 1));
      end = pattern.lastIndex;
      continue;
    }
    const problem = !VERBS[flavour].test(verb)
      ? 'is no printf directive; a percent sign is written "%%"'
      : [index, width, precision].some((digits) => Number(digits) > MAX_WIDTH)
        ? `has a number over ${MAX_WIDTH}`
        : Number(index) === 0 || /\[0+\]|\*0+\$/.test(match[0])
          ? 'names argument 0, but they count from 1'
          : undefined;
    if (problem) {
      onFault?.(`"${match[0].slice(0, 20)}" ${problem}`, match.index);
      // What was taken for the verb may start the next directive.
      if (verb === '%') pattern.lastIndex--;
      continue;
    }
    const directive: Directive = { verb };
    if (flags) directive.flags = flags;
    if (width) directive.width = readSize(width);
    if (precision !== undefined) directive.precision = readSize(precision);
    pieces.push(format.slice(end, match.index), [
      [VALUE, name ?? takeArgument(index), ...callsFor(directive, flavour, integerCalls)],
    ]);
    end = pattern.lastIndex;
  }
  return joinMessages([...pieces, format.slice(end)]);
}

/** The common directives need no plug-in, and so read as ICU. */
function callsFor(
  directive: Directive,
  flavour: PrintfFlavour,
  integerCalls: FunctionCall[],
): FunctionCall[] {
  const { verb, flags = '', width, precision } = directive;
  const isLocalised = flavour === 'go-localised' || /['I]/.test(flags);
  const isBare = !flags && width === undefined;
  if (verb === 'm') return isBare ? [['message']] : [['message'], ['printf-go', directive]];
  if (isBare && precision === undefined) {
    if (/[stw@]/.test(verb)) return [];
    if (/[diu]/.test(verb)) return isLocalised ? [['number']] : integerCalls;
    if (verb === 'v' && !isLocalised) return [];
  }
  const digits = precision ?? 6;
  if (isBare && isLocalised && /f/i.test(verb) && typeof digits === 'number') {
    const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    if (digits <= MAX_FRACTION_DIGITS)
      return [['number', { ...options, roundingMode: 'halfEven' }]];
  }
  return [[isLocalised ? 'printf-localised' : flavour === 'c' ? 'printf' : 'printf-go', directive]];
}
