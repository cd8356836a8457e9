import { MAX_CACHE_ENTRIES } from './limits.ts';

/** A `Map`, or a `WeakMap`, which needs no bound. */
interface Cache<Key, Value> {
  has: (key: Key) => boolean;
  get: (key: Key) => Value | undefined;
  set: (key: Key, value: Value) => unknown;
  size?: number;
  clear?: () => void;
}

/** Looks `key` up, creating its value on a miss. Keys may come from outside, so a full cache starts over. */
export function cached<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  if (!cache.has(key)) {
    if (cache.size === MAX_CACHE_ENTRIES) cache.clear?.();
    cache.set(key, create(key));
  }
  return cache.get(key) as Value;
}

export function memoize<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => cached(cache, key, create);
}
