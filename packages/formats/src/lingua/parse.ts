import {
  CHOICE,
  VALUE,
  type Case,
  type Message,
  type MessageNode,
  type ValueNode,
} from '@loquo/core';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { joinMessages } from '../shared/nodes.ts';

/** Each `#` repeats the transformers before its plural, so their number has to be bounded. */
const MAX_TRANSFORMERS = 32;

const FUNCTIONS: Record<string, string> = { capitalize: 'capitalize', replace: 'message' };

/** Compiles `:name`, with its chain of `|capitalize`, `|replace` and `|plural(…)`. */
export function parseLingua(source: string, warn: Warn): Message {
  let position = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  }

  function parseCases(count: ValueNode): Case[] {
    const cases: Case[] = [];
    let other: Message | undefined;
    while (!take(/\s*\)/y)) {
      const [, selector = '', text = ''] =
        take(/\s*([^\s{})]+)\s*\{([^}]*)\}/y) ??
        fail(`A plural needs a case such as "=1 {…}", or ")", at ${quote(source.slice(position))}`);
      const message = joinMessages(
        text.split(/(#)/).map((piece, index): Message => (index % 2 ? [count] : piece)),
      );
      const [, min, max] = /^=(\d+)(?:-(\d+))?$/.exec(selector) ?? [];
      if (selector === 'other') other ??= message;
      else if (min) cases.push([max ? [Number(min), Number(max)] : Number(min), message]);
      else warn(`The case ${quote(selector)} is never chosen; lingua knows =N, =A-B and other`);
    }
    return [...cases, [true, other ?? fail('A plural needs the case "other"')]];
  }

  function parsePlaceholder(name: string): MessageNode {
    let value: ValueNode = [VALUE, name];
    for (let length = 1; take(/\|/y); length++) {
      const [transformer] =
        take(/capitalize|replace|plural\(/y) ??
        fail(`${quote(source.slice(position - 1))} is not |capitalize, |replace or |plural(…)`);
      if (length > MAX_TRANSFORMERS)
        fail(`A placeholder has over ${MAX_TRANSFORMERS} transformers`);
      if (transformer !== 'plural(') value.push([FUNCTIONS[transformer]!]);
      else if (value[1] !== name) fail('The text that a plural chose cannot be counted again');
      else
        value = [VALUE, [[CHOICE, value.length > 2 ? [VALUE, [value]] : name, parseCases(value)]]];
    }
    const [, inner, ...calls] = value;
    return Array.isArray(inner) && !calls.length ? inner[0]! : value;
  }

  const pieces: Message[] = [];
  let end = 0;
  for (let match; (match = take(/\\:(?=[a-z])|:([a-z]+)/g)); end = position) {
    pieces.push(source.slice(end, match.index), match[1] ? [parsePlaceholder(match[1])] : ':');
  }
  return joinMessages([...pieces, source.slice(end)]);
}
