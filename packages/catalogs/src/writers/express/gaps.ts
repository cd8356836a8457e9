/**
 * Where no case fits, a message gives way to the next language. ICU cannot: it always has `other`.
 * So a gap that real calls reach gets a copy of that language's text, and any other gets a case.
 */
import { CHOICE, type Case, type ChoiceNode, type Message } from '@loquo/core';
import { outlineOf } from '@loquo/formats';
import { refuse } from '../refusal.ts';
import { caseFor, sampleCounts } from './cases.ts';
import type { Scope } from './scope.ts';

/** The choice that is all of a message, if one is. */
export function soleChoiceOf(message: Message): ChoiceNode | undefined {
  const [node, ...rest] = [message].flat();
  return Array.isArray(node) && node[0] === CHOICE && !rest.length ? node : undefined;
}

export function givesWay(message: Message): boolean {
  return soleChoiceOf(message)?.[2].length === 0;
}

function followsItsLanguage(message: Message): boolean {
  const { choices, functions, references } = outlineOf(message);
  return (
    choices.some(([, subject, , rules]) => rules || typeof subject !== 'string') ||
    functions.some((name) => /^(list|relative)$/.test(name)) ||
    references.some(([, , call]) => call)
  );
}

/** The next language's text, if it can stand in the place of this one's. `word` is the gap's value. */
function fallbackText(scope: Scope, name?: string, word?: string): Message | undefined {
  const { fallback, isWhole, depth } = scope;
  if (!fallback || !isWhole || depth) return undefined;
  const choice = soleChoiceOf(fallback.message);
  const text =
    choice && choice[1] === name
      ? choice[2][caseFor(choice, word, fallback.locale)]?.[1]
      : fallback.message;
  return text === undefined || followsItsLanguage(text) ? undefined : text;
}

export function copyFallback(scope: Scope, text = fallbackText(scope)): Message {
  if (text === undefined) refusePartial();
  scope.note('fallback-copied');
  return scope.express(text, { ...scope, fallback: undefined });
}

function refusePartial(): never {
  refuse('partly-translated', 'Some of its cases are untranslated, and ICU needs them all');
}

/** The next language's choices on a value; `undefined` if no language is next. */
function fallbackChoices(name: string, { fallback }: Scope): ChoiceNode[] | undefined {
  return fallback && outlineOf(fallback.message).choices.filter(([, subject]) => subject === name);
}

/** Makes the test for a value that no case fits, and for which the next language has a text. */
function createGapTest(node: ChoiceNode, scope: Scope): (value: unknown) => boolean {
  const choices = fallbackChoices(node[1] as string, scope);
  return (value) =>
    choices !== undefined &&
    caseFor(node, value, scope.locale) < 0 &&
    choices.every((choice) => caseFor(choice, value, scope.fallback!.locale) >= 0);
}

function fillSelect(node: ChoiceNode, absent: Message | undefined, scope: Scope): Case[] {
  const [, subject, cases] = node;
  const name = subject as string;
  const words = [...scope.wordsOf(name)];
  const isGap = createGapTest(node, scope);
  const filled = words
    .filter(isGap)
    .map((word): Case => [
      word,
      copyFallback(scope, fallbackText(scope, name, word) ?? refusePartial()),
    ]);

  // A msgctxt mostly tells a translator where a text is used, and has no rival.
  const isOnly =
    absent === undefined && words.length === 1 && !fallbackChoices(name, scope)?.length;
  const copy =
    !isOnly && absent === undefined && isGap('') ? fallbackText(scope, name, '') : undefined;
  if (copy !== undefined) {
    scope.note('value-required', name);
    return [...filled, [true, copyFallback(scope, copy)]];
  }
  scope.note(isOnly ? 'only-case' : 'other-added');
  const other = absent ?? (cases.find(([word]) => word === 'other') ?? cases.at(-1)!)[1];
  return [...filled, [true, scope.express(other, scope)]];
}

function fillPlural(node: ChoiceNode, absent: Message | undefined, scope: Scope): Case[] {
  const [, , cases] = node;
  const counts = sampleCounts(
    cases.map(([condition]) => condition),
    120,
  );
  if (counts.some(createGapTest(node, scope))) return [[true, copyFallback(scope)]];
  const isComplete = counts.every((count) => caseFor(node, count, scope.locale) >= 0);
  scope.note(isComplete ? 'whole-numbers' : 'other-added');
  return [[true, scope.express(cases.at(-1)?.[1] ?? absent!, scope)]];
}

/**
 * The expressed cases that complete a choice without `other`. `absent` is its text for a call
 * without the value.
 */
export function fillGaps(node: ChoiceNode, absent: Message | undefined, scope: Scope): Case[] {
  const [, , cases, rules] = node;
  const isSelect = !rules && cases.every(([condition]) => typeof condition === 'string');
  return (isSelect ? fillSelect : fillPlural)(node, absent, scope);
}
