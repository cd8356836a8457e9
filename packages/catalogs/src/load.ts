import { fileURLToPath } from 'node:url';
import {
  FORMAT_VERSION,
  LoquoError,
  standardPlugins,
  type CompiledCatalog,
  type Plugin,
} from '@loquo/core';
import {
  checkSize,
  isKnownLanguage,
  outlineOf,
  toLocaleTag,
  type CatalogEntry,
  type Diagnostic,
  type FormatName,
  type ReadContext,
  type TextStyle,
} from '@loquo/formats';
import { sourceInMemory, sourceOnDisk, type Source } from './files/source.ts';
import { groupFiles } from './group.ts';
import type { LoadOptions } from './options.ts';

/** A file that was read as a catalog. */
export interface LoadedFile extends TextStyle {
  path: string;
  format: FormatName | 'custom';
  /** `undefined` where only the content names locales. */
  locale: string | undefined;
  /** What the path says besides the locale, with `/` between names. */
  prefix: string | undefined;
}

/** Options for `createI18n`, and beside them what tools need. */
export interface LoadedCatalogs {
  defaultLocale: string;
  messages: Record<string, CompiledCatalog>;
  plugins: Plugin[];
  apostrophes?: 'icu';
  /** The flaws that reading found. `validateCatalogs` finds more. */
  diagnostics: Diagnostic[];
  /** One for each locale and key, with its source text, description and position. */
  entries: CatalogEntry[];
  /** The names that the files give their locales. */
  displayNames: Record<string, string>;
  files: LoadedFile[];
}

function checkedTag(name: string): string {
  const tag = toLocaleTag(String(name));
  if (!tag) throw new LoquoError('config', `"${name}" is not a locale tag`);
  return tag;
}

function toCatalog(entries: Iterable<CatalogEntry>): CompiledCatalog {
  // Without a prototype, `__proto__` is a key like any other.
  const messages: CompiledCatalog['messages'] = Object.create(null);
  for (const { key, message } of entries) if (message !== undefined) messages[key] = message;
  return { $loquo: FORMAT_VERSION, messages };
}

/** `loquo/lite` has no functions of its own. */
function standardPluginsFor(entries: readonly CatalogEntry[]): Plugin[] {
  const used = new Set<string>();
  for (const { message } of entries)
    if (Array.isArray(message)) for (const name of outlineOf(message).functions) used.add(name);
  return standardPlugins.filter(({ functions = {} }) =>
    Object.keys(functions).some((name) => used.has(name)),
  );
}

function checkLocales(files: readonly LoadedFile[]): Diagnostic[] {
  return files.flatMap(({ path, locale }) => {
    if (!locale || isKnownLanguage(locale)) return [];
    const message = `"${locale}" is no known language code, so no browser asks for it`;
    return { severity: 'warning', code: 'unknown-locale', message, file: path, line: 1, locale };
  });
}

async function loadSources(sources: Source[], options: LoadOptions): Promise<LoadedCatalogs> {
  const { apostrophes, defaultNamespace } = options;
  const defaultLocale = checkedTag(options.defaultLocale ?? 'en');
  const locale = options.locale === undefined ? undefined : checkedTag(options.locale);
  const tables = new Map([[defaultLocale, new Map<string, CatalogEntry>()]]);
  const displayNames: Record<string, string> = {};
  const diagnostics: Diagnostic[] = [];
  const plugins = new Set<Plugin>();
  const files: LoadedFile[] = [];
  const keySizes = new Map<string, number>();

  function tableOf(tag: string): Map<string, CatalogEntry> {
    if (!tables.has(tag)) tables.set(tag, new Map());
    return tables.get(tag)!;
  }

  const context: ReadContext = {
    defaultLocale,
    apostrophes,
    defaultNamespace,
    addPlugin: (plugin) => plugins.add(plugin),
    addLocale(tag, displayName) {
      tableOf(tag);
      if (displayName) displayNames[tag] = displayName;
    },
    addEntry(entry) {
      // A group's name is part of every key in it, so keys can far outgrow their file.
      const keySize = (keySizes.get(entry.file) ?? 0) + entry.key.length;
      checkSize(keySize, entry.file, 'Written out in full, its keys are', entry.line);
      keySizes.set(entry.file, keySize);
      const table = tableOf(entry.locale);
      const earlier = table.get(entry.key);
      if (entry.message !== undefined || earlier?.message === undefined)
        table.set(entry.key, entry);
      return earlier;
    },
    report: (diagnostic) => diagnostics.push(diagnostic),
  };

  for (const group of await groupFiles(sources, { ...options, locale })) {
    const { format } = group;
    format.read(group.files, context);
    for (const plugin of Object.values(format.plugins ?? {})) plugins.add(plugin);
    for (const file of group.files) {
      const { encoding, hasBom, newline } = file.decoded();
      const { path, prefix } = file;
      files.push({
        path,
        format: format.name as LoadedFile['format'],
        locale: file.locale,
        prefix,
        encoding,
        hasBom,
        newline,
      });
      file.diagnostics.forEach(context.report);
    }
  }

  const entries = [...tables.values()].flatMap((table) => [...table.values()]);
  return {
    defaultLocale,
    messages: Object.fromEntries(
      [...tables].map(([tag, table]) => [tag, toCatalog(table.values())]),
    ),
    plugins: [...new Set([...standardPluginsFor(entries), ...plugins])],
    ...(apostrophes && { apostrophes }),
    diagnostics: inFileOrder([...diagnostics, ...checkLocales(files)]),
    entries,
    displayNames,
    files,
  };
}

export function inFileOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}

/**
 * Loads a file, a folder, a zip, or a list of them in which later ones win. A file that cannot be
 * read at all rejects. A bad message is a diagnostic, and the rest loads.
 */
export async function loadCatalogs(
  paths: string | URL | readonly (string | URL)[],
  options: LoadOptions = {},
): Promise<LoadedCatalogs> {
  const sources: Source[] = [];
  for (const path of [paths].flat())
    sources.push(await sourceOnDisk(path instanceof URL ? fileURLToPath(path) : path));
  return loadSources(sources, options);
}

/** The same for files in memory, given by their paths: `{ 'de.json': '{"yes": "Ja"}' }`. */
export async function parseCatalogs(
  files: Readonly<Record<string, string | Uint8Array>>,
  options: LoadOptions = {},
): Promise<LoadedCatalogs> {
  return loadSources([sourceInMemory(files)], options);
}
