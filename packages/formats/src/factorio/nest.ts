/**
 * Turns a run of text and marks into nested tags. The game keeps colours and fonts apart, so real
 * mods write `[font=…][color=…]…[/font][/color]`: a tag that crosses another's end is split there.
 */
import { LoquoError, MAX_NESTING, TAG, type Message } from '@loquo/core';
import { joinMessages } from '../shared/nodes.ts';

/** The start or the end of a paired tag. */
export interface Mark {
  name: string;
  opens: boolean;
  attributes?: Record<string, Message>;
  /** How it reads in a plain string, and also in rich text if it has no partner. */
  written: Message;
}

export type Token = Message | Mark;

interface Frame {
  start: Mark;
  children: Message[];
}

const isMark = (token: Token): token is Mark => typeof token === 'object' && 'opens' in token;

function findPaired(marks: Mark[]): Set<Mark> {
  const paired = new Set<Mark>();
  const waiting = new Map<string, Mark[]>(marks.map(({ name }) => [name, []]));
  for (const mark of marks) {
    const starts = waiting.get(mark.name)!;
    if (mark.opens) starts.push(mark);
    else if (starts.length) paired.add(starts.pop()!).add(mark);
  }
  return paired;
}

export function nest(tokens: Token[]): Message {
  const paired = findPaired(tokens.filter(isMark));
  const top: Message[] = [];
  const frames: Frame[] = [];
  const append = (message: Message): unknown => (frames.at(-1)?.children ?? top).push(message);

  function close(end: Message): Mark {
    const { start, children } = frames.pop()!;
    const { name, attributes = {}, written } = start;
    append([[TAG, name, joinMessages(children), attributes, [written, end]]]);
    return start;
  }

  for (const token of tokens) {
    if (!isMark(token)) append(token);
    else if (!paired.has(token)) append(token.written);
    else if (token.opens) {
      if (frames.push({ start: token, children: [] }) > MAX_NESTING) {
        throw new LoquoError('limit', `Tags nest over ${MAX_NESTING} deep`);
      }
    } else {
      const crossing: Mark[] = [];
      while (frames.at(-1)!.start.name !== token.name) crossing.unshift(close(''));
      close(token.written);
      for (const start of crossing) frames.push({ start: { ...start, written: '' }, children: [] });
    }
  }
  return joinMessages(top);
}
