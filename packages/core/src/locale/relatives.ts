/** The languages and scripts that serve a reader whose own is not offered. */
import { own } from '../shared/own.ts';
import type { ParseLocale } from './tag.ts';

/** For a reader's language, what else they read, best first. */
export type Relatives = Readonly<Record<string, readonly string[]>>;

/** From CLDR's language matching. docs/locales.md says which of its pairs are left out, and why. */
export const RELATIVES: Relatives = {
  // Other scripts of one language
  sr: ['sr-Cyrl', 'sr-Latn'],
  ja: ['ja'],
  ko: ['ko'],
  ur: ['ur'],
  // Languages whose readers understand each other
  nb: ['da', 'nn'],
  nn: ['nb'],
  da: ['nb'],
  cs: ['sk'],
  sk: ['cs'],
  hr: ['bs'],
  bs: ['hr'],
  id: ['ms'],
  // Varieties, and the standard that their speakers write
  gsw: ['de'],
  lb: ['de'],
  yue: ['zh'],
  wuu: ['zh'],
  nan: ['zh'],
  hak: ['zh'],
  ars: ['ar'],
  ary: ['ar'],
  arz: ['ar'],
};

/**
 * Adds the relatives to a reader's list. Another script of a language comes right after it, and
 * another language only after all that the reader named: `sr, nn, en` becomes
 * `sr, sr-Latn, nn, en, nb`. Each keeps the region, so Cantonese in Hong Kong reads `zh-HK`.
 */
export function withRelatives(
  requested: string | readonly string[],
  relatives: Relatives,
  parse: ParseLocale,
): string[] {
  const named: string[] = [];
  const others: string[] = [];
  for (const request of [requested].flat()) {
    const { written = '', region } = parse(request) ?? {};
    const language = written.split('-')[0]!;
    named.push(request);
    for (const tag of own(relatives, language) ?? []) {
      (tag.startsWith(language) ? named : others).push(`${tag}-${region}`);
    }
  }
  return [...named, ...others];
}
