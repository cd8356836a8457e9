/**
 * A page has a route and, in each locale, an address. With German paths translated, the file
 * `app/[locale]/about/page.tsx` has the route `/about`, and the addresses `/en/about` and `/de/ueber-uns`.
 * Code names routes; visitors see addresses.
 */
import { LoquoError, type CookieSetting } from '@loquo/core';
import type { LocaleList } from '@loquo/server';

/** Which addresses start with their locale: all, all but the default locale's, or none. */
export type PrefixMode = 'always' | 'as-needed' | 'never';

/** The request header in which the proxy tells actions and route handlers the locale. */
export const LOCALE_HEADER = 'x-loquo-locale';

export type PathPair = readonly [route: string, translation: string];

/** What the plugin knows of an app's routes. It holds no text, so the proxy can bundle it. */
export interface Routing extends LocaleList {
  prefix: PrefixMode;
  cookie?: CookieSetting;
  basePath: string;
  /** By locale. */
  paths: Readonly<Record<string, readonly PathPair[]>>;
  /** The first segments of the routes in `app/[locale]`. */
  sections: readonly string[];
  /** Those of the app's other routes, such as `api`. */
  outside: readonly string[];
  /** The folders of `public` that share their name with a section or its translation. */
  publicFolders: readonly string[];
  /** Whether the app has intercepting routes, such as `(.)photo`. */
  intercepts: boolean;
  /** Why the app's routes cannot have a locale. */
  obstacle?: string;
}

export function checkRouting({ obstacle }: Routing): void {
  if (obstacle) throw new LoquoError('config', obstacle);
}
