/**
 * Turns a message into one that loquo's interpreter renders by react-intl's rules. Those differ in
 * what a value may be (`undefined` is one, and `false` shows nothing), so each use of a value becomes
 * a call of one of `message-functions.ts`, which is given the value's name:
 *
 *   {n, number, percent}   [VALUE, 'n', ['number', 'percent']]   [VALUE, null, ['number', ['n', 'percent']]]
 */
import {
  CHOICE,
  parseMessage,
  TAG,
  VALUE,
  type Case,
  type Json,
  type Message,
  type MessageNode,
  type ValueNode,
} from '@loquo/core';
import { fromPrecompiled, type MessageFormatElement } from './precompiled.ts';

/** ICU text, a message that FormatJS precompiled, or one of a catalog that loquo compiled. */
export type Source = string | MessageFormatElement[] | MessageNode[];

/** Text without these characters is its own message. */
export const SYNTAX = /[{<']/;

const callOf = (name: string, ...argument: unknown[]): ValueNode => [
  VALUE,
  null,
  [name, argument as Json],
];

function reject(problem: string): never {
  throw new SyntaxError(problem);
}

/** A bundler defines it for an app whose messages are all precompiled, and then leaves out the parser. */
declare const LOQUO_NO_PARSER: unknown;

export const parse: typeof parseMessage =
  typeof LOQUO_NO_PARSER === 'undefined'
    ? parseMessage
    : (text) => (SYNTAX.test(text) ? reject('Not precompiled, and there is no parser') : text);

/** A message that needs no parser, in loquo's model. */
export function modelOf(source: Exclude<Source, string>): MessageNode[] {
  return (source[0] as MessageFormatElement | undefined)?.type === undefined
    ? (source as MessageNode[])
    : fromPrecompiled(source as MessageFormatElement[]);
}

export function readMessage(source: Source, ignoreTag?: boolean): Message {
  // To loquo's parser, a malformed tag is text. So is a quoted one, which is no fault.
  let mayHoldMarkup = ignoreTag || typeof source !== 'string';

  const adapt = (message: Message): MessageNode[] => [message].flat().flatMap(adaptNode);

  function adaptNode(node: MessageNode): MessageNode[] {
    if (typeof node === 'string')
      return mayHoldMarkup || !/<[a-z/]/i.test(node) ? [node] : reject('Malformed tag');
    if (node[0] === CHOICE) {
      const [, name, cases, type, offset] = node;
      const adapted = cases.map(([condition, message]): Case => [condition, adapt(message)]);
      return [[CHOICE, callOf('select', name), adapted, type, offset]];
    }
    if (node[0] === TAG) {
      const [, name, children] = node;
      if (children === null) return [`<${name}/>`];
      if (ignoreTag) return [`<${name}>`, ...adapt(children), `</${name}>`];
      return /^[a-z]/i.test(name) ? [[TAG, name, adapt(children)]] : reject('Malformed tag');
    }
    const [name, style] = node[2] ?? ['value'];
    const isIcu = node[0] === VALUE && !node[3] && (!node[2] || /^(number|date|time)$/.test(name));
    return [isIcu ? callOf(name, node[1], style) : reject('Not ICU syntax')];
  }

  const nodes = adapt(
    typeof source === 'string'
      ? parse(source, {
          apostrophes: 'icu',
          onDoubt: (_kind, text) => (mayHoldMarkup ||= text.includes('<')),
        })
      : modelOf(source),
  );
  return nodes.length === 1 && typeof nodes[0] === 'string' ? nodes[0] : nodes;
}
