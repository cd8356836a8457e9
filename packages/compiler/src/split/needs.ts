/**
 * Which loads need which key. A load is an entry or the target of an `import()`.
 *
 * - A key goes with the modules that name it: in a call, in any string, or through a template.
 * - A key that no module names goes with the calls whose key cannot be known, as do those of `keep`.
 *
 * In doubt a key is needed: one too many costs bytes, one too few a further request.
 */
import type { ModuleKeys } from '../scan/module-keys.ts';
import type { Pattern, Place } from '../scan/terms.ts';
import { PatternSet, underPrefixes, withoutNamespace } from '../usage/patterns.ts';
import type { KeyIndex } from './key-index.ts';

/** A set of loads, with a bit for each. */
export type Loads = bigint;

export interface UnknowableCall extends Place {
  /** The keys that travel with it. */
  keys: readonly string[];
}

export interface Needs {
  loadsByKey: Map<string, Loads>;
  /** The keys of `keep` that no unknowable call takes. */
  kept: string[];
  unknowable: UnknowableCall[];
}

type Modules = readonly (readonly [module: ModuleKeys, loads: Loads])[];

/** Each operation on a bigint makes a new one, and most keys have one set of loads. */
const union = (known: Loads | undefined, loads: Loads): Loads =>
  known === undefined ? loads : known | loads;

function addLoads<Key>(map: Map<Key, Loads>, key: Key, loads: Loads): void {
  map.set(key, union(map.get(key), loads));
}

/** Keys and templates, each with the loads that hold it. */
class Names {
  readonly #keys = new Map<string, Loads>();
  readonly #templates = new PatternSet();
  /** The first of equal templates stands for all of them. */
  readonly #bySpelling = new Map<string, Pattern>();
  readonly #loadsByTemplate = new Map<Pattern, Loads>();

