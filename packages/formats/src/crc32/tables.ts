/** The entries of a crc32 file, with their places in its text. */
import type { TomlTable, TomlTables } from '../contract/writing.ts';
import { CatalogError } from '../shared/catalog-error.ts';

export const TABLE_NAME = 'translation';

export function translationsIn({ tables, isFileEmpty }: TomlTables, path: string): TomlTable[] {
  if (!isFileEmpty && !tables.length)
    throw new CatalogError('A crc32 file holds [[translation]] tables', path, 1);
  return tables;
}

/** 0 without one, as Go writes an id that was never set. The reader takes an id in quotes too. */
export function idOf({ fields }: TomlTable): unknown {
  const given = fields.has('id') ? fields.get('id')!.value : 0;
  return typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
}
