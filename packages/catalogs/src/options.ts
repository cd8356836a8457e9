import type { CatalogReader, FormatName } from '@loquo/formats';

/** The options of `loadCatalogs` and `parseCatalogs`. */
export interface LoadOptions {
  /** The last language that a key is looked up in. The default is `en`, or where that has no file, the English that has. */
  defaultLocale?: string;
  /** By default it is found from the files. */
  format?: FormatName | CatalogReader;
  /** The locale of a single file, and of the files in a folder whose paths name none. */
  locale?: string;
  /** Which files are catalogs, such as `'strings_{locale}.json'`. It may hold `{prefix}` and wildcards. */
  pattern?: string;
  /** The i18next namespace whose keys need no `ns:`. The default is `translation`. */
  defaultNamespace?: string;
  /** Whether an empty translation counts as none. By default it does where the format's own library says so, as i18next does. */
  fallbackOnEmptyString?: boolean;
  /** `'icu'` makes the apostrophe in `l'{name}` start quoted text, as strict ICU does. */
  apostrophes?: 'icu';
}
