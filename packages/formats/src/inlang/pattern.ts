/** One text: `{name}`, markup such as `{#link to=|/docs|}…{/link}`, and `\{` for a brace. */
import { LoquoError, MAX_NESTING, TAG, type Message, type TagNode } from '@loquo/core';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { joinMessages } from '../shared/nodes.ts';
import type { Scope } from './declarations.ts';

const MARKUP_NAME = /\s*([^\s=/@]+)/y;
const OPTION = /\s*@?([^\s=/@]+)(?:\s*=\s*(?:\|((?:[^|\\]|\\.)*)\||([^\s=/@|]+)))?/sy;

interface Mark {
  name: string;
  attributes: Record<string, Message>;
  isStandalone: boolean;
}

/** Where the placeholder that opens at `start` closes, or -1. A `|literal|` may hold a brace. */
function findClose(text: string, start: number): number {
  let isInLiteral = false;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '|') isInLiteral = !isInLiteral;
    else if (isInLiteral && text[at] === '\\') at++;
    else if (!isInLiteral && text[at] === '}') return at;
  }
  return -1;
}

function valueOf(name: string, scope: Scope): Message {
  const { value, plural } = scope(name);
  return plural ? fail(`${quote(name)} is a plural category, which only selects`) : [value];
}

function readMark(body: string, scope: Scope): Mark {
  const refuse = (): never => fail(`${quote(`{${body}}`)} is no valid markup`);
  MARKUP_NAME.lastIndex = 1;
  const [, name = ''] = MARKUP_NAME.exec(body) ?? refuse();
  const attributes = new Map<string, Message>();
  let end = (OPTION.lastIndex = MARKUP_NAME.lastIndex);
  for (let match; (match = OPTION.exec(body)); end = OPTION.lastIndex) {
    const [, option = '', literal, word = ''] = match;
    const value = word.startsWith('$') ? valueOf(word.slice(1), scope) : word;
    attributes.set(option, literal?.replace(/\\([|\\}])/g, '$1') ?? value);
  }
  const rest = body.slice(end).trim();
  if (rest && rest !== '/') refuse();
  return { name, attributes: Object.fromEntries(attributes), isStandalone: rest === '/' };
}

/** As in Paraglide, a plain string leaves markup out. */
const toTag = ({ name, attributes }: Mark, children: Message | null): TagNode => [
  TAG,
  name,
  children,
  attributes,
  ['', ''],
];

export function parsePattern(text: string, scope: Scope, warn: Warn): Message {
  const pieces: Message[] = [];
  const open: [mark: Mark, index: number][] = [];
  const warnOfOpen = (marks: typeof open): void =>
    marks.forEach(([{ name }]) => warn(`${quote(`{#${name}}`)} is never closed, and is left out`));

  function addMarkup(body: string): void {
    const mark = readMark(body, scope);
    if (body[0] === '#') {
      if (mark.isStandalone) pieces.push([toTag(mark, null)]);
      else if (open.push([mark, pieces.length]) > MAX_NESTING)
        throw new LoquoError('limit', `Over ${MAX_NESTING} levels of nesting`);
      return;
    }
    const depth = open.findLastIndex(([{ name }]) => name === mark.name);
    if (depth < 0) return warn(`${quote(`{${body}}`)} closes nothing, and is left out`);
    warnOfOpen(open.splice(depth + 1));
    const [opening, index] = open.pop()!;
    pieces.push([toTag(opening, joinMessages(pieces.splice(index)))]);
  }

  const special = /\\[{}\\]|\{/g;
  let end = 0;
  let mayClose = true;
  for (let match; (match = special.exec(text));) {
    pieces.push(text.slice(end, match.index));
    const close: number = mayClose && match[0] === '{' ? findClose(text, match.index) : -1;
    if (close < 0) {
      if (mayClose && match[0] === '{') warn('A "{" is never closed, so it is text');
      mayClose &&= match[0] !== '{';
      pieces.push(match[0].at(-1)!);
    } else {
      const body = text.slice(match.index + 1, close);
      if (/^[#/]/.test(body)) addMarkup(body);
      else if (/[{,]/.test(body))
        fail(`${quote(`{${body}}`)} is no value's name. Write \\{ for a brace`);
      else pieces.push(valueOf(body, scope));
      special.lastIndex = close + 1;
    }
    end = special.lastIndex;
  }
  warnOfOpen(open);
  return joinMessages([...pieces, text.slice(end)]);
}
