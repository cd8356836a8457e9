/** Checks catalogs against each other, and against the code. */
import { CatalogError, loadCatalogs, validateCatalogs, type Diagnostic } from '@loquo/catalogs';
import { placesOf } from '../catalog-set.ts';
import type { Config } from '../config.ts';
import { loadOptionsOf } from '../load-options.ts';
import type { Progress } from '../progress.ts';
import { compare } from '../usage/compare.ts';
import { takeInventory, type Inventory } from '../usage/inventory.ts';
import { withoutPacks } from '../usage/without-packs.ts';
import { coverageOf, type Coverage } from './coverage.ts';
import { findUnknownKeys, findUnusedKeys } from './usage-findings.ts';

function unreadable({ file, line, message }: CatalogError): Diagnostic {
  const problem = message.slice(message.indexOf(': ', file.length) + 2);
  return { severity: 'error', code: 'unreadable-file', message: problem, file, line: line ?? 1 };
}

/** Without source texts there is nothing to compare a translation with, and all would seem well. */
function checkSource({ tables, sourceLocale, entries, keysAreTexts }: Inventory): Diagnostic[] {
  const [first] = entries.values();
  if (!first || keysAreTexts || tables.get(sourceLocale)!.size) return [];
  const message = `The default locale, ${sourceLocale}, has no messages. Add them, or set --default-locale`;
  return [{ severity: 'error', code: 'no-source', message, file: first.file, line: 1 }];
}

async function checkCode(
  src: string[],
  inventories: Inventory[],
  config: Config,
  progress: Progress,
): Promise<Diagnostic[]> {
  const { scanSources } = await import('../scan/index.ts');
  const scan = await scanSources(src, progress);
  const { usages, doubts } = compare(inventories, scan, config);
  // A file that does not parse may use any key.
  const unused = scan.failures.length ? [] : usages.flatMap(findUnusedKeys);
  return [scan.failures, doubts, usages.flatMap(findUnknownKeys), unused].flat();
}

/** Gives what is wrong, and the coverage of the app and of each pack. */
export async function checkProject(
  given: readonly string[],
  config: Config,
  progress: Progress,
): Promise<{ findings: Diagnostic[]; coverage: Coverage[][] }> {
  const places = placesOf(given, config);
  const inventories: Inventory[] = [];
  const lists: Diagnostic[][] = [];
  for (const place of places) {
    progress('Checking catalogs');
    try {
      const loaded = await loadCatalogs(place.paths, loadOptionsOf(config, place.pack));
      const catalogs = withoutPacks(loaded, place, config);
      inventories.push(takeInventory(catalogs, place.pack));
      lists.push(validateCatalogs(catalogs), checkSource(inventories.at(-1)!));
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      lists.push([unreadable(error)]);
    }
  }
  const { src } = config;
  if (src && inventories.length === places.length)
    lists.push(await checkCode(src, inventories, config, progress));
  return { findings: lists.flat(), coverage: inventories.map(coverageOf) };
}
