import type { Message } from '../message/model.ts';
import { cached } from '../shared/memoize.ts';
import { own } from '../shared/own.ts';
import { isCompiled, type Catalog, type SourceCatalog } from './catalog.ts';

const flattened = /* @__PURE__ */ new WeakMap<Catalog, Record<string, string>>();

function flatten(
  tree: object,
  prefix: string,
  flat: Record<string, string>,
): Record<string, string> {
  for (const name of Object.keys(tree)) {
    const entry = (tree as Record<string, unknown>)[name];
    if (entry == null) continue;
    if (typeof entry === 'object') flatten(entry, `${prefix}${name}.`, flat);
    else flat[prefix + name] = String(entry);
  }
  return flat;
}

/** A catalog's messages by their full key. */
export function messagesOf(catalog: Catalog): Record<string, Message> {
  return isCompiled(catalog)
    ? catalog.messages
    : cached(flattened, catalog, () => flatten(catalog, '', Object.create(null)));
}

/** Flattening a large catalog takes milliseconds, so a key that is a plain path does without it. */
export function findMessage(catalog: Catalog, key: string): Message | undefined {
  let entry: unknown = catalog;
  for (const name of own(catalog as SourceCatalog, key) ? [key] : key.split('.')) {
    entry = typeof entry === 'object' && own(entry as SourceCatalog, name);
  }
  return typeof entry === 'string' && !isCompiled(catalog) ? entry : own(messagesOf(catalog), key);
}
