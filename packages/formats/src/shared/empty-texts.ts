import type { CatalogEntry } from '../contract/reading.ts';
import { sourceLocaleOf } from './source-locale.ts';

/**
 * Translation tools write `""` for a text that nobody has translated. So an empty translation
 * counts as none, unless the source text is empty too.
 */
export function dropEmptyTranslations(
  tables: ReadonlyMap<string, ReadonlyMap<string, CatalogEntry>>,
  defaultLocale: string,
  isConcerned: (entry: CatalogEntry) => boolean = () => true,
): void {
  const sourceLocale = sourceLocaleOf(tables, defaultLocale);
  for (const [locale, table] of tables) {
    if (locale === sourceLocale) continue;
    for (const entry of table.values())
      if (
        entry.message === '' &&
        tables.get(sourceLocale)?.get(entry.key)?.message !== '' &&
        isConcerned(entry)
      )
        Object.assign(entry, { message: undefined, isEmpty: true });
  }
}
