import type { LoquoOptions as ProjectOptions } from '@loquo/compiler';

/** Each of the config file's settings replaces the one there. Paths are relative to Vite's root. */
export interface LoquoOptions extends ProjectOptions {
  /**
   * Tells the locale that the app will start in, where that is not by the `lang` cookie and the
   * browser's languages. It runs in the page before the app, so it can use nothing from outside
   * itself. With `false`, no text is fetched until the app asks for a locale.
   */
  startLocale?: false | (() => string | readonly string[] | null | undefined);
  /** `false` leaves out the inline script that requests the text together with the app's script. */
  inlineScript?: boolean;
  /**
   * `false` keeps the catalogs modules, for pages that may not fetch. It rules out `split`. `true`
   * fetches them where the plugin would not, as beside a service worker.
   */
  fetchText?: boolean;
}

const TYPES = { startLocale: 'function', inlineScript: 'boolean', fetchText: 'boolean' } as const;

export const OWN_OPTIONS = Object.keys(TYPES) as (keyof typeof TYPES)[];

export function checkOwnOptions(options: LoquoOptions): void {
  for (const name of OWN_OPTIONS) {
    const value = options[name];
    if (value !== undefined && value !== false && typeof value !== TYPES[name])
      throw new Error(`The option "${name}" of loquo/vite must be a ${TYPES[name]}`);
  }
}

/** The option's function as an expression, or `''` without one. */
export function guessExpression({ startLocale }: LoquoOptions): string {
  // Written as a method, it has no `function` of its own.
  return startLocale ? String(startLocale).replace(/^startLocale(?=\s*\()/, 'function') : '';
}
