import type { SourceCatalog } from '@loquo/core';

/** A file format of the app's own, whose texts are ICU messages. */
export interface CatalogReader {
  /** Such as `['properties']`. */
  extensions: readonly string[];
  /** Gives a file's messages: nested or flat, or as a list that can tell more of each. */
  read: (
    text: string,
    file: { path: string; locale: string | undefined },
  ) => SourceCatalog | Iterable<ReaderEntry>;
}

/** One message, as a custom reader may give it. */
export interface ReaderEntry {
  key: string;
  /** ICU source; `null` if it is untranslated. */
  message: string | null;
  /** By default the locale that the file's path names. */
  locale?: string;
  description?: string;
  line?: number;
}
