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
  const keys = sourceMessages(inventory).map(({ key }) => key);
  const others = [...tables.keys()].filter(
    (locale) => locale !== sourceLocale && locale !== catalogs.defaultLocale,
  );
  return [sourceLocale, ...others.sort()].map((locale) => {
    const family = lineage(locale).map((tag) => tables.get(tag)!);
    const isTranslated = (key: string): boolean =>
      (keysAreTexts && locale === sourceLocale) ||
      family.some((table) => table.get(key)?.message !== undefined && !table.get(key)!.isImplied);
    return { pack, locale, translated: keys.filter(isTranslated).length, total: keys.length };
  });
}
