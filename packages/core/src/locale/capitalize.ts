/**
 * Capitalises the first letter, by Unicode's rules for titles: Georgian has capitals, but starts no
 * word with one, and Greek keeps its accent. Only `i` depends on the language: İstanbul, IJsland.
 */
export function capitalize(text: string, locale: string): string {
  return text.replace(
    /^nl\b/.test(locale) ? /^\u2068*(ij|\p{CWT})/u : /^\u2068*\p{CWT}/u,
    (first) => first.toLocaleUpperCase(/i/.test(first) ? locale : 'en'),
  );
}