  add(pattern: Pattern, loads: Loads): void {
    if (pattern.length === 1) return addLoads(this.#keys, pattern[0]!, loads);
    const spelling = pattern.join('\0');
    if (!this.#bySpelling.has(spelling)) {
      this.#bySpelling.set(spelling, pattern);
      this.#templates.add(pattern);
    }
    addLoads(this.#loadsByTemplate, this.#bySpelling.get(spelling)!, loads);
  }

  get isEmpty(): boolean {
    return !this.#keys.size && !this.#loadsByTemplate.size;
  }

  /** The loads of all that one of these keys fits, if any does. */
  find(keys: readonly string[]): Loads | undefined {
    let loads: Loads | undefined;
    for (const key of keys) {
      const exact = this.#keys.get(key);
      if (exact !== undefined) loads = union(loads, exact);
      for (const pattern of this.#templates.find(key))
        loads = union(loads, this.#loadsByTemplate.get(pattern)!);
    }
    return loads;
  }
}

/** The keys that calls name, and those that other strings spell. */
function findNamed(
  modules: Modules,
  index: KeyIndex,
): Record<'called' | 'spelled', Map<string, Loads>> {
  const { keysByName, keysFor, namesOf } = index;
  const [called, spelled] = [new Map<string, Loads>(), new Map<string, Loads>()];
  const [templates, unsure, strings] = [new Names(), new Names(), new Names()];

  for (const [module, loads] of modules) {
    for (const { key: pattern, isSure, alternatives = [] } of module.calls) {
      if (pattern.length > 1) {
        (isSure ? templates : unsure).add(pattern, loads);
        continue;
      }
      const names = namesOf(pattern[0]!).concat(...alternatives.map(namesOf));
      const keys = ([] as string[]).concat(...names.map(keysFor));
      // A key that the source locale lacks may yet have a translation.
      for (const key of keys.length ? keys : pattern) addLoads(called, key, loads);
      if (!keys.length) {
        // By options out of sight, i18next may find it in another namespace, or give all the keys below it.
        strings.add([withoutNamespace(pattern[0]!)], loads);
        strings.add([`${withoutNamespace(pattern[0]!)}.`, ''], loads);
      }
      if (!isSure) for (const name of names) unsure.add([name], loads);
    }
    for (const pattern of module.strings) {
      if (pattern.length > 1) strings.add(pattern, loads);
      else for (const name of namesOf(pattern[0]!)) strings.add([name], loads);
    }
  }

  const prefixes = new Set(modules.flatMap(([module]) => module.prefixes));
  const isGiven = (prefix: string): boolean => prefixes.has(prefix);
  const isInUse = (prefix: string): boolean =>
    isGiven(prefix) || (index.hasNamespaces && prefix.endsWith(':') && /^[^\s:]+:$/.test(prefix));
  for (const [name, key] of keysByName) {
    // `title` is found as itself, and is `common:title` only for a translator of that namespace.
    const bare = withoutNamespace(name);
    const isTwin = name !== bare && keysByName.get(bare) === key;
    const asTemplate = templates.find([name]);
    const asUnsure = unsure.isEmpty ? undefined : unsure.find(underPrefixes(name, () => true));
    const asString = strings.find(underPrefixes(name, isTwin ? isGiven : isInUse));
    for (const each of keysFor(name)) {
      if (asTemplate !== undefined) addLoads(called, each, asTemplate);
      if (asUnsure !== undefined) addLoads(called, each, asUnsure);
      if (asString !== undefined) addLoads(spelled, each, asString);
    }
  }
  return { called, spelled };
}

/** A module that is in no load still counts for which keys are named. */
export function findNeeds(modules: Modules, index: KeyIndex, keep: readonly string[]): Needs {
  const { called, spelled } = findNamed(modules, index);
  const loadsByKey = new Map(called);
  for (const [key, loads] of spelled) addLoads(loadsByKey, key, loads);

  /** The unknowable calls under each prefix share their keys. */
  const byPrefix = new Map<string, { prefix: string; loads: Loads; keys: string[] }>();
  const unknowable: UnknowableCall[] = [];
  for (const [module, loads] of modules) {
    const hasTemplate = index.hasChecksums && module.calls.some(({ key }) => key.length > 1);
    for (const { prefix, line } of hasTemplate
      ? [...module.unknowable, { prefix: '', line: 1 }]
      : module.unknowable) {
      const group = byPrefix.get(prefix) ?? { prefix, loads: 0n, keys: [] };
      byPrefix.set(prefix, group);
      group.loads |= loads;
      if (loads) unknowable.push({ file: module.file, line, keys: group.keys });
    }
  }

  const keepPatterns = new PatternSet();
  for (const key of keep)
    for (const name of key.includes('*') ? [key] : index.namesOf(key))
      keepPatterns.add(name.split('*'));
  const kept: string[] = [];
  for (const key of index.messages) {
    const names = index.callNamesOf(key);
    const isKept = keep.length > 0 && names.some((name) => keepPatterns.find(name).length);
    if (!isKept && names.some((name) => called.has(name))) continue;
    const prefixes = new Set(['']);
    for (const name of names) {
      for (const rest of underPrefixes(name, (prefix) => byPrefix.has(prefix)))
        prefixes.add(name.slice(0, name.length - rest.length));
    }
    // A string may spell a key by chance, so a call under the key's prefix takes it all the same.
    if (!isKept && names.some((name) => spelled.has(name))) prefixes.delete('');
    const groups = [...prefixes]
      .flatMap((prefix) => byPrefix.get(prefix) ?? [])
      .filter(({ loads }) => loads);
    for (const { prefix, loads, keys } of groups) {
      addLoads(loadsByKey, key, loads);
      // Under the default namespace, the call asks for the key's other spelling.
      if (!key.startsWith(prefix))
        addLoads(
          loadsByKey,
          names.find((name) => name.startsWith(prefix))!,
          loads,
        );
      keys.push(key);
    }
    if (isKept && !groups.length) kept.push(key);
  }
  return { loadsByKey, kept, unknowable };
}
