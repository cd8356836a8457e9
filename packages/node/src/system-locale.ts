import { matchLocale } from '@loquo/core';
import type { LocaleList } from '@loquo/server';

/** What `systemLocale` reads. */
export interface SystemLocaleOptions {
  /** An explicit setting, such as a `--lang` flag. It comes first. */
  locale?: string;
  /** Default: `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
}

const NO_TRANSLATION = /^(C|POSIX)($|[.@])/;

/**
 * The supported locale for a command-line program, by gettext's rules. The explicit setting comes
 * first. Else the first that is set of `LC_ALL`, `LC_MESSAGES`, `LANG` and the OS decides, unless
 * `LANGUAGE` lists languages, as in `de:en`. `C` and `POSIX` ask for no translation, which is the
 * default locale, whatever `LANGUAGE` says.
 */
export function systemLocale(
  i18n: LocaleList,
  { locale, env = process.env }: SystemLocaleOptions = {},
): string {
  const setting =
    locale ||
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    new Intl.DateTimeFormat().resolvedOptions().locale;
  // `C.UTF-8`, the usual setting of a container, leaves `LANGUAGE` in force.
  const usesList = !locale && env.LANGUAGE && !/^(C|POSIX)$/.test(setting);
  const wanted = usesList ? env.LANGUAGE!.split(':') : [setting];
  const end = wanted.findIndex((name) => NO_TRANSLATION.test(name));
  return matchLocale(end < 0 ? wanted : wanted.slice(0, end), i18n.locales, i18n.defaultLocale);
}
