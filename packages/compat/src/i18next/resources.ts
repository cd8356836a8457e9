/** The texts that an instance was given as objects, by `init`, by a backend or later. */
import { own } from '@loquo/core';
import { withEvents } from './events.ts';
import { isObject, listOf, type Tree } from './shared.ts';
import type { AddOptions, InitOptions, ResourceMethods, ResourceStore } from './types.ts';

/** Finds `a.b.c` however its names are grouped. Getters count, but not what every object inherits. */
export function dig(tree: unknown, key: string, separator: string | false | undefined): unknown {
  if (!isObject(tree)) return undefined;
  const read = (name: string): unknown => (name in {} ? own(tree, name) : tree[name]);
  for (let at = 0; separator && (at = key.indexOf(separator, at) + 1);) {
    const found = dig(read(key.slice(0, at - 1)), key.slice(at - 1 + separator.length), separator);
    if (found !== undefined) return found;
  }
  return read(key);
}

/** A new tree, so that the app's objects stay as they are. */
function merge(old: unknown, added: unknown, deep?: boolean, overwrite?: boolean): unknown {
  if (!isObject(old) || !isObject(added)) return old === undefined || overwrite ? added : old;
  const entries = Object.entries(added).map(([name, value]) => [
    name,
    deep ? merge(own(old, name), value, deep, overwrite) : value,
  ]);
  const merged = { ...old, ...(Object.fromEntries(entries) as Tree) };
  return Array.isArray(old) ? Object.assign([], merged) : merged;
}

/** `findCompiled` has what the objects lack. */
export function createResourceStore(
  options: InitOptions,
  findCompiled: (lng: string, ns: string, key: string) => unknown,
): ResourceStore {
  function put(lng: string, ns: string, texts: unknown): void {
    store.data[lng] = { ...own(store.data, lng), [ns]: texts };
    options.ns = [...new Set([...listOf(options.ns), ns])];
  }
  const bundleOf = (lng: string, ns: string): unknown => own(own(store.data, lng), ns);

  function putOne(lng: string, ns: string, key: string, value: unknown, given?: AddOptions): void {
    const { keySeparator = options.keySeparator } = given ?? {};
    const names = keySeparator ? key.split(keySeparator) : [key];
    const tree = names.reduceRight((inner, name) => ({ [name]: inner }), value);
    put(lng, ns, merge(bundleOf(lng, ns), tree, true, true));
  }

  const store: ResourceStore = withEvents({
    data: {},
    addResource(lng, ns, key, value, given) {
      putOne(lng, ns, key, value, given);
      if (!given?.silent) store.emit('added', lng, ns, key, value);
      return this;
    },
    addResources(lng, ns, resources, given) {
      for (const [key, value] of Object.entries(resources)) putOne(lng, ns, key, value);
      if (!given?.silent) store.emit('added', lng, ns, resources);
      return this;
    },
    addResourceBundle(lng, ns, resources, deep, overwrite, given) {
      put(lng, ns, merge(bundleOf(lng, ns), resources, deep, overwrite));
      if (!given?.silent) store.emit('added', lng, ns, resources);
      return this;
    },
    removeResourceBundle(lng, ns) {
      delete own(store.data, lng)?.[ns];
      options.ns = listOf(options.ns).filter((name) => name !== ns);
      store.emit('removed', lng, ns);
      return this;
    },
    getResource(lng, ns, key = '', given) {
      const bundle = bundleOf(lng, ns);
      const found = key ? dig(bundle, key, given?.keySeparator ?? options.keySeparator) : bundle;
      return found === undefined ? findCompiled(lng, ns, key) : found;
    },
    getResourceBundle: (lng, ns) => store.getResource(lng, ns ?? listOf(options.defaultNS)[0]!),
    hasResourceBundle: (lng, ns) => store.getResource(lng, ns) !== undefined,
    getDataByLanguage: (lng) => own(store.data, lng),
  } satisfies ResourceMethods<unknown> & { data: unknown });
  return store;
}
