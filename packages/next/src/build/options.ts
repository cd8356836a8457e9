import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LoquoOptions as ProjectOptions } from '@loquo/compiler';
import { checkCookie, cookieOptions, type CookieSetting } from '@loquo/core';
import type { PrefixMode } from '../routing/routing.ts';

/** Each of the config file's settings replaces the one there. Paths are relative to next.config.ts. */
export interface LoquoOptions extends ProjectOptions {
  /** Which addresses start with their locale: all (the default), all but the default locale's, or none. */
  prefix?: PrefixMode;
  /** Translated paths by route and locale, as in `{ '/about': { de: '/ueber-uns' } }`. */
  paths?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The cookie that keeps the visitor's choice: its name, its options, or `false`. Default: `lang`. */
  cookie?: CookieSetting;
  /** An IANA time zone for dates. The default is the server's. */
  timeZone?: string;
  /** A module whose default export is further options of `createI18n`, such as `formats` and `onError`. */
  setup?: string;
}

export const OWNER = 'loquo/next/config';
export const OWN_OPTIONS = ['prefix', 'paths', 'cookie', 'timeZone', 'setup'];

/** What the loader is given. Turbopack passes on plain data only. */
export interface LoaderOptions {
  options: LoquoOptions;
  root: string;
  isDevelopment: boolean;
  isBrowser: boolean;
  basePath: string;
  pageExtensions: string[];
  /** The names at the top of `public`. */
  publicNames: string[];
  /** Changes with loquo's code, since the bundlers' caches outlive an upgrade. */
  stamp: string;
}

export function rejectOption(name: string, problem: string): never {
  throw new Error(`The option "${name}" of ${OWNER} ${problem}`);
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** `paths` is checked once the locales are known. */
export function checkOwnOptions(options: LoquoOptions, root: string): void {
  const { locales, prefix = 'always', cookie, timeZone, setup } = options;
  // Next's own `i18n.locales` and next-intl's are such lists.
  const isTag = (path: string): boolean =>
    /^[a-z]{2}(-\w+)*$/.test(path) && !existsSync(resolve(root, path));
  if (Array.isArray(locales) && locales.some(isTag))
    rejectOption(
      'locales',
      'is the path of the catalogs, such as "locales", and no list of languages: each catalog there makes one',
    );
  if (!['always', 'as-needed', 'never'].includes(prefix))
    rejectOption(
      'prefix',
      `must be "always", "as-needed" or "never", but is ${JSON.stringify(prefix)}`,
    );
  if (cookie === false && prefix === 'never')
    rejectOption('cookie', 'cannot be false with prefix: "never", where it alone keeps a choice');
  if (cookie) checkCookie(cookieOptions(cookie));
  if (timeZone !== undefined && !isTimeZone(timeZone))
    rejectOption(
      'timeZone',
      `must be a zone such as "Europe/Berlin", but is ${JSON.stringify(timeZone)}`,
    );
  if (setup !== undefined && !(typeof setup === 'string' && existsSync(resolve(root, setup))))
    rejectOption(
      'setup',
      `must be a file's path, but there is no ${JSON.stringify(setup)} in ${root}`,
    );
}
