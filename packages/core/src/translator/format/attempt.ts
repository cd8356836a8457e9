import { createCall, type Call } from '../../message/context.ts';
import { locate } from '../../shared/errors.ts';
import { inner } from '../../shared/inner.ts';
import { valueToText } from '../../shared/value-text.ts';
import type { Resolver } from '../resolver.ts';
import type { AnyTranslator } from '../translator.ts';

/**
 * Formats values outside a message, and never throws. A value that is absent gives `''`. What
 * cannot be formatted is printed as it is, and reported.
 */
export function attempt<Result = string>(
  t: AnyTranslator,
  values: unknown[],
  format: (context: Resolver, call: Call) => Result | undefined,
): Result | string {
  const { resolver, now, locale } = inner(t);
  if (values.some((value) => value == null)) return '';
  try {
    // `undefined` where the engine lacks the part of `Intl`, which has been reported.
    const result = format(resolver, createCall(now));
    if (result !== undefined) return result;
  } catch (thrown) {
    resolver.report(locate(thrown, { locale }));
  }
  return values.map(valueToText).join(' – ');
}
