/** Between routes and addresses. Neither holds Next's `basePath`. */
import { matchLocale } from '@loquo/core';
import { addLocalePrefix, stripLocalePrefix } from '@loquo/server';
import type { PrefixMode, Routing } from './routing.ts';
import { decode, segmentsOf, translatePath } from './translate-path.ts';

const NEXT_OR_WELL_KNOWN = /^(_next$|__next|_vercel$|\.well-known$)/;

/** A link that starts at this site's root: its pathname, and the rest. `//` and `/\` would start a host. */
export const FROM_ROOT = /^(\/(?![/\\])[^?#]*)(.*)/s;

const firstOf = (path: string): string => decode(segmentsOf(path)[0] ?? '');

export function startsSection(
  { sections, paths }: Pick<Routing, 'sections' | 'paths'>,
  name: string,
): boolean {
  const pairs = Object.values(paths).flat();
  return sections.includes(name) || pairs.some(([, translated]) => firstOf(translated) === name);
}

/** Whether a path without a prefix leads into `app/[locale]`. `/users/j.doe` does, and `/logo.svg` does not. */
export function hasLocale(routing: Routing, path: string): boolean {
  const first = firstOf(path);
  if (NEXT_OR_WELL_KNOWN.test(first) || routing.outside.includes(first)) return false;
  if (!/\.\w+$/.test(path)) return true;
  return startsSection(routing, first) && !routing.publicFolders.includes(first);
}

/** The route that a path without a prefix stands for in a locale, if it is a translation. */
export function untranslate({ paths }: Routing, path: string, locale: string): string | undefined {
  const pairs = (paths[locale] ?? []).map(([route, translated]) => [translated, route] as const);
  return translatePath(path, pairs);
}

export function addressOf(
  routing: Routing,
  route: string,
  locale: string,
  prefix: PrefixMode = routing.prefix,
): string {
  const path = translatePath(route, routing.paths[locale] ?? []) ?? route;
  if (prefix === 'never') return path;
  return addLocalePrefix(routing, `/${locale}${path}`, locale, {
    prefixDefault: prefix === 'always',
  });
}

/** The route of an address that is shown in `shown`, and the locale that its prefix names. */
export function readAddress(
  routing: Routing,
  pathname: string,
  shown?: string,
): { route: string; named: string | undefined } {
  const { locale: named, path } = stripLocalePrefix(routing, pathname);
  const locale = named ?? shown;
  return { route: (locale && untranslate(routing, path, locale)) || path, named };
}

export interface Target {
  /** The locale of the page that holds the link. */
  current: string;
  /** The locale to lead to. Default: that of the link's prefix, or else the current one. */
  locale?: string;
}

/** Where a link leads. Other sites, relative links, files and routes without a locale stay as they are. */
export function localiseHref(routing: Routing, href: string, { current, locale }: Target): string {
  const [, pathname, rest] = FROM_ROOT.exec(href) ?? [];
  if (!pathname) return href;
  const { route, named } = readAddress(routing, pathname);
  if (!named && !hasLocale(routing, route)) return href;
  const target = matchLocale(locale ?? named ?? current, routing.locales, routing.defaultLocale);
  // Where addresses have no prefix, one tells the proxy of the new language, and is then dropped.
  const prefix = routing.prefix === 'never' && target !== current ? 'always' : routing.prefix;
  return addressOf(routing, route, target, prefix) + rest;
}
