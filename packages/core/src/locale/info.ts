import { memoize } from '../shared/memoize.ts';
import { directionOf, parseLocale, type Direction } from './tag.ts';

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
    const name = new Intl.DisplayNames(language, { type: 'language', fallback: 'none' }).of(
      baseName,
    );
    return name?.replace(/^./u, (first) => capitalFor(first, language)) ?? tag;
  } catch {
    return tag;
  }
}

// Georgian has capitals in Unicode, but starts no word with one.
function capitalFor(letter: string, language: string): string {
  return /\p{Changes_When_Titlecased}/u.test(letter) ? letter.toLocaleUpperCase(language) : letter;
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
