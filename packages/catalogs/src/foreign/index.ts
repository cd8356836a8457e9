import { sourceLocaleOf, type Diagnostic } from '@loquo/formats';
import type { Reading } from '../read.ts';
import { findOwnFormats } from './formats.ts';
import { findForeignStructure } from './structure.ts';
import { findForeignSyntax } from './syntax.ts';

/** What the source texts have of libraries that loquo does not read. Without a source locale, the first other one serves. */
export function findForeign(
  { tables, defaultLocale }: Reading,
  isFormatGiven: boolean,
): Diagnostic[] {
  const table = [tables.get(sourceLocaleOf(tables, defaultLocale))!, ...tables.values()].find(
    ({ size }) => size,
  );
  if (!table) return [];
  return [
    ...findForeignSyntax(table, isFormatGiven),
    ...(isFormatGiven ? [] : [...findForeignStructure(table), ...findOwnFormats(table)]),
  ];
}
