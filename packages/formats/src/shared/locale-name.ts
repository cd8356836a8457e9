/** Tells a locale's name from the other words in a path, many of which are well-formed tags too. */
import { memoize, parseTag } from '@loquo/core';

export interface LocaleName {
  tag: string;
  /** False for a name that may as well be a word, such as `ui`, `nav` or `new`. */
  isSure: boolean;
  /** Three letters for a language that has a shorter code: `deu`, but also `nav` and `src`. */
  isLongCode?: boolean;
}

const NAME =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_](?:[a-z]{2}|\d{3}))?(?:[-_](?:valencia|tarask|(?:in)?formal|pseudo|pirate|i?j?ekavsk|polyton|\d{4}))?(?:-x(?:-\w{1,8})+)?(?:\.utf-?8)?(?:@\w+)?$/i;

/** The gettext modifiers that name a script. */
const SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['arabic', 'Arab'],
  ['devanagari', 'Deva'],
]);

const namesOf = memoize(
  (type: 'language' | 'script') => new Intl.DisplayNames('en', { type, fallback: 'none' }),
);

const isScript = (code: string): boolean =>
  /^[a-z]{4}$/i.test(code) &&
  Boolean(namesOf('script').of(code[0]!.toUpperCase() + code.slice(1).toLowerCase()));

export function isKnownLanguage(tag: string): boolean {
  return Boolean(namesOf('language').of(tag.split('-')[0]!));
}

/** The canonical tag of `pt_BR`, `pt-br`, `sr@latin` or `ca@valencia`. */
export function toLocaleTag(name: string): string | undefined {
  const tag = parseTag(name)?.tag;
  const modifier = /@(\w+)$/.exec(name)?.[1]?.toLowerCase();
  if (!tag || !modifier || modifier === 'euro') return tag;
  const script = SCRIPTS.get(modifier) ?? (isScript(modifier) ? modifier : undefined);
  if (script) return new Intl.Locale(tag, { script }).toString();
  return (parseTag(`${tag}-${modifier}`) ?? parseTag(`${tag}-x-${modifier.slice(0, 8)}`))?.tag;
}

/** The spellings of other platforms: Android's `pt-rBR`, Crowdin's `kab-KAB`, Shopify's `en.default`, .NET's `zh-CHT`. */
function respell(name: string): string {
  return name
    .replace(/\.default$/, '')
    .replace(/^([a-z]{2,3}[-_])r([A-Z]{2})$/, '$1$2')
    .replace(/^([a-z]{3})[-_]\1$/i, '$1')
    .replace(/^zh[-_]ch([st])$/i, 'zh-Han$1');
}

export const readLocaleName: (name: string) => LocaleName | undefined = memoize((written) => {
  const name = respell(written);
  const [, language, script] = NAME.exec(name) ?? [];
  const tag = language && (!script || isScript(script)) && toLocaleTag(name);
  if (!tag) return undefined;
  if (!isKnownLanguage(tag)) return language.length === 2 ? { tag, isSure: false } : undefined;
  if (language.length === 2) return { tag, isSure: true };
  if (!tag.startsWith(language.toLowerCase())) return { tag, isSure: false, isLongCode: true };
  return { tag, isSure: Intl.NumberFormat.supportedLocalesOf(tag).length > 0 };
});
