/** All that the rest of loquo knows of a catalog format. */
import type { Plugin } from '@loquo/core';
import type { CatalogFile } from './file.ts';
import type { Diagnostic, ReadContext } from './reading.ts';
import type { TextFile, Writing } from './writing.ts';

/**
 * How a file looks to a format. `certain`: it has a structure that only this format has. `marked`:
 * its messages use this format's syntax. `likely`: only its path speaks for the format. `possible`:
 * the format could read it. `no`: it could not.
 */
export type Recognition = 'certain' | 'marked' | 'likely' | 'possible' | 'no';

/** How the keys in a format's files relate to those in the code. */
export interface KeyRules {
  /** What a file holds in the place of an id: the source text, its checksum, or in some apps the text. */
  kind?: 'text' | 'checksum' | 'id-or-text';
  /** What a file's path puts before its keys. */
  prefixOf?: (file: Pick<CatalogFile, 'prefix'>, defaultNamespace?: string) => string;
  /** Whether `name:` before a key names the file that holds it. */
  hasNamespaces?: boolean;
  /** The keys by which a call may reach an entry, where its own is not the only one. */
  callNamesOf?: (key: string, defaultNamespace?: string) => string[];
}

export interface Format<Name extends string = string> {
  name: Name;
  /** The first is that of a new file. */
  extensions: readonly string[];
  /** Whether the format names locales inside its files, so that a path need not. */
  namesLocales?: boolean;
  /** False for a file that is no catalog of this format, such as a mod's `info.json`. */
  includes?: (file: CatalogFile) => boolean;
  /** Finds the name of the charset that a file declares, as the match's first group. */
  charsetPattern?: RegExp;
  recognise: (file: CatalogFile) => Recognition;
  /** Whether it writes `{name}` too, so that only syntax that ICU alone has speaks for ICU instead. */
  sharesIcuPlaceholder?: boolean;
  /** Text that is no mark, since ICU has it too, but that decides where the two would read a catalog differently. */
  typicalText?: RegExp;
  /** Whether its own library takes markup for text, so that a translation may bring its own. */
  tagsAreText?: boolean;
  /** Whether its own library falls back from an empty translation. */
  emptyIsUntranslated?: boolean;
  /** Reads files in the order in which they win. A file that cannot be read at all throws. */
  read: (files: readonly CatalogFile[], context: ReadContext) => void;
  /** Finds what reading passes over though it is someone's work, for `convert` to tell. */
  findOmitted?: (file: Pick<TextFile, 'path' | 'text' | 'encoding'>) => Diagnostic[];
  /** What its messages need at run time, by the names that `loquo/runtime` exports. */
  plugins?: Readonly<Record<string, Plugin>>;
  /** Take the place of `plugins` in generated code, if they have each function that the messages call. */
  smallerPlugins?: Readonly<Record<string, Plugin>>;
  /** As `plugins`, for those that `read` asks for where a catalog needs them. */
  optionalPlugins?: Readonly<Record<string, Plugin>>;
  keys?: KeyRules;
  writing: Writing;
}
