/**
 * Paraglide tries variants in turn, those first that name a value for an earlier selector. Here
 * that becomes one choice inside another. With `a=x, b=y`, `a=*, b=z` and `a=*, b=*`:
 *
 *     a is x:    b is y → first;  b is z → second;  otherwise third
 *     otherwise: b is z → second; otherwise third
 */
import {
  CHOICE,
  LoquoError,
  MAX_MESSAGE_LENGTH,
  MAX_NESTING,
  type Case,
  type ChoiceNode,
  type Message,
} from '@loquo/core';
import type { Warn } from '../shared/compiling.ts';
import type { Scope, Variable } from './declarations.ts';
import { parsePattern } from './pattern.ts';

interface Variant {
  /** Without the selectors that it matches by `*`. */
  matches: Map<string, string>;
  message: Message;
  size: number;
}

function readMatches(text: string): [selector: string, value: string][] {
  return text.split(',').flatMap((part) => {
    const [selector, value] = part.split('=').map((piece) => piece.trim());
    return selector && value ? [[selector, value] as [string, string]] : [];
  });
}

function toChoice({ value, plural }: Variable, cases: Case[]): ChoiceNode {
  const subject = value.length === 2 ? (value[1] as string) : value;
  if (plural?.offset) return [CHOICE, subject, cases, plural.type, plural.offset];
  if (plural) return [CHOICE, subject, cases, plural.type];
  const isNumeric = cases.every(([word]) => word === true || String(Number(word)) === word);
  const numbered = cases.map(([word, text]): Case => [word === true || Number(word), text]);
  return [CHOICE, subject, isNumeric && value.length === 2 ? numbered : cases];
}

export function compileVariants(
  texts: readonly [match: string, text: string][],
  declared: readonly string[],
  scope: Scope,
  warn: Warn,
): Message | undefined {
  const names = new Set(declared);
  const variants = texts.map(([match, text]): Variant => {
    const pairs = readMatches(match);
    for (const [name] of pairs) names.add(name);
    const matches = new Map(pairs.filter(([, value]) => value !== '*'));
    return { matches, message: parsePattern(text, scope, warn), size: text.length + 1 };
  });
  if (variants.length < 2) return variants[0]?.message;
  const selectors = [...names];
  if (selectors.length > MAX_NESTING)
    throw new LoquoError('limit', `Over ${MAX_NESTING} selectors`);

  // A variant is copied into every case that its `*` covers.
  let budget = MAX_MESSAGE_LENGTH;
  function spend(amount: number): void {
    if ((budget -= amount) < 0)
      throw new LoquoError('limit', 'The variants combine in too many ways');
  }

  function choose(candidates: Variant[], depth: number): Message {
    const first = candidates[0]!;
    const name = selectors[depth];
    if (name === undefined || selectors.slice(depth).every((later) => !first.matches.has(later))) {
      spend(first.size);
      return first.message;
    }
    const variable = scope(name);
    const words = new Set(candidates.flatMap(({ matches }) => matches.get(name) ?? []));
    const open = candidates.filter(({ matches }) => !matches.has(name));
    if (!words.size) return choose(open, depth + 1);
    const cases = [...words].map((word): Case => {
      spend(candidates.length);
      const fitting = candidates.filter(({ matches }) => (matches.get(name) ?? word) === word);
      return [word, choose(fitting, depth + 1)];
    });
    const other = variable.plural && cases.find(([word]) => word === 'other');
    if (open.length) cases.push([true, choose(open, depth + 1)]);
    else if (other) cases.push([true, cases.splice(cases.indexOf(other), 1)[0]![1]]);
    return [toChoice(variable, cases)];
  }

  const rankOf = ({ matches }: Variant): number =>
    selectors.reduce((rank, name) => rank * 2 + Number(!matches.has(name)), 0);
  return choose(
    variants.sort((a, b) => rankOf(a) - rankOf(b)),
    0,
  );
}
