/** Converts the messages of one key together, since one call has to serve them all. */
import { isDeepStrictEqual } from 'node:util';
import {
  CHOICE,
  LoquoError,
  memoize,
  parseMessage,
  REFERENCE,
  type Case,
  type Message,
} from '@loquo/core';
import { outlineOf, templateOf, type CatalogEntry } from '@loquo/formats';
import type { ChangeKind } from './changes.ts';
import { givesWay, soleChoiceOf } from './express/gaps.ts';
import { express, isReferable } from './express/message.ts';
import type { Scope } from './express/scope.ts';
import { printMessage } from './icu/print.ts';
import { Refusal, refuse } from './refusal.ts';
import type { Survey } from './survey.ts';

export type Note = [kind: ChangeKind, detail?: string];

/** One message as ICU source, or why it has none. */
export interface Outcome {
  entry: CatalogEntry;
  text?: string;
  refusal?: Refusal;
  notes: Note[];
  /** The keys that the text refers to. */
  references: string[];
}

type Shared = Pick<Scope, 'wordsOf' | 'keepsAbsence' | 'spellings'>;

/** Whether the text as its author wrote it is already ICU for the message. */
function isIcu({ source, message }: CatalogEntry, { catalogs, mayHoldIcu }: Survey): boolean {
  if (!mayHoldIcu) return false;
  try {
    return [...new Set([undefined, catalogs.apostrophes])].every((apostrophes) =>
      isDeepStrictEqual(parseMessage(source, { apostrophes }), message),
    );
  } catch (error) {
    if (error instanceof LoquoError) return false;
    throw error;
  }
}

/** An i18next context is also a key of its own. Referring to that leaves one text to translate. */
function withContextReferences(
  { key, locale, message }: CatalogEntry,
  { families }: Survey,
): Message {
  const choice = soleChoiceOf(message!);
  if (choice?.[1] !== 'context') return message!;
  const cases = choice[2].map(([word, text]): Case => {
    const target = `${key}_${String(word)}`;
    const isSame = isDeepStrictEqual(families.get(target)?.get(locale)?.message, text);
    return [
      word,
      typeof word === 'string' && isSame && isReferable(target) ? [[REFERENCE, target]] : text,
    ];
  });
  return [[CHOICE, 'context', cases]];
}

function fallbackOf({ key, locale }: CatalogEntry, survey: Survey): Scope['fallback'] {
  const { catalogs, families, chainOf } = survey;
  for (const next of chainOf(locale).slice(1)) {
    const entry = families.get(key)!.get(next);
    if (entry?.message !== undefined)
      return { locale: next, message: withContextReferences(entry, survey) };
  }
  const message = templateOf(key, catalogs.plugins);
  return message === undefined ? undefined : { locale: catalogs.defaultLocale, message };
}

/** A language may have a key's contexts and not its plain text. The next language refers to them too. */
function addsNothing(message: Message, fallback: Scope['fallback']): boolean {
  const [own, next] = [message, fallback?.message ?? ''].map((each) => soleChoiceOf(each)?.[2]);
  if (!own || next?.at(-1)?.[0] !== true) return false;
  const texts = new Map(next);
  const isSameReference = ([word, text]: Case): boolean =>
    text[0]?.[0] === REFERENCE && isDeepStrictEqual(texts.get(word), text);
  return (
    own.some(([, text]) => givesWay(text)) &&
    own.every((each) => givesWay(each[1]) || isSameReference(each))
  );
}

function checked(text: string): Message {
  try {
    return parseMessage(text);
  } catch (error) {
    if (!(error instanceof LoquoError)) throw error;
    refuse(error.code === 'limit' ? 'limit' : 'name', `As ICU it does not parse: ${error.message}`);
  }
}

/** `required` are the values that the other languages now need. */
function convertEntry(
  entry: CatalogEntry,
  shared: Shared,
  required: string[],
  survey: Survey,
): Outcome {
  const { locale } = entry;
  const notes: Note[] = [];
  const scope: Scope = {
    ...shared,
    locale,
    plugins: survey.catalogs.plugins,
    find: (key) => survey.families.get(key)?.get(locale)?.message,
    isKey: (key) => survey.families.has(key),
    fallback: fallbackOf(entry, survey),
    isWhole: true,
    bindings: new Map(),
    depth: 0,
    budget: { size: 0, selects: 0 },
    note: (...note) => notes.push(note),
    express,
  };
  try {
    const isKept = !required.length && isIcu(entry, survey);
    const original = withContextReferences(entry, survey);
    if (addsNothing(original, scope.fallback)) return { entry, notes, references: [] };
    let message = isKept ? entry.message! : express(original, scope);
    // Otherwise a call without the value would give way to this language, in silence.
    const used = new Set(outlineOf(message).values.map(({ name }) => name));
    for (const name of required.filter((each) => !used.has(each)))
      message = [[CHOICE, name, [[true, message]], name === 'count' ? 'cardinal' : undefined]];
    const text = isKept ? entry.source : printMessage(message);
    const { references } = outlineOf(isKept ? message : checked(text));
    return { entry, text, notes, references: references.map(([, key]) => key) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { entry, refusal: error, notes: [], references: [] };
  }
}

function wordsIn(entries: CatalogEntry[], name: string): Set<string> {
  const cases = entries
    .flatMap(({ message }) => outlineOf(message!).choices)
    .flatMap(([, subject, cases, rules]) => (subject === name && !rules ? cases : []));
  return new Set(cases.map(([word]) => word).filter((word) => typeof word === 'string'));
}

export function convertKey(key: string, survey: Survey): Outcome[] {
  const entries = [...survey.families.get(key)!.values()].filter(
    ({ message }) => message !== undefined,
  );
  const shared: Shared = {
    wordsOf: memoize((name: string) => wordsIn(entries, name)),
    keepsAbsence: false,
    spellings: new Map(),
  };
  const convertAll = (): Outcome[] =>
    entries.map((entry) => convertEntry(entry, shared, [], survey));
  let outcomes = convertAll();
  const valuesWith = (...kinds: ChangeKind[]): string[] =>
    outcomes.flatMap(({ notes }) =>
      notes.flatMap(([kind, name]) => (kinds.includes(kind) ? name! : [])),
    );

  if (valuesWith('value-none').length) {
    shared.keepsAbsence = true;
    outcomes = convertAll();
  }
  const required = [...new Set(valuesWith('value-required', 'value-none'))];
  return outcomes.map((outcome) =>
    required.length && outcome.entry.locale === survey.catalogs.defaultLocale
      ? convertEntry(outcome.entry, shared, required, survey)
      : outcome,
  );
}
