import { redirect as nextRedirect } from 'next/navigation';
import type { PageAlternates } from '../client/server-stubs.ts';
import { routing } from '../filled/routing.ts';
import { localePath } from '../locale-path.ts';
import { localiseHref } from '../routing/addresses.ts';
import { checkRouting } from '../routing/routing.ts';
import { findRequest, peekLocale } from './request.ts';

export function redirect(href: string, type?: 'push' | 'replace'): never {
  nextRedirect(localiseHref(routing, href, { current: peekLocale() }), type);
}

export async function getAlternates(route: string, locale?: string): Promise<PageAlternates> {
  checkRouting(routing);
  const { locales, defaultLocale, prefix } = routing;
  const canonical = localePath(route, locale ?? (await findRequest()).locale);
  const languages = Object.fromEntries(locales.map((tag) => [tag, localePath(route, tag)]));
  // Without a prefix, an address leads each visitor to their own language.
  const bare = { ...routing, prefix: 'as-needed' as const };
  languages['x-default'] = localiseHref(bare, route, { current: '', locale: defaultLocale });
  return { canonical, languages: prefix === 'never' ? {} : languages };
}

/** The loader adds this to the outermost layout, so that Next renders each locale's pages at build time. */
export async function generateStaticParams(): Promise<{ locale: string }[]> {
  return routing.locales.map((locale) => ({ locale }));
}
