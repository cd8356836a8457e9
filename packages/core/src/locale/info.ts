import { memoize } from '../shared/memoize.ts';
import { capitalize } from './capitalize.ts';
import { parseLocale } from './posix.ts';
import { directionOf, type Direction } from './tag.ts';

/** A locale's names and direction. */
export interface LocaleInfo {
  /** The canonical tag. */
  readonly locale: string;
  readonly englishName: string;
  /** The language's name for itself, capitalised as in a menu. */
  readonly nativeName: string;
  readonly dir: Direction;
}

function nameIn(language: string, tag: string): string {
  try {
    const { baseName } = new Intl.Locale(tag);
    const name = new Intl.DisplayNames([language, 'en'], { type: 'language', fallback: 'none' }).of(
      baseName,
    );
    return name ? capitalize(name, language) : tag;
  } catch {
    return tag;
  }
}

/** A locale's names and direction. Where `Intl` has no name, the tag stands in. */
export const localeInfo: (tag: string) => LocaleInfo = /* @__PURE__ */ memoize((tag) => {
  const locale = parseLocale(tag)?.tag ?? tag;
  return Object.freeze({
    locale,
    englishName: nameIn('en', locale),
    nativeName: nameIn(locale, locale),
    dir: directionOf(locale),
  });
});
