/** What the proxy does with a request. */
import { cookieOptions } from '@loquo/core';
import {
  localeCookie,
  localeHeaders,
  negotiateLocale,
  stripLocalePrefix,
  type Negotiation,
} from '@loquo/server';
import { addressOf, hasLocale, untranslate } from './addresses.ts';
import type { Routing } from './routing.ts';
import { decode, segmentsOf } from './translate-path.ts';

/** Next links to these by their folder's path, and crawlers that fetch them keep no cookie. */
const METADATA_IMAGE = /\/(icon|apple-icon|opengraph-image|twitter-image)\d?(-\w{6})?(\.\w+)?$/;

export interface Decision {
  action: 'redirect' | 'rewrite';
  pathname: string;
  locale: string;
  /** For the response. */
  headers: Record<string, string>;
}

type Visit = Pick<Request, 'method' | 'headers' | 'url'>;

const isReading = ({ method }: Visit): boolean => method === 'GET' || method === 'HEAD';

function comesFromThisSite({ headers }: Visit): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site === 'same-origin';
  // Browsers send that header only over HTTPS and to localhost.
  const host = headers.get('x-forwarded-host') ?? headers.get('host');
  return headers.get('referer')?.split('/')[2] === host;
}

/** For a path without a prefix. */
function chooseLocale(routing: Routing, visit: Visit, path: string): Negotiation {
  const negotiation = negotiateLocale(routing, visit, { cookie: routing.cookie });
  if (routing.prefix !== 'as-needed') return negotiation;
  // Such a path is the default locale's address. Only a visitor who arrives at `/` is sent on.
  const fixed: Negotiation = { locale: routing.defaultLocale, source: 'default', vary: [] };
  if (path !== '/' || !isReading(visit)) return fixed;
  const { vary, ...chosen } = comesFromThisSite(visit) ? fixed : negotiation;
  return { ...chosen, vary: [...vary, 'Sec-Fetch-Site', 'Referer'] };
}

/** A link that names no locale may have been copied from a reader of another language. */
function untranslateAny(routing: Routing, path: string): string | undefined {
  if (routing.sections.includes(decode(segmentsOf(path)[0] ?? ''))) return undefined;
  return routing.locales.map((locale) => untranslate(routing, path, locale)).find(Boolean);
}

/** Only a visit changes the visitor's language: a prefetch or an embedded request does not. */
function cookieHeader({ cookie }: Routing, { headers }: Visit, locale: string): object {
  const isVisit =
    (headers.get('sec-fetch-dest') ?? 'document') === 'document' && !headers.has('sec-purpose');
  if (cookie === false || !isVisit) return {};
  return { 'Set-Cookie': localeCookie(locale, cookieOptions(cookie)) };
}

const comparable = (path: string): string => segmentsOf(path).map(decode).join('/');

/** Gives nothing for a file, or a route outside `app/[locale]`. `pathname` is without Next's `basePath`. */
export function decide(routing: Routing, visit: Visit, pathname: string): Decision | undefined {
  const { locale: named, path } = stripLocalePrefix(routing, pathname);
  if (!named && !hasLocale(routing, path)) return undefined;

  const negotiation: Negotiation = named
    ? { locale: named, source: 'prefix', vary: [] }
    : chooseLocale(routing, visit, path);
  const { locale, vary } = negotiation;
  const route =
    untranslate(routing, path, locale) ?? (vary.length ? untranslateAny(routing, path) : path);
  const address = addressOf(routing, route ?? path, locale);
  // Next replaces a page's `Vary` with its own, so shared caches are also told to keep out.
  const isPrivate = { 'Cache-Control': 'private, no-cache' };
  const headers = { ...localeHeaders(negotiation), ...(vary.length > 0 && isPrivate) };

  const isInPlace = comparable(address) === comparable(pathname);
  if (isInPlace || !isReading(visit) || (named && METADATA_IMAGE.test(path))) {
    const internal = `/${locale}${route ?? path}`;
    return { action: 'rewrite', pathname: internal.replace(/\/$/, ''), locale, headers };
  }
  // Without its prefix, the address no longer says which language was asked for.
  const losesLocale = named && (routing.prefix === 'never' || address === '/');
  if (losesLocale) Object.assign(headers, isPrivate, cookieHeader(routing, visit, locale));
  return { action: 'redirect', pathname: address, locale, headers };
}
