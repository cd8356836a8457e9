import {
  checkCookie,
  formatCookie,
  LoquoError,
  parseLocale,
  type CookieOptions,
} from '@loquo/core';
import type { Negotiation } from './detect.ts';

function tagOf(locale: string): string {
  const tag = parseLocale(locale)?.tag;
  if (!tag) throw new LoquoError('config', `${JSON.stringify(locale)} is not a locale tag`);
  return tag;
}

/** A `Set-Cookie` value that keeps a visitor's choice for a year, or forgets it when `locale` is `null`. */
export function localeCookie(locale: string | null, options: CookieOptions = {}): string {
  checkCookie(options);
  return formatCookie(options, locale === null ? '' : tagOf(locale));
}

/** `Content-Language` and `Vary` for a response. Pass the `Vary` that it already has, to keep it. */
export function localeHeaders(
  { locale, vary }: Negotiation,
  presentVary?: string | null,
): Record<string, string> {
  const names = (presentVary ?? '')
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  const isListed = (name: string): boolean =>
    names.some((other) => other === '*' || other.toLowerCase() === name.toLowerCase());
  const all = [...names, ...vary.filter((name) => !isListed(name))];
  return { 'Content-Language': tagOf(locale), ...(all.length > 0 && { Vary: all.join(', ') }) };
}
