/**
 * The message model: plain JSON that every catalog format compiles to. Nodes are tuples, because
 * they ship to browsers. Users store this shape, so changing it takes a new FORMAT_VERSION.
 */

export const FORMAT_VERSION = 1;

export const VALUE = 0;
export const CHOICE = 1;
export const TAG = 2;
export const REFERENCE = 3;

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };

/** Static text is just a string. */
export type Message = string | MessageNode[];

export type MessageNode = string | ValueNode | ChoiceNode | TagNode | ReferenceNode;

export type FunctionCall = [name: string, argument?: Json];

/**
 * Where a value comes from: the call's value of that name or position, the text of an inner
 * message, or `null` when the first function makes the value itself, and is given ''.
 */
export type ValueSource = string | MessageNode[] | null;

/** A value, passed through functions from left to right. */
export type ValueNode = [kind: typeof VALUE, source: ValueSource, ...calls: FunctionCall[]];

/**
 * - a string: the plural category in a choice with plural rules, else the value as text
 * - a number: that number; a pair: an inclusive range, where `null` is unbounded
 * - `null`: the call lacks the value, which is a fault in a choice without such a case
 * - `true`: always
 */
export type Condition = string | number | [min: number | null, max: number | null] | null | true;

export type Case = [condition: Condition, message: Message];

/** The first case that fits. When none does, the message gives way to the next language. */
export type ChoiceNode = [
  kind: typeof CHOICE,
  subject: string | ValueNode,
  cases: Case[],
  pluralRules?: Intl.PluralRuleType,
  /** Subtracted before the category is sought, but not for numbers and ranges. */
  offset?: number,
];

export type TagNode = [
  kind: typeof TAG,
  name: string,
  /** `null` for a tag that closes itself. */
  children: Message | null,
  attributes?: Record<string, Message>,
  /** How the tag reads in a plain string, where that is not `<name>…</name>` or `<name/>`. */
  written?: [open: Message, close: Message],
];

/** Another message. It gets the call's values, passed as a whole through the functions. */
export type ReferenceNode = [kind: typeof REFERENCE, key: string, ...calls: FunctionCall[]];
