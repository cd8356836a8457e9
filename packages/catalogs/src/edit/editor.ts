/** The contract between `extract` and the module that edits one kind of catalog file. */
import type { CatalogEntry } from '../dialect.ts';
import type { LoadedFile } from '../load.ts';
import type { Edit, TextFile } from './text-file.ts';

export interface Addition {
  locale: string;
  key: string;
  /** In the file's own syntax; `null` to leave the message untranslated. */
  text: string | null;
  /** For a key that is new to the source catalog too, the text that it gets there. */
  sourceText?: string | null;
  /** The key's entry in the source catalog, whose place and notes the new one follows. */
  model?: CatalogEntry;
  /** Where the code uses the key, or else the model's place. */
  origin: { file: string; line: number };
}

type Table = ReadonlyMap<string, CatalogEntry>;

/** What all the catalogs hold. */
export interface Inventory {
  catalogs: { files: readonly LoadedFile[] };
  /** By locale, then by key. */
  tables: ReadonlyMap<string, Table>;
  /** Every key, with its entry in the source locale if it has one. */
  entries: Table;
}

export interface EditRequest {
  file: TextFile;
  catalog: Pick<LoadedFile, 'format' | 'locale' | 'prefix'>;
  inventory: Inventory;
  /** What the file's keys start with. */
  keyPrefix: string;
  additions: readonly Addition[];
  unused: ReadonlySet<string>;
  /** Opens another catalog, to copy from. */
  open: (path: string) => Promise<TextFile>;
}

export interface EditResult {
  edits: Edit[];
  added: Addition[];
  removed: string[];
  /** What could not be done, and why. */
  refusals: { key: string; reason: string; addition?: Addition }[];
}

export type Editor = (request: EditRequest) => EditResult | Promise<EditResult>;

export function emptyResult(): EditResult {
  return { edits: [], added: [], removed: [], refusals: [] };
}
