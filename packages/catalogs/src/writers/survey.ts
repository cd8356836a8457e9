/** The loaded catalogs as the converter sees them: by key, with what plug-ins add at run time written out. */
import { lineageOf, memoize } from '@loquo/core';
import { crc32Plugin, outlineOf, templateOf, type CatalogEntry } from '@loquo/formats';
import type { LoadedCatalogs } from '../load.ts';
import type { ChangeKind } from './changes.ts';
import { soleChoiceOf } from './express/gaps.ts';

/** One key's entries, by locale. */
export type Family = Map<string, CatalogEntry>;

export interface Survey {
  catalogs: LoadedCatalogs;
  /** The default locale first. */
  locales: string[];
  /** In the order of the default locale, and then of the others. */
  families: Map<string, Family>;
  /** Whether any file is of a format whose texts can be ICU. */
  mayHoldIcu: boolean;
  /** The locales that a key is sought in, nearest first. */
  chainOf: (locale: string) => string[];
}

export type NoteKey = (kind: ChangeKind, key?: string, detail?: string) => void;

/** A crc32 file names a message by the checksum of its key, which some locale's text often is. */
function withTextKeys({ entries, plugins }: LoadedCatalogs, note: NoteKey): CatalogEntry[] {
  if (!plugins.includes(crc32Plugin)) return entries;
  const texts = new Map(entries.map(({ source }) => [crc32Plugin.alias!(source), source]));
  return entries.map((entry) => {
    const key = texts.get(entry.key);
    if (key === undefined && /^\d+$/.test(entry.key)) note('key-checksum', entry.key);
    return key === undefined ? entry : { ...entry, key };
  });
}

export function createSurvey(catalogs: LoadedCatalogs, note: NoteKey): Survey {
  const { defaultLocale, plugins } = catalogs;
  const families = new Map<string, Family>();
  for (const entry of withTextKeys(catalogs, note))
    families.set(entry.key, (families.get(entry.key) ?? new Map()).set(entry.locale, entry));

  for (const [key, family] of families) {
    const own = family.get(defaultLocale);
    const message = own?.message === undefined ? templateOf(key, plugins) : undefined;
    if (message === undefined) continue;
    const [first] = family.values();
    family.set(defaultLocale, { ...(own ?? first!), locale: defaultLocale, source: key, message });
  }
  if (plugins.some(({ template }) => template)) note('key-template');
  if (plugins.some((plugin) => plugin.alias && plugin !== crc32Plugin)) note('key-alias');
  for (const name of Object.values(catalogs.displayNames)) note('display-name', undefined, name);

  const locales = Object.keys(catalogs.messages);
  const chainOf = memoize((locale: string) => [
    ...new Set([locale, defaultLocale].flatMap((tag) => lineageOf(tag, locales))),
  ]);
  const mayHoldIcu = catalogs.files.some(({ format }) => /^(icu|po|custom)$/.test(format));
  return { catalogs, locales, families, mayHoldIcu, chainOf };
}

const isOwn = (family: Family): boolean =>
  [...family.values()].some(({ isImplied, formOf }) => !isImplied && formOf === undefined);

/** The words for which a key's messages have a context that is also a key, as `friend_male` is. */
function contextsOf(key: string, families: Survey['families']): string[] {
  const cases = [...families.get(key)!.values()].flatMap(({ message = '' }) => {
    const choice = soleChoiceOf(message);
    return choice?.[1] === 'context' ? choice[2] : [];
  });
  return cases.map(([word]) => String(word)).filter((word) => families.has(`${key}_${word}`));
}

/**
 * To i18next, any `a_b` may be the key `a` in the context `b`. Where no file has `a`, that is believed
 * for genders, and in catalogs whose underscores mostly do follow a key, which snake case's do not.
 */
function contextStems({ families }: Survey): string[] {
  const stems = [...families.keys()].filter((key) => contextsOf(key, families).length);
  const usesContexts = stems.filter((key) => isOwn(families.get(key)!)).length > stems.length / 2;
  return stems.filter(
    (key) => usesContexts || contextsOf(key, families).some((word) => /^(fe)?male$/.test(word)),
  );
}

/** Leaves out the keys that only repeat what others hold, unless a message refers to them. */
export function keysToWrite(survey: Survey, note: NoteKey): string[] {
  const { families } = survey;
  const wanted = new Set([...families.keys()].filter((key) => isOwn(families.get(key)!)));
  for (const key of contextStems(survey)) wanted.add(key);
  // A set is also walked through what is added on the way.
  for (const key of wanted) {
    if (!families.has(key)) continue;
    for (const word of contextsOf(key, families)) wanted.add(`${key}_${word}`);
    for (const { message = '' } of families.get(key)!.values())
      for (const [, target] of outlineOf(message).references) wanted.add(target);
  }
  for (const [key, family] of families) {
    const isForm = [...family.values()].some(({ formOf }) => formOf !== undefined);
    if (!wanted.has(key)) note(isForm ? 'form-merged' : 'key-implied', key);
  }
  return [...families.keys()].filter((key) => wanted.has(key));
}
