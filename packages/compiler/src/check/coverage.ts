import { isTranslated } from '@loquo/catalogs';
import { sourceMessages, type Inventory } from '../usage/inventory.ts';

export interface Coverage {
  pack: string | undefined;
  locale: string;
  translated: number;
  total: number;
}

/** How many of the source messages each locale has, itself or through its parents. The source locale comes first. */
export function coverageOf(inventory: Inventory): Coverage[] {
  const { pack, tables, sourceLocale, catalogs, keysAreTexts, lineage } = inventory;
  const messages = sourceMessages(inventory);
  const others = [...tables.keys()].filter(
    (locale) => locale !== sourceLocale && locale !== catalogs.defaultLocale,
  );
  return [sourceLocale, ...others.sort()].map((locale) => {
    const family = lineage(locale).map((tag) => tables.get(tag)!);
    const isWhole = keysAreTexts && locale === sourceLocale;
    const translated = messages.filter((source) => isWhole || isTranslated(source, family)).length;
    return { pack, locale, translated, total: messages.length };
  });
}
