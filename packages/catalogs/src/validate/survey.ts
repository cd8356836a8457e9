/** The loaded entries, arranged for the checks. */
import { lineageOf } from '@loquo/core';
import { outlineOf, type CatalogEntry, type Diagnostic, type Outline } from '@loquo/formats';
import type { LoadedCatalogs } from '../load.ts';

export type Table = ReadonlyMap<string, CatalogEntry>;

export interface Survey {
  tables: ReadonlyMap<string, Table>;
  /** The locale that the others are compared with; `undefined` where keys are the source text. */
  sourceLocale: string | undefined;
  source: Table;
  /** A locale and its parents. */
  lineage: (locale: string) => readonly string[];
  /** The translation that a locale would use for a key, its fallbacks included. */
  find: (locale: string, key: string) => CatalogEntry | undefined;
  report: (entry: Place, severity: Diagnostic['severity'], code: string, message: string) => void;
}

type Place = Pick<CatalogEntry, 'file' | 'line' | 'locale' | 'key'>;

/** Whether a key is a message in its own right, and no plural form or second name of another. */
export function isStandalone({ isImplied, formOf }: CatalogEntry): boolean {
  return !isImplied && formOf === undefined;
}

const EMPTY = outlineOf('');

export function ownOutline({ message = '', ownMessage = message }: CatalogEntry): Outline {
  return typeof ownMessage === 'string' ? EMPTY : outlineOf(ownMessage);
}

export function createSurvey(
  { defaultLocale, messages, entries }: LoadedCatalogs,
  findings: Diagnostic[],
): Survey {
  const locales = Object.keys(messages);
  const tables = new Map(locales.map((locale) => [locale, new Map<string, CatalogEntry>()]));
  for (const entry of entries) tables.get(entry.locale)?.set(entry.key, entry);
  const lineages = new Map(locales.map((locale) => [locale, lineageOf(locale, locales)]));
  const lineage = (locale: string): string[] => lineages.get(locale) ?? [];

  // `en-US` stands in for an `en` that has no file.
  const kin = locales.filter((locale) => lineage(locale).includes(defaultLocale));
  const sourceLocale = [...lineage(defaultLocale), ...kin].find((locale) =>
    [...tables.get(locale)!.values()].some(isStandalone),
  );

  return {
    tables,
    sourceLocale,
    source: tables.get(sourceLocale ?? '') ?? new Map(),
    lineage,
    find: (locale, key) =>
      [...lineage(locale), ...lineage(defaultLocale)]
        .map((tag) => tables.get(tag)!.get(key))
        .find((entry) => entry?.message !== undefined),
    report: ({ file, line, locale, key }, severity, code, message) =>
      findings.push({ severity, code, message, file, line, locale, key }),
  };
}
