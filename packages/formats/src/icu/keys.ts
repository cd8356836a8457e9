/**
 * A file's path starts its keys: `de/shop.json` holds `shop.title`. But i18next-icu keeps ICU texts
 * in i18next's layout, and calls them `title` in the default namespace and `shop:title` in another.
 */
import type { DataFile } from '../contract/file.ts';
import { TRANSLATION } from '../i18next/keys.ts';
import { keyPrefixOf } from '../shared/tree.ts';

/** The names that other libraries give a locale's only file, and leave out of its keys. */
const SOLE_FILE = /^(messages|translations|strings)$/;

export function icuPrefixOf(
  file: Pick<DataFile, 'prefix'>,
  defaultNamespace = TRANSLATION,
): string {
  return file.prefix === defaultNamespace ? '' : keyPrefixOf(file);
}

/** What else a file's keys may start with. */
export function secondPrefixOf(
  file: DataFile,
  prefixes: ReadonlySet<string | undefined>,
  defaultNamespace = TRANSLATION,
): string | undefined {
  const { prefix } = file;
  if (prefix === undefined) return undefined;
  if (prefix === defaultNamespace) return keyPrefixOf(file) || undefined;
  if (prefixes.has(defaultNamespace)) return `${prefix}:`;
  return prefixes.size === 1 && SOLE_FILE.test(prefix) ? '' : undefined;
}
