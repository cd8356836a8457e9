export type Tree = Record<string, unknown>;

export const isObject = (value: unknown): value is Tree => typeof value === 'object' && !!value;

/** Most of i18next's options take one name, several, or `false` for none. */
export function listOf<Item>(value: Item | readonly Item[] | false | null | undefined): Item[] {
  return Array.isArray(value) ? value : value ? [value as Item] : [];
}

/** Nothing where the work is already done, so that what needs no loading is not put off. */
export type Waiting = Promise<unknown> | undefined;

export function waitForAll(items: Waiting[]): Waiting {
  return items.some(Boolean) ? Promise.all(items.map(async (item) => item)) : undefined;
}

export function after(waiting: Waiting, next: () => Waiting | void): Waiting {
  return waiting ? waiting.then(next) : (next() as Waiting);
}
