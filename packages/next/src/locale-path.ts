import { matchLocale } from '@loquo/core';
import { routing } from './filled/routing.ts';
import { localiseHref } from './routing/addresses.ts';

/** A route's address in a locale: `/de/ueber-uns` for `/about`. */
export function localePath(href: string, locale: string): string {
  const supported = matchLocale(locale, routing.locales, routing.defaultLocale);
  return localiseHref(routing, href, { current: supported, locale: supported });
}
