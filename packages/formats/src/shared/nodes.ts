import type { Message, MessageNode } from '@loquo/core';

/** Joins pieces into one message, in which neighbouring texts are one and static text is a string. */
export function joinMessages(pieces: readonly Message[]): Message {
  const nodes: MessageNode[] = [];
  for (const node of pieces.flat()) {
    const last = nodes.length - 1;
    if (typeof node === 'string' && typeof nodes[last] === 'string') nodes[last] += node;
    else if (node) nodes.push(node);
  }
  return nodes.every((node) => typeof node === 'string') ? nodes.join('') : nodes;
}
