import { CHOICE, TAG, VALUE, type Case, type Condition, type Message } from '@loquo/core';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { joinMessages } from '../shared/nodes.ts';

const NAME = /[^\s{},"']+/.source;
const VARIABLE = new RegExp(`\\{(${NAME})\\}`);
const PARSER_CALL = new RegExp(`^(?:(${NAME}),\\s?)?([A-Za-z]\\w*),\\s?([^]*)$`);
const LINK_ATTRIBUTES = ['href', 'target', 'rel'];

/** Alternates text with the content of each outermost balanced `{…}`. Other braces are text. */
function splitBlocks(source: string): string[] {
  const opens: number[] = [];
  const blocks: [open: number, close: number][] = [];
  for (const { 0: brace, index } of source.matchAll(/[{}]/g)) {
    if (brace === '{') opens.push(index);
    else if (opens.length) {
      const open = opens.pop()!;
      while (blocks.length && blocks.at(-1)![0] > open) blocks.pop();
      blocks.push([open, index]);
    }
  }
  let end = 0;
  const pieces = blocks.flatMap(([open, close]) => {
    const text = source.slice(end, open);
    end = close + 1;
    return [text, source.slice(open + 1, close)];
  });
  return [...pieces, source.slice(end)];
}

/** The `{…}` items of a body, which holds nothing else. */
function itemsIn(body: string, parser: string): string[] {
  const pieces = splitBlocks(body);
  const stray = pieces.find((piece, index) => index % 2 === 0 && piece.trim());
  if (stray) fail(`${quote(stray.trim())} stands outside the braces of ${parser}'s parts`);
  if (pieces.length === 1) fail(`${parser} has no parts`);
  return pieces.filter((_, index) => index % 2);
}

/** Inside a block, only `{name}` is filled in. */
function parseInner(text: string, warn: Warn): Message {
  if (/\b(Plural|Select|Link),\s?\{/.test(text)) {
    warn('A block inside another is not evaluated, and shows as written');
  }
  return joinMessages(
    text.split(VARIABLE).map((piece, index): Message => (index % 2 ? [[VALUE, piece]] : piece)),
  );
}

function pluralCondition(selector: string): Condition {
  const [, first, last, openEnd] =
    /^(-?\d+)(?:-(-?\d+)|([+-]))?$/.exec(selector) ??
    fail(`${quote(selector)} is not N, A-B, N+ or N-`);
  const bound = Number(first);
  if (openEnd) return openEnd === '+' ? [bound, null] : [null, bound];
  return last ? [bound, Number(last)] : bound;
}

function selectCondition(selector: string): Condition {
  return /^\w+$/.test(selector) ? selector : fail(`${quote(selector)} is not a word to select by`);
}

function parseCases(parser: string, body: string, warn: Warn): Case[] {
  const conditionOf = parser === 'Plural' ? pluralCondition : selectCondition;
  return itemsIn(body, parser).map((item) => {
    const [, selector = '', text = ''] = /^(\S*)\s?([^]*)$/.exec(item)!;
    return [conditionOf(selector), parseInner(text, warn)];
  });
}

function parseLink(body: string, warn: Warn): Message {
  const [text, ...values] = itemsIn(body, 'Link').map((item) => parseInner(item, warn));
  if (!values.length || values.length > LINK_ATTRIBUTES.length) {
    fail('A Link is {text} {url}, and may go on with {target} {rel}');
  }
  const attributes = values.map((value, index) => [LINK_ATTRIBUTES[index]!, value] as const);
  // As an inner message, a value takes no bidi isolates, which would spoil a URL.
  const written = attributes.flatMap(([name, value]): Message[] => [
    ` ${name}="`,
    typeof value === 'string' ? value : [[VALUE, value]],
    '"',
  ]);
  const open = joinMessages(['<a', ...written, '>']);
  return [[TAG, 'a', text!, Object.fromEntries(attributes), [open, '</a>']]];
}

function parseBlock(content: string, warn: Warn): Message {
  const [, name, parser, body = ''] = PARSER_CALL.exec(content) ?? [];
  if (!parser) return parseInner(`{${content}}`, warn);
  if (parser === 'Link') return parseLink(body, warn);
  if (parser !== 'Plural' && parser !== 'Select') return [[VALUE, name ?? null, [parser, body]]];
  if (!name) fail(`${parser} needs the name of a value, as in {count, ${parser}, …}`);
  return [[CHOICE, name, parseCases(parser, body, warn)]];
}

/** Compiles `{name}`, `{name, Parser, body}` and `{Parser, body}`. */
export function parseWebiik(source: string, warn: Warn): Message {
  return joinMessages(
    splitBlocks(source).map((piece, index) => (index % 2 ? parseBlock(piece, warn) : piece)),
  );
}
