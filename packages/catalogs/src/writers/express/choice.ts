/** Choices, whose cases other formats try in the order written, and ICU in an order of its own. */
import { isDeepStrictEqual } from 'node:util';
import {
  CHOICE,
  VALUE,
  type Case,
  type ChoiceNode,
  type Condition,
  type Message,
} from '@loquo/core';
import { refuse } from '../refusal.ts';
import { caseFor } from './cases.ts';
import { withPlainSubject } from './computed-choice.ts';
import { copyFallback, fillGaps, givesWay } from './gaps.ts';
import { spellValue, spellWord, type Scope } from './scope.ts';

/** Some formats take their values by position too, and tell the two calls apart by the first. */
function expressCallShape(named: Message, positional: Message, scope: Scope): Message {
  const hasOnlyPositions = typeof named === 'string' && typeof positional !== 'string';
  scope.note(
    hasOnlyPositions ? 'value-required' : 'values-by-name',
    hasOnlyPositions ? '0' : undefined,
  );
  return scope.express(hasOnlyPositions ? positional : named, scope);
}

/** The cases that a value can reach. An exact number that stays can safely be tried first. */
function reachableCases(node: ChoiceNode, scope: Scope): Case[] {
  const seen = new Set<string>();
  const bounds: Case[] = [];
  const [, subject, cases, rules, offset] = node;
  return cases.filter((each) => {
    const [condition] = each;
    if (condition === null) return false;
    const id = JSON.stringify(condition);
    const isShadowed =
      seen.has('true') ||
      seen.has(id) ||
      (typeof condition === 'number' &&
        caseFor([CHOICE, subject, bounds, rules, offset], condition, scope.locale) >= 0);
    seen.add(id);
    if (isShadowed) scope.note('case-dropped');
    else if (typeof condition !== 'number') bounds.push(each);
    return !isShadowed;
  });
}

/** Where ICU would try a case too early, it and the rest move into `other`. */
function nestInOrder(name: string, cases: Case[], [, , , rules, offset]: ChoiceNode): Message {
  const isWord = (condition: Condition): boolean => typeof condition === 'string';
  const firstWord = cases.findIndex(([condition]) => isWord(condition));
  const startsWithWord = firstWord === 0;
  const split = cases.findIndex(([condition], index) => {
    if (condition === true || !index) return false;
    if (!rules) return isWord(condition) !== startsWithWord;
    return Array.isArray(condition) && firstWord >= 0 && firstWord < index;
  });
  const own: Case[] =
    split < 0
      ? cases
      : [
          ...cases.slice(0, split),
          [true, nestInOrder(name, cases.slice(split), [CHOICE, name, [], rules, offset])],
        ];
  const isSelect = !rules && (startsWithWord || cases[0]![0] === true);
  return [[CHOICE, name, own, isSelect ? undefined : (rules ?? 'cardinal'), offset]];
}

/** ICU has no case for a call without the value. Where that text would be lost, a word selects it. */
function withAbsence(
  choice: Message,
  name: string,
  cases: Case[],
  absent: Message,
  scope: Scope,
): Message {
  const isSame = ([, message]: Case): boolean => isDeepStrictEqual(message, absent);
  if (isSame(cases.at(-1)!) || (!scope.keepsAbsence && cases.some(isSame))) {
    scope.note('value-required', name);
    return choice;
  }
  if (cases.some(([word]) => word === 'none'))
    refuse('name', `It has both a case "none" and a text for a call without "${name}"`);
  scope.note('value-none', name);
  return [
    [
      CHOICE,
      name,
      [
        ['none', absent],
        [true, choice],
      ],
    ],
  ];
}

function textWithoutValue([, subject, cases]: ChoiceNode): Message | undefined {
  if (!cases.some(([condition]) => condition === null)) return undefined;
  const [, text] = cases.find(([condition]) => condition === null || condition === true)!;
  const needsValue = [text]
    .flat()
    .some((node) => Array.isArray(node) && node[0] === VALUE && node[1] === subject);
  return needsValue || givesWay(text) ? undefined : text;
}

export function expressChoice(node: ChoiceNode, scope: Scope): Message {
  const [, subject, written, rules, offset] = node;
  if (!written.length) return copyFallback(scope);
  if (typeof subject !== 'string') return scope.express(withPlainSubject(node, scope), scope);
  const asksPresence = isDeepStrictEqual(
    written.map(([condition]) => condition),
    [null, true],
  );
  if (asksPresence && subject === '0')
    return expressCallShape(written[0]![1], written[1]![1], scope);
  if (asksPresence && subject === 'smart_count') {
    scope.note('space-kept');
    return scope.express(written[0]![1], scope);
  }

  const binding = scope.bindings.get(subject) ?? { name: subject };
  if ('constant' in binding) {
    const [, text] =
      written[caseFor(node, binding.constant, scope.locale)] ??
      refuse('partly-translated', `No case fits the "${subject}" that a reference sets`);
    return scope.express(text, scope);
  }

  const name = spellValue(binding.name, scope);
  // A reference that sets the value always gives it.
  const absent = scope.bindings.has(subject) ? undefined : textWithoutValue(node);
  const reachable = reachableCases(node, scope);
  if (!reachable.length && absent === undefined) return copyFallback(scope);

  let cases = reachable.map(([condition, text]): Case => [condition, scope.express(text, scope)]);
  // Two ways to pass a value, as `user` and `user.name` are, may come to the same in ICU.
  if (asksPresence && absent && isDeepStrictEqual(scope.express(absent, scope), cases[0]![1]))
    return cases[0]![1];
  if (cases.at(-1)?.[0] !== true) {
    cases.push(...fillGaps([CHOICE, subject, reachable, rules, offset], absent, scope));
    const [, other] = cases.at(-1)!;
    // What has become `other` need not stand twice, but a language's categories are all kept.
    const [condition, last] = cases.at(-2) ?? [];
    if (!(rules && typeof condition === 'string') && isDeepStrictEqual(last, other))
      cases.splice(-2, 1);
    cases = cases.filter(([word, text]) => word !== 'other' || !isDeepStrictEqual(text, other));
    if (cases.length === 1 && (absent === undefined || isDeepStrictEqual(absent, other)))
      return other;
  }
  if (!rules)
    for (const each of cases)
      if (typeof each[0] === 'string') each[0] = spellWord(each[0], name, scope);

  // The value was optional here too, though a call without it went on to the next language.
  if (written.some(([condition, text]) => condition === null && givesWay(text)))
    scope.note('value-required', name);
  const choice = nestInOrder(name, cases, node);
  return absent === undefined
    ? choice
    : withAbsence(choice, name, cases, scope.express(absent, scope), scope);
}
