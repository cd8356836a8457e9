/** What a browser keeps of the page's language. */
import { inBrowser } from '../locale/browser.ts';
import { cookieOptions, formatCookie, type CookieSetting } from '../locale/cookie.ts';
import type { AnyTranslator } from '../translator/translator.ts';

/** What a page does with its language besides showing it. */
export interface PageOptions {
  /** The cookie that keeps the visitor's choice: its name, its options, or `false`. Default: `lang`. */
  cookie?: CookieSetting;
  /** `false` leaves `<html lang dir>` alone. */
  updateDocument?: boolean;
}

export function saveLocale(cookie: CookieSetting | undefined, locale: string): void {
  if (cookie === false) return;
  const options = cookieOptions(cookie);
  try {
    // A cookie of this host alone would hide the one for the domain.
    if (options.domain) document.cookie = formatCookie({ name: options.name });
    document.cookie = formatCookie(options, locale);
  } catch {
    // Without cookies, the choice lasts as long as the page.
  }
}

export function markDocument({ locale, dir }: AnyTranslator): void {
  if (inBrowser()) Object.assign(document.documentElement, { lang: locale, dir });
}
