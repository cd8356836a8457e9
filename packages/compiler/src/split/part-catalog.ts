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

/** What a locale's catalog holds for these keys: their messages, variants and fallbacks, and all that they refer to. */
export function partCatalog(
  whole: CompiledCatalog,
  keys: Iterable<string>,
  index: KeyIndex,
): CompiledCatalog {
  const tables = [whole.messages, ...Object.values(whole.fallbacks ?? {})];
  const names = new Set([...keys].flatMap(index.entriesOf));
  // The set grows while it is walked, so that references are followed to any depth.
  for (const name of names) {
    for (const target of tables.flatMap((table) => targetsOf(own(table, name), index)))
      for (const entry of index.entriesOf(target)) names.add(entry);
  }

  const pick = (table: Messages): [string, Message][] =>
    [...names].filter((name) => Object.hasOwn(table, name)).map((name) => [name, table[name]!]);
  const part: CompiledCatalog = {
    $loquo: whole.$loquo,
    messages: Object.fromEntries(pick(whole.messages)),
  };
  for (const [locale, table] of Object.entries(whole.fallbacks ?? {})) {
    const picked = pick(table);
    if (picked.length) (part.fallbacks ??= {})[locale] = Object.fromEntries(picked);
  }
  return part;
}
