import { lineageOf } from '@loquo/core';

/** The locale whose files hold the source texts: the default one, or its parent where that has none. */
export function sourceLocaleOf(
  tables: ReadonlyMap<string, ReadonlyMap<string, unknown>>,
  defaultLocale: string,
): string {
  return (
    lineageOf(defaultLocale, [...tables.keys()]).find((locale) => tables.get(locale)?.size) ??
    defaultLocale
  );
}
