import { cached } from '../shared/memoize.ts';
import type { FormatContext } from './context.ts';

type IntlPart =
  'NumberFormat' | 'PluralRules' | 'DateTimeFormat' | 'ListFormat' | 'RelativeTimeFormat';

/** The `format` or `select` method of an `Intl` object. */
export type IntlFunction = (value: unknown, unit?: string) => string;

type IntlConstructor = new (
  locale: string,
  options?: object,
) => { format?: IntlFunction; select?: IntlFunction };

const functions = /* @__PURE__ */ new Map<string, IntlFunction>();

/** One less than a power of two. */
const LARGEST_REMEMBERED = 1023;

/** Counts are mostly small, and remembering what `Intl` said of each is exact by construction. */
function rememberSmallIntegers(ask: IntlFunction): IntlFunction {
  const answers: string[] = [];
  return (value, unit) =>
    // Object.is tells -0, which has a sign, from 0.
    typeof value === 'number' && !unit && Object.is(value & LARGEST_REMEMBERED, value)
      ? (answers[value] ??= ask(value))
      : ask(value, unit);
}

/** A shared `Intl` formatter or plural rule; `undefined`, and one report, if the engine lacks it. */
export function intlFunction(
  context: FormatContext,
  part: IntlPart,
  options?: object,
  locale: string = context.formatLocale,
): IntlFunction | undefined {
  const Constructor = Intl[part] as unknown as IntlConstructor | undefined;
  if (!Constructor) return void context.reportMissingIntl(part);
  return cached(functions, part + locale + JSON.stringify(options), () => {
    const instance = new Constructor(locale, options);
    return rememberSmallIntegers((instance.format ?? instance.select)!.bind(instance));
  });
}
