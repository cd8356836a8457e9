import { CHOICE, VALUE, type Message } from '@loquo/core';

/**
 * A choice without cases, which gives way to the next language. As the `null` case of a choice, it
 * makes the value optional where this language has no text for a call without it.
 */
export function giveWay(subject: string): Message {
  return [[CHOICE, [VALUE, [subject]], []]];
}
