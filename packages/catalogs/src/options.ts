import type { CatalogReader, FormatName } from '@loquo/formats';

/** The options of `loadCatalogs` and `parseCatalogs`. */
export interface LoadOptions {
  /** The last language that a key is sought in. It needs no file. The default is `en`. */
  defaultLocale?: string;
  /** By default it is found from the files. */
  format?: FormatName | CatalogReader;
  /** The locale of a single file, and of the files in a folder whose paths name none. */
  locale?: string;
  /** Which files are catalogs, such as `'strings_{locale}.json'`. It may hold `{prefix}` and wildcards. */
  pattern?: string;
  /** The i18next namespace whose keys need no `ns:`. The default is `translation`. */
  defaultNamespace?: string;
  /** `'icu'` makes the apostrophe in `l'{name}` start quoted text, as strict ICU does. */
  apostrophes?: 'icu';
}
