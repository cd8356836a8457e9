/** How `extract` writes an entry in a format. */
import type { Plugin } from '@loquo/core';
import type { CatalogEntry } from './reading.ts';

/** Replaces a range of `TextFile.text`. Edits at one offset keep their order. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface TextFile {
  path: string;
  /** Without a byte-order mark, with `\n` line ends, and with one at its end unless it is empty. */
  text: string;
  encoding: string;
  /** The file's bytes after the edits, which must not overlap. */
  withEdits: (edits: readonly Edit[]) => Uint8Array;
}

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
  catalogs: { files: readonly { path: string; format: string }[] };
  /** By locale, then by key. */
  tables: ReadonlyMap<string, Table>;
  /** Every key, with its entry in the source locale if it has one. */
  entries: Table;
}

export interface TomlField {
  start: number;
  /** `undefined` for a list or a table. */
  value: unknown;
  valueRange: [start: number, end: number];
}

export interface TomlTable {
  line: number;
  range: [start: number, end: number];
  isInline: boolean;
  fields: ReadonlyMap<string, TomlField>;
}

export interface TomlTables {
  tables: TomlTable[];
  isFileEmpty: boolean;
}

export interface EditRequest {
  file: TextFile;
  /** `undefined` where only the content names locales. */
  locale: string | undefined;
  inventory: Inventory;
  /** What the file's keys start with. */
  keyPrefix: string;
  additions: readonly Addition[];
  unused: ReadonlySet<string>;
  /** Opens another catalog, to copy from. */
  open: (path: string) => Promise<TextFile>;
  /** Parses the file as TOML, for its list of tables of that name. */
  readTables: (name: string) => Promise<TomlTables>;
}

export interface EditResult {
  edits: Edit[];
  added: Addition[];
  removed: string[];
  /** What could not be done, and why. */
  refusals: { key: string; reason: string; addition?: Addition }[];
}

export type Editor = (request: EditRequest) => EditResult | Promise<EditResult>;

/** Where a format keeps its messages in a file of maps. Without any of these, they nest from the top. */
export interface TreeShape {
  /** Whether a dot in a key never stands for a group. */
  isFlat?: boolean;
  /** The keys that are written flat, because their last name would turn a group into one message. */
  reserved?: RegExp;
  /** The paths of the maps that hold messages. `*` stands for each member. */
  messageMaps?: readonly (readonly string[])[];
  /** The top-level map that takes a locale's new messages, given the names that the file has there. */
  homeOf?: (locale: string, names: readonly string[]) => string;
  /** What an empty file gets before its first message. */
  headerOf?: (locale: string) => Readonly<Record<string, string>>;
  /** The member that holds the text, in a file whose messages are maps. */
  textField?: string;
  /** Whether every message is such a map, whatever the file has so far. */
  needsTextField?: boolean;
  /** The keys that the format's own system accepts, and why another is refused. */
  keyRule?: { pattern: RegExp; reason: string };
}

/** How a format spells a default text from the code, which is ICU. */
export interface Spelling {
  /** Text that the format would read as more than text. */
  special: RegExp;
  /** A placeholder, if the format can spell that name. */
  placeholder?: (name: string) => string | undefined;
}

export interface Writing {
  /** Why its files cannot be edited at all. */
  refusal?: string;
  /** For files of maps, which `catalogs` edits in whichever container they are. */
  tree?: TreeShape;
  /** For a syntax of the format's own. */
  edit?: Editor;
  /** Whether the format's own system rejects a `null`, so that an untranslated message is left out. */
  lacksNull?: boolean;
  /** Whether any file can take any locale's messages. */
  sharesFiles?: boolean;
  /** Whether these catalogs can take ICU as it is. */
  takesIcu?: (catalogs: {
    plugins: readonly Plugin[];
    entries: readonly CatalogEntry[];
  }) => boolean;
  spelling?: Spelling;
}
