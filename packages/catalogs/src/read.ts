/** Has each format read its files, and collects the entries. */
import type { Plugin } from '@loquo/core';
import {
  checkSize,
  dropEmptyTranslations,
  type CatalogEntry,
  type Diagnostic,
  type ReadContext,
} from '@loquo/formats';
import type { Group } from './group.ts';
import type { LoadOptions } from './options.ts';

export interface Reading {
  groups: readonly Group[];
  defaultLocale: string;
  /** By locale, then by key. */
  tables: Map<string, Map<string, CatalogEntry>>;
  displayNames: Record<string, string>;
  plugins: Set<Plugin>;
  diagnostics: Diagnostic[];
}

export function readGroups(
  groups: readonly Group[],
  defaultLocale: string,
  { apostrophes, defaultNamespace, fallbackOnEmptyString }: LoadOptions,
): Reading {
  const tables = new Map([[defaultLocale, new Map<string, CatalogEntry>()]]);
  const reading: Reading = {
    groups,
    defaultLocale,
    tables,
    displayNames: {},
    plugins: new Set(),
    diagnostics: [],
  };
  const keySizes = new Map<string, number>();
  /** The files whose empty texts count as untranslated. */
  const fallingBack = new Set(
    groups
      .filter(({ format }) => fallbackOnEmptyString ?? format.emptyIsUntranslated)
      .flatMap(({ files }) => files.map(({ path }) => path)),
  );

  function tableOf(tag: string): Map<string, CatalogEntry> {
    if (!tables.has(tag)) tables.set(tag, new Map());
    return tables.get(tag)!;
  }

  function replaces(entry: CatalogEntry, earlier: CatalogEntry): boolean {
    if (entry.aliasOf !== undefined && !earlier.isImplied) return false;
    const hasText = fallingBack.has(entry.file) ? entry.message : entry.message !== undefined;
    return Boolean(hasText) || earlier.message === undefined;
  }

  const context: ReadContext = {
    defaultLocale,
    apostrophes,
    defaultNamespace,
    fallbackOnEmptyString,
    addPlugin: (plugin) => reading.plugins.add(plugin),
    addLocale(tag, displayName) {
      tableOf(tag);
      if (displayName) reading.displayNames[tag] = displayName;
    },
    addEntry(entry) {
      // A group's name is part of every key in it, so keys can far outgrow their file.
      const keySize = (keySizes.get(entry.file) ?? 0) + entry.key.length;
      checkSize(keySize, entry.file, 'Written out in full, its keys are', entry.line);
      keySizes.set(entry.file, keySize);
      const table = tableOf(entry.locale);
      const earlier = table.get(entry.key);
      if (!earlier || replaces(entry, earlier)) table.set(entry.key, entry);
      return earlier?.aliasOf === undefined ? earlier : undefined;
    },
    report: (diagnostic) => reading.diagnostics.push(diagnostic),
  };

  for (const { format, files } of groups) {
    format.read(files, context);
    for (const plugin of Object.values(format.plugins ?? {})) reading.plugins.add(plugin);
  }
  if (fallingBack.size)
    dropEmptyTranslations(tables, defaultLocale, ({ file }) => fallingBack.has(file));
  return reading;
}
