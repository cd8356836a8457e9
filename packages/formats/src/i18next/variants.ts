/**
 * Groups the keys that are variants of one another. A file cannot tell a suffix from an ordinary
 * underscore, so every key stays reachable as written, and the keys of all locales are the evidence.
 */
import type { CatalogEntry } from '../contract/reading.ts';
import { pluralFactsOf } from '../shared/plural-rules.ts';
import { composeContexts, composeForms, type Forms } from './compose.ts';

const PLURAL_SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other|plural|[0-5])$/;

/** Keeps the work on a key linear in its length. */
const MAX_CONTEXT_WORDS = 4;

type Table = ReadonlyMap<string, CatalogEntry>;

interface Family {
  plain: Forms;
  contexts: Map<string, Forms>;
  /** The entries that it is made of. */
  members: CatalogEntry[];
}

const createForms = (): Forms => ({ cardinal: new Map(), ordinal: new Map() });

/** The keys that are plurals beyond doubt, which `step_one` and a lone `gender_other` are not. */
function findPlurals(tables: Iterable<Table>): Map<string, 'v3' | 'v4'> {
  const plurals = new Map<string, 'v3' | 'v4'>();
  for (const table of tables) {
    for (const [key, { source }] of table) {
      const [suffix, ordinal = '', name] = PLURAL_SUFFIX.exec(key) ?? [];
      if (!suffix || /\d/.test(suffix)) continue;
      const stem = key.slice(0, -suffix.length);
      const showsCount = /\{\{[-\s]*count\b/.test(source);
      if (name === 'plural') {
        if (table.has(stem) || showsCount) plurals.set(stem, 'v3');
      } else if (!plurals.has(stem)) {
        const isPaired = /other|many/.test(suffix) && table.has(`${stem}${ordinal}_one`);
        if (isPaired || showsCount || ordinal) plurals.set(stem, 'v4');
      }
    }
  }
  return plurals;
}

/** Version 3 numbers the forms of a language that has not two, in the order of its categories. */
function categoryOf(name: string, locale: string, isVersion3: boolean): string | undefined {
  if (!/\d|plural/.test(name)) return name;
  if (!isVersion3) return undefined;
  if (name === 'plural') return 'other';
  const facts = pluralFactsOf(locale);
  return facts?.categories.filter((category) => facts.integers.has(category))[Number(name)];
}

/** The ways to read a key as `base_context`: at its last underscore, and wherever the base is a key. */
function splitContexts(
  key: string,
  isKey: (key: string) => boolean,
): [base: string, context: string][] {
  const splits: [string, string][] = [];
  let at = key.length;
  for (
    let words = 0;
    words < MAX_CONTEXT_WORDS && (at = key.lastIndexOf('_', at - 1)) > 0;
    words++
  ) {
    const [base, context] = [key.slice(0, at), key.slice(at + 1)];
    if (!/^[\p{L}\p{N}_-]+$/u.test(context)) break;
    if (!words || isKey(base)) splits.push([base, context]);
  }
  return splits;
}

function toEntry(
  key: string,
  { plain, contexts, members }: Family,
  written: CatalogEntry | undefined,
  isPlural: boolean,
): CatalogEntry {
  const { locale, file, line } = written ?? members[0]!;
  plain.bare = written?.message;
  const ownMessage = composeForms([plain], locale);
  const message = composeContexts(contexts, plain, ownMessage, locale);
  const forms = members.filter(({ formOf }) => formOf === key);
  const source = written?.source ?? (forms.at(-1) ?? members[0]!).source;
  const entry: CatalogEntry = { ...(written ?? { locale, key, source, file, line }), message };
  if (!written && !forms.length) entry.isImplied = true;
  // Forms that may be ordinary keys are not the key's own.
  const own = isPlural ? ownMessage : plain.bare;
  if (own !== message) entry.ownMessage = own ?? '';
  return entry;
}

/** Gives all the entries of each locale: those written, and those that their suffixes imply. */
export function* withVariants(tables: ReadonlyMap<string, Table>): Generator<CatalogEntry> {
  const plurals = findPlurals(tables.values());
  const allKeys = new Set(plurals.keys());
  for (const table of tables.values()) for (const key of table.keys()) allKeys.add(key);
  const isKey = (key: string): boolean => allKeys.has(key);

  for (const [locale, table] of tables) {
    const families = new Map<string, Family>();
    function formsOf(base: string, context: string | undefined, member: CatalogEntry): Forms {
      const family: Family = families.get(base) ?? {
        plain: createForms(),
        contexts: new Map(),
        members: [],
      };
      families.set(base, family);
      family.members.push(member);
      if (context === undefined) return family.plain;
      if (!family.contexts.has(context)) family.contexts.set(context, createForms());
      return family.contexts.get(context)!;
    }

    for (const [key, entry] of table) {
      const { message } = entry;
      if (!key.includes('_')) continue;
      const [suffix = '', ordinal, name] = PLURAL_SUFFIX.exec(key) ?? [];
      const stem = key.slice(0, key.length - suffix.length);
      const category = name && stem && categoryOf(name, locale, plurals.get(stem) === 'v3');
      if (category) {
        if (plurals.has(stem)) entry.formOf = stem;
        for (const [base, context] of [[stem] as const, ...splitContexts(stem, isKey)]) {
          const forms = formsOf(base, context, entry);
          if (message !== undefined) forms[ordinal ? 'ordinal' : 'cardinal'].set(category, message);
        }
      }
      if (entry.formOf !== undefined) continue;
      for (const [base, context] of splitContexts(key, isKey))
        formsOf(base, context, entry).bare = message;
    }

    for (const [key, entry] of table) {
      const family = families.get(key);
      yield family ? toEntry(key, family, entry, plurals.has(key)) : entry;
    }
    for (const [key, family] of families)
      if (!table.has(key)) yield toEntry(key, family, undefined, plurals.has(key));
  }
}
