/**
 * The keys that text is split by. They are those of the source locale, with a plural counted once,
 * so that nothing a translator writes changes them.
 */
import { isStandalone } from '@loquo/catalogs';
import { hasKeysOfKind } from '@loquo/formats';
import type { CatalogSet } from '../catalog-set.ts';
import { takeInventory } from '../usage/inventory.ts';

export interface KeyIndex {
  /** The key that each name in the code stands for: `title` for `common:title`, `item` for `item_one`. */
  keysByName: ReadonlyMap<string, string>;
  /** The keys that travel for a name: the one that it stands for, and itself where it is a further entry. */
  keysFor: (name: string) => string[];
  /** The keys that are messages in their own right. */
  messages: readonly string[];
  hasNamespaces: boolean;
  /** Whether the catalogs hold checksums, which no template can be tried against. */
  hasChecksums: boolean;
  /** A key as a call gives it, and the other names that it is looked up under. */
  namesOf: (key: string) => string[];
  /** The names by which a call reaches a key: its own, and those that it is a variant of. */
  callNamesOf: (key: string) => string[];
  /** The entries, of any locale, that a call with this key may read. */
  entriesOf: (key: string) => string[];
}

export function indexKeys(set: CatalogSet, defaultNamespace: string | undefined): KeyIndex {
  const all = [...set.entries.values()].flatMap((table) => [...table.values()]);
  const { tables, sourceLocale, entries, formats, namesOf } = takeInventory(
    { ...set, entries: all },
    set.pack,
  );
  const source = tables.get(sourceLocale)?.size ? tables.get(sourceLocale)! : entries;
  const callNamesOf = (key: string): string[] =>
    formats.flatMap(({ keys }) => keys?.callNamesOf?.(key, defaultNamespace) ?? key);
  /** With and without the default namespace. */
  const spellingsOf = (key: string): string[] =>
    callNamesOf(key).filter((name) => name.endsWith(key));

  const keysByName = new Map<string, string>();
  // Short keys first, so that `common:title` is known as a spelling by the time it comes.
  for (const { key, formOf } of [...source.values()].sort((a, b) => a.key.length - b.key.length)) {
    if (!keysByName.has(key))
      for (const name of spellingsOf(key)) keysByName.set(name, formOf ?? key);
  }

  const entriesByName = new Map<string, string[]>();
  for (const key of entries.keys()) {
    for (const name of callNamesOf(key)) {
      if (!entriesByName.has(name)) entriesByName.set(name, []);
      entriesByName.get(name)!.push(key);
    }
  }

  // Asked again for each locale and each part.
  const known = new Map<string, string[]>();
  function entriesOf(key: string): string[] {
    if (!known.has(key)) {
      const names = namesOf(key);
      // A plural's message holds its forms, so they travel only where the code names them.
      const isRead = (entry: string): boolean =>
        names.includes(entry) || entries.get(entry)!.formOf === undefined;
      known.set(
        key,
        [...new Set(names.flatMap((name) => entriesByName.get(name) ?? []))].filter(isRead),
      );
    }
    return known.get(key)!;
  }

  return {
    keysByName,
    keysFor(name) {
      const key = keysByName.get(name);
      if (key === undefined) return [];
      return name !== key && source.has(name) ? [key, name] : [key];
    },
    messages: [...source.values()].filter(isStandalone).map(({ key }) => key),
    hasNamespaces: formats.some(({ keys }) => keys?.hasNamespaces),
    hasChecksums: hasKeysOfKind(formats, 'checksum'),
    namesOf,
    callNamesOf,
    entriesOf,
  };
}
