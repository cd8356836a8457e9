import { own, type CompiledCatalog, type Message } from '@loquo/core';
import { outlineOf } from '@loquo/formats';
import { lookupsIn } from '../usage/lookups.ts';
import { matches } from '../usage/patterns.ts';
import type { KeyIndex } from './key-index.ts';

type Messages = Record<string, Message>;

/** The keys that a message refers to, or puts together from a fixed start. */
function targetsOf(message: Message | undefined, { keysByName }: KeyIndex): string[] {
  if (!Array.isArray(message)) return [];
  const { references, functions } = outlineOf(message);
  const patterns = lookupsIn(message, functions)
    .filter((lookup) => typeof lookup !== 'string')
    .filter(([start]) => start);
  return [
    ...references.map(([, key]) => key),
    ...patterns.flatMap((pattern) =>
      [...keysByName.keys()].filter((name) => matches(pattern, name)),
    ),
  ];
}

/** Makes a function that gives what a locale's catalog holds for some keys: their messages, variants and fallbacks, and all that they refer to. */
export function createPartPicker(
  whole: CompiledCatalog,
  index: KeyIndex,
): (keys: Iterable<string>) => CompiledCatalog {
  const fallbacks = Object.entries(whole.fallbacks ?? {});
  /** Of the few messages that have any. */
  const targets = new Map<string, string[]>();
  for (const table of [whole.messages, ...fallbacks.map(([, table]) => table)]) {
    for (const name of Object.keys(table)) {
      for (const target of targetsOf(table[name], index))
        targets.set(name, [...(targets.get(name) ?? []), ...index.entriesOf(target)]);
    }
  }

  function pick(table: Messages, names: ReadonlySet<string>): Messages | undefined {
    let picked: Messages | undefined;
    for (const name of names) {
      const message = own(table, name);
      // Without a prototype, `__proto__` is a key like any other.
      if (message !== undefined) (picked ??= Object.create(null) as Messages)[name] = message;
    }
    return picked;
  }

  return (keys) => {
    const names = new Set<string>();
    for (const key of keys) for (const name of index.entriesOf(key)) names.add(name);
    // The set grows while it is walked, so that references are followed to any depth.
    for (const name of names) targets.get(name)?.forEach((target) => names.add(target));

    const part: CompiledCatalog = {
      $loquo: whole.$loquo,
      messages: pick(whole.messages, names) ?? {},
    };
    for (const [locale, table] of fallbacks) {
      const picked = pick(table, names);
      if (picked) (part.fallbacks ??= {})[locale] = picked;
    }
    return part;
  };
}
