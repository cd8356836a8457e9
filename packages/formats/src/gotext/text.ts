/** Compiles a gotext text: a string with `{Placeholders}`, `{"msg": …}` or a select. */
import {
  CHOICE,
  LoquoError,
  MAX_MESSAGE_LENGTH,
  MAX_NESTING,
  VALUE,
  type Case,
  type Condition,
  type Message,
} from '@loquo/core';
import type { DataNode } from '../contract/file.ts';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { childrenOf, isNull, memberOf, textOf } from '../shared/data.ts';
import { PLURAL_CATEGORIES } from '../shared/plural-rules.ts';
import { parsePrintf } from '../shared/printf/parse.ts';
import type { FractionPlural } from './plugin.ts';

export interface Placeholder {
  /** What stands for it in the printf format: a directive such as `%[1]d`, or literal markup. */
  format: string;
  /** From 1. */
  argument: number;
  /** Go's underlying type, if the file tells it. */
  type?: string;
}

export type Placeholders = ReadonlyMap<string, Placeholder>;

const INTEGER_TYPE = /^(u?int\d*|byte|rune)$/;

/** Where the type is known, `%v` need not ask at run time whether it has a number to localise. */
function settledFormat({ format, type }: Placeholder): string {
  if (!type || /float|interface|any/.test(type)) return format;
  return format.replace(/^%\+?(\[\d+\])?v$/, INTEGER_TYPE.test(type) ? '%$1d' : '%$1s');
}

/** Puts each placeholder's format in its place. */
export function toFormat(
  text: string,
  placeholders: Placeholders,
  formatOf = settledFormat,
): string {
  let length = text.length;
  return text.replace(/\{([^{}]*)(\}?)/g, (written, name: string, close: string) => {
    if (!close) fail(`${quote(written)} lacks its "}"`);
    const format = formatOf(
      placeholders.get(name.trim()) ?? fail(`${quote(written)} is no placeholder of this message`),
    );
    if ((length += format.length) > MAX_MESSAGE_LENGTH) {
      throw new LoquoError('limit', `The message is over ${MAX_MESSAGE_LENGTH} characters long`);
    }
    return format;
  });
}

/** `<` comes first and ascends; then come `=`, the categories and `other`. */
function rankOf(selector: string): number {
  const [, operator, bound] = /^([<=])(\d{1,5})$/.exec(selector) ?? [];
  if (operator) return Number(bound) + (operator === '<' ? -2e5 : -1e5);
  if (PLURAL_CATEGORIES.includes(selector)) return PLURAL_CATEGORIES.indexOf(selector);
  fail(`The case ${quote(selector)} is not <n, =n or a plural category`);
}

function integerCondition(selector: string): Condition {
  const bound = Number(selector.slice(1));
  return selector[0] === '<' ? [null, bound - 1] : selector[0] === '=' ? bound : selector;
}

function choose({ format, argument, type }: Placeholder, branches: [string, Message][]): Message {
  const name = String(argument - 1);
  const [, precision, verb] = /(?:\.(\d{1,2}))?(?:\[\d+\])?(\w)$/.exec(format) ?? [];
  const casesBy = (conditionOf: (selector: string) => Condition): Case[] =>
    branches.map(([selector, message]) => [selector === 'other' || conditionOf(selector), message]);
  if (verb === 'd' || INTEGER_TYPE.test(type ?? '')) {
    return [[CHOICE, name, casesBy(integerCondition), 'cardinal']];
  }
  const plural: FractionPlural = { selectors: branches.map(([selector]) => selector) };
  if (verb === 'f') plural.decimals = Math.min(Number(precision ?? 6), 20);
  return [[CHOICE, [VALUE, name, ['gotext-plural', plural]], casesBy(String)]];
}

/** `undefined` for an empty text, which is untranslated. */
export function compileText(
  node: DataNode | undefined,
  placeholders: Placeholders,
  warn: Warn,
  depth = 0,
): Message | undefined {
  if (isNull(node)) return undefined;
  if (node!.kind === 'list') fail('A text is a string, {"msg": …} or {"select": …}');
  if (depth > MAX_NESTING) throw new LoquoError('limit', `Selects nest over ${MAX_NESTING} deep`);
  const text = textOf(node) ?? textOf(memberOf(node, 'msg'));
  const plain = text ? parsePrintf(toFormat(text, placeholders), 'go-localised', warn) : undefined;
  const select = memberOf(node, 'select');
  if (isNull(select)) return plain;

  const feature = textOf(memberOf(select, 'feature')) ?? '';
  if (feature !== 'plural') fail(`The feature of a select is "plural", not ${quote(feature)}`);
  const name = textOf(memberOf(select, 'arg')) ?? '';
  const subject = placeholders.get(name);
  if (!subject?.argument) fail(`A select's arg ${quote(name)} is no placeholder with an argument`);

  const cases = memberOf(select, 'cases');
  const branches = (cases ? childrenOf(cases) : [])
    .map(([selector, child]) => ({ selector, child, rank: rankOf(selector) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ selector, child }): [string, Message] => [
      selector,
      compileText(child, placeholders, warn, depth + 1) ?? '',
    ]);
  if (branches.every(([, message]) => message === '')) return plain;
  if (plain && branches.at(-1)![0] !== 'other') branches.push(['other', plain]);
  return choose(subject, branches);
}
