/** Which keys the code may reach. In doubt, it does: `extract --clean` removes all the others. */
import { outlineOf, type CatalogEntry } from '@loquo/catalogs';
import { VALUE, type Message } from '@loquo/core';
import { hasKeysOfKind } from '@loquo/formats';
import type { Config } from '../config.ts';
import type { Scan } from '../scan/index.ts';
import { ANY_TEXT, joinPatterns, type Pattern, type Place } from '../scan/terms.ts';
import type { KeyUse } from '../scan/uses.ts';
import type { Inventory } from './inventory.ts';
import { matches, PatternSet, spell } from './patterns.ts';

export interface Reach {
  keys: Set<string>;
  /** The keys and templates, spelled out, that some key fits under some prefix. */
  answered: Set<string>;
  /** Where a message is given a key as a value, and that key cannot be known. */
  openLookups: (Place & { key: string; valueName: string })[];
}

const LOOKUP_FUNCTIONS = ['message', 'i18next-nest'];

/** A key, and what remains of it under each of its prefixes that counts. */
function underPrefixes(key: string, counts: (prefix: string) => boolean): string[] {
  const rests = [key];
  for (const { index } of key.matchAll(/[.:]/g))
    if (counts(key.slice(0, index + 1))) rests.push(key.slice(index + 1));
  return rests;
}

/** What a message puts together and then looks up: a value's name, or text with values in it. */
function lookupsIn(message: Message): (string | Pattern)[] {
  const found: (string | Pattern)[] = [];
  JSON.stringify(message, (_name, node: unknown) => {
    const [kind, source, ...calls] = Array.isArray(node) ? node : [];
    const at =
      kind === VALUE ? calls.findIndex((call) => LOOKUP_FUNCTIONS.includes(call?.[0])) : -1;
    if (at === 0 && typeof source === 'string') found.push(source);
    else if (at === 0 && typeof source?.[0] === 'string') found.push([source[0], '']);
    else if (at >= 0) found.push(ANY_TEXT);
    return node;
  });
  return found;
}

export function findReach(
  { pack, entries, tables, formats, namesOf }: Inventory,
  scan: Scan,
  { keep = [], defaultNamespace, packs }: Config,
): Reach {
  const reach: Reach = { keys: new Set(), answered: new Set(), openLookups: [] };
  const { keys } = reach;
  // Code that still uses react-i18next can be under any namespace.
  const isInUse = (prefix: string): boolean =>
    (pack === undefined && scan.prefixes.has(prefix)) ||
    (formats.some(({ keys }) => keys?.hasNamespaces) && /^[^\s:]+:$/.test(prefix));
  /** The keys of translators from out of sight, which another library's hook may give any prefix. */
  const unsure = new PatternSet();
  const usesByKey = new Map<string, KeyUse[]>();
  /** Whole keys, and those that may stand under any prefix. */
  const [whole, partial] = [new PatternSet(), new PatternSet()];

  function add(set: PatternSet, pattern: Pattern, isCalled = true): void {
    if (pattern.length === 1) for (const name of namesOf(pattern[0]!)) set.add([name]);
    // A checksum does not show what its text starts with.
    else set.add(isCalled && hasKeysOfKind(formats, 'checksum') ? ANY_TEXT : pattern);
  }

  for (const use of scan.uses) {
    // The folder of a pack that the config lacks may lie among these, where its name is a prefix.
    if (use.pack !== undefined && !packs.has(use.pack)) add(whole, joinPatterns(ANY_TEXT, use.key));
    if (use.isSure && use.pack !== pack) continue;
    add(use.isSure ? whole : partial, use.key);
    if (!use.isSure) add(unsure, use.key);
    for (const name of use.key.length === 1 ? namesOf(use.key[0]!) : []) {
      if (!usesByKey.has(name)) usesByKey.set(name, []);
      usesByKey.get(name)!.push(use);
    }
  }
  for (const key of keep) add(whole, key.split('*'));
  for (const text of scan.mentions.texts.keys()) add(partial, [text]);
  for (const template of scan.mentions.templates.values()) add(partial, template, false);

  const callNames = (key: string): string[] =>
    formats.flatMap(({ keys }) => keys?.callNamesOf?.(key, defaultNamespace) ?? key);
  const keysByName = new Map<string, string[]>();
  for (const key of entries.keys()) {
    for (const name of callNames(key)) {
      if (!keysByName.has(name)) keysByName.set(name, []);
      keysByName.get(name)!.push(key);
      const found = [
        whole.find(name),
        ...underPrefixes(name, isInUse).map((rest) => partial.find(rest)),
      ].flat();
      for (const pattern of found) reach.answered.add(spell(pattern));
      const mayFit = (rest: string): boolean => unsure.find(rest).length > 0;
      if (found.length || underPrefixes(name, () => true).some(mayFit)) keys.add(key);
    }
  }

  const followed = new Set<string>();
  function follow(pattern: Pattern): void {
    if (followed.has(JSON.stringify(pattern))) return;
    followed.add(JSON.stringify(pattern));
    const names =
      pattern.length === 1
        ? namesOf(pattern[0]!)
        : [...keysByName.keys()].filter((name) => matches(pattern, name));
    for (const name of names) for (const key of keysByName.get(name) ?? []) keys.add(key);
  }

  function followLookup(entry: CatalogEntry, valueName: string): void {
    const uses = usesByKey.get(entry.key) ?? usesByKey.get(entry.formOf ?? '');
    for (const { file, line, ...use } of uses ?? [entry]) {
      const patterns = 'keysIn' in use && use.keysIn ? use.keysIn(valueName) : [ANY_TEXT];
      patterns.forEach(follow);
      if (patterns.includes(ANY_TEXT))
        reach.openLookups.push({ file, line, key: entry.key, valueName });
    }
  }

  // The set grows while it is walked, so that references are followed to any depth.
  for (const key of keys) {
    const valueNames = new Set<string>();
    for (const table of tables.values()) {
      const { message, source = '', formOf } = table.get(key) ?? {};
      // The forms of a plural stay together.
      if (formOf !== undefined) follow([formOf]);
      // What a broken message refers to cannot be told, so each of its words may be a key.
      if (message === undefined)
        for (const word of source.match(/[\p{L}\p{N}_.:-]+/gu) ?? []) follow([word]);
      if (!Array.isArray(message)) continue;
      const { references, functions } = outlineOf(message);
      for (const [, target] of references) follow([target]);
      if (!functions.some((name) => LOOKUP_FUNCTIONS.includes(name))) continue;
      for (const lookup of lookupsIn(message)) {
        if (typeof lookup === 'string') valueNames.add(lookup);
        else follow(lookup);
      }
    }
    for (const valueName of valueNames) followLookup(entries.get(key)!, valueName);
  }
  return reach;
}
