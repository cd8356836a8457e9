import type { CatalogSet } from '../catalog-set.ts';
import { standInsOf, type Library } from './stand-ins.ts';

/** The app's catalogs as its stand-ins need them. A pack's stay as they are. */
export function adaptSet(set: CatalogSet, replace: readonly Library[] | undefined): CatalogSet {
  let { entries } = set;
  for (const { adapt } of set.pack === undefined ? standInsOf(replace) : []) {
    if (!adapt) continue;
    entries = mapValues(entries, (table) =>
      mapValues(table, (entry) => ({ ...entry, message: entry.message && adapt(entry.message) })),
    );
  }
  return { ...set, entries };
}

function mapValues<Value>(
  map: ReadonlyMap<string, Value>,
  change: (value: Value) => Value,
): Map<string, Value> {
  return new Map([...map].map(([key, value]) => [key, change(value)]));
}
