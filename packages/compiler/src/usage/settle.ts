/** From a key as the code spells it to the key that the catalogs have, or would have. */
import type { KeyUse } from '../scan/key-use.ts';
import type { Inventory } from './inventory.ts';
import { withoutNamespace } from './patterns.ts';

/** Makes a function that gives the uses that stand for one use of the app's keys. */
export function createSettler(
  { entries, formats, namesOf }: Inventory,
  defaultNamespace = 'translation',
): (use: KeyUse) => KeyUse[] {
  const hasNamespaces = formats.some(({ keys }) => keys?.hasNamespaces);
  const has = (key: string): boolean => namesOf(key).some((name) => entries.has(name));
  const plain = (key: string): string =>
    hasNamespaces && key.startsWith(`${defaultNamespace}:`) ? withoutNamespace(key) : key;
  let keysByText: Map<string, string[]> | undefined;

  /** A build step may make react-intl's ids by a rule that is not known. So the same text spares a key. */
  function keysWithText({ library, alternatives, defaultText }: KeyUse): string[] {
    if (library !== 'react-intl' || !alternatives || !defaultText) return [];
    if (!keysByText) {
      keysByText = new Map();
      for (const { key, source } of entries.values())
        keysByText.set(source, [...(keysByText.get(source) ?? []), key]);
    }
    return keysByText.get(defaultText) ?? [];
  }

  return (use) => {
    if (use.pack !== undefined) return [use];
    const [start, ...rest] = use.key;

    const found = rest.length ? [] : [start!, ...(use.alternatives ?? [])].map(plain).filter(has);
    if (found.length)
      return found.map((key, at) => ({ ...use, key: [key], isOptional: use.isOptional || at > 0 }));
    const spared = keysWithText(use).map((key) => ({ ...use, key: [key], isSpared: true }));
    // An open key keeps its namespace, or it would stand for every key.
    const own = use.isOpen ? use : { ...use, key: [plain(start!), ...rest] };
    if (use.library !== 'i18next') return [own, ...spared];

    const anywhere = { ...use, key: [withoutNamespace(start!), ...rest], isSure: false };
    if (!hasNamespaces) return [anywhere];
    // Options that are out of sight may send i18next to another namespace, so its key is spared in all.
    const mayBeElsewhere = !use.isOpen && (!rest.length || start === anywhere.key[0]);
    // Or have it give all the keys below this one.
    const keys = rest.length ? [anywhere.key] : [anywhere.key, [`${anywhere.key[0]}.`, '']];
    return [
      own,
      ...(mayBeElsewhere ? keys : []).map((key) => ({ ...anywhere, key, isSpared: true })),
    ];
  };
}
