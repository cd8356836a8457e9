/** The matcher with all that it can know. Generated code gives it only what concerns its locales. */
import { closestLocale } from './match.ts';
import { parseLocale } from './posix.ts';
import { RELATIVES, withRelatives } from './relatives.ts';

/** The closest supported locale to the first request that any can serve, or else to a relative of one. */
export function findLocale(
  requested: string | readonly string[],
  supported: readonly string[],
): string | undefined {
  return closestLocale(withRelatives(requested, RELATIVES, parseLocale), supported, parseLocale);
}

/** The best of `supported` for a reader's preferences. A close first choice beats an exact later one. */
export function matchLocale(
  requested: string | readonly string[],
  supported: readonly string[],
  defaultLocale: string,
): string {
  return findLocale(requested, supported) ?? defaultLocale;
}
