/** Finds the folders of a project that look like catalogs, by their names alone. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readLocaleName } from '@loquo/formats';

const MAX_DEPTH = 6;
const SKIPPED =
  /^(\..*|node_modules|dist|build|out|coverage|vendor|docs?|(__)?(tests?|mocks|fixtures)(__)?|android|ios)$/;
const TELLING_NAME = /^(_?locales?|langs?|languages|i18n|l10n|intl|translations?|messages|po)$/i;
const DATA = /\.(jsonc?|json5|ya?ml|toml|po|cfg)$/i;
const MODULE = /\.[cm]?[jt]s$/;

interface Folder {
  path: string;
  /** How many catalog files it holds. The folder with the most is the likeliest. */
  count: number;
}

function filesUnder(path: string): string[] {
  return readdirSync(path, { recursive: true, encoding: 'utf8' });
}

function search(path: string, depth: number): Folder[] {
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !SKIPPED.test(name),
  );
  const isTelling = TELLING_NAME.test(basename(path));
  // Elsewhere, `de.ts` and the like are most often a date library's.
  const isCatalog = (name: string): boolean => DATA.test(name) || (isTelling && MODULE.test(name));
  const counts = entries.flatMap((entry) => {
    const stem = entry.isDirectory() ? entry.name : entry.name.split('.').at(-2);
    if (!stem || !readLocaleName(stem)?.isSure) return [];
    const names = entry.isDirectory() ? filesUnder(join(path, entry.name)) : [entry.name];
    return names.filter(isCatalog).length || [];
  });
  const total = (numbers: number[]): number => numbers.reduce((sum, count) => sum + count, 0);
  if (depth && counts.length >= (isTelling ? 1 : 2)) return [{ path, count: total(counts) }];
  if (depth >= MAX_DEPTH) return [];

  const inner = entries
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => search(join(path, name), depth + 1));
  // As in `locales/common/de.json` beside `locales/mail/de.json`.
  const isByNamespace =
    isTelling &&
    inner.length > 1 &&
    !inner.some((folder) => TELLING_NAME.test(basename(folder.path)));
  return isByNamespace ? [{ path, count: total(inner.map(({ count }) => count)) }] : inner;
}

/** The likeliest comes first. */
export function findCatalogFolders(root: string): string[] {
  return search(root, 0)
    .sort((a, b) => b.count - a.count)
    .map(({ path }) => path);
}
