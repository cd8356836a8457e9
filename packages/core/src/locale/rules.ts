/** How an instance relates locales to each other. The rules for regions ship only where they can matter. */
import { closestLocale, lineageOf } from './match.ts';
import { parseTag } from './tag.ts';

export interface LocaleRules {
  /** The supported locale for the first request that any can serve. */
  findLocale: (
    requested: string | readonly string[],
    supported: readonly string[],
  ) => string | undefined;
  /** A locale and its supported parents, nearest first. */
  findLineage: (locale: string, supported: readonly string[]) => string[];
}

/** For an app with several regions of a language, such as `pt-BR` and `pt-PT`. */
export const regionRules: LocaleRules = { findLocale: closestLocale, findLineage: lineageOf };

/** A locale's own tag if it is supported, and the others in its language and script. */
function sameLanguage(locale: string, supported: readonly string[]): string[] {
  const wanted = parseTag(locale);
  const found = supported.filter((tag) => parseTag(tag)!.written === wanted?.written);
  return found.includes(wanted?.tag as string) ? [wanted!.tag, ...found] : found;
}

/** With one locale a language, these give what `regionRules` do. */
export const languageRules: LocaleRules = {
  findLocale: (requested, supported) =>
    [requested].flat().flatMap((request) => sameLanguage(request, supported))[0],
  findLineage: (locale, supported) =>
    sameLanguage(locale, supported).filter((tag) => locale.startsWith(tag)),
};
