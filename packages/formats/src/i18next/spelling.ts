/**
 * The model keeps what a placeholder means to loquo. Code written for i18next also tells `{{- x}}`
 * from `{{x}}`, and brings its own formats, so catalogs compiled for it keep the spelling too.
 */
import {
  CHOICE,
  fits,
  REFERENCE,
  TAG,
  type ChoiceNode,
  type Message,
  type MessageNode,
  type ReferenceNode,
  type ValueNode,
} from '@loquo/core';
import { selectForm, type PluralStep } from './version-3-form.ts';

/** A function that changes nothing. Its argument is the spelling. */
const SPELLING = 'i18next-spelling';

const spellings = /* @__PURE__ */ new WeakMap<object, string>();

export function spelled<Node extends ValueNode | ReferenceNode>(node: Node, text: string): Node {
  if (text.replace(/\s/g, '') !== spellingOf(node)) spellings.set(node, text);
  return node;
}

/** The message as it was read, with each spelling that its node does not tell as a last call. */
export function withSpellings(message: Message): Message {
  if (typeof message === 'string') return message;
  const json = JSON.stringify(message, (_name, node: unknown[]) =>
    spellings.has(node) ? [...node, [SPELLING, spellings.get(node)]] : node,
  );
  return JSON.parse(json) as Message;
}

function spellingOf(node: ValueNode | ReferenceNode): string {
  const last = node.length > 2 ? (node.at(-1) as [string, string]) : undefined;
  if (last?.[0] === SPELLING) return last[1];
  return node[0] === REFERENCE ? `$t(${node[1]})` : `{{${node[1] as string}}}`;
}

/** What picks a key's form: the call's `count`, `context` and `ordinal`, and the language's plural rules. */
export interface Selection {
  values: Readonly<Record<string, unknown>>;
  categoryOf: (count: number, type: Intl.PluralRuleType) => string;
}

function choose(
  [, subject, cases, type]: ChoiceNode,
  { values, categoryOf }: Selection,
): Message | undefined {
  // Version 3's own plural rules are a function of the count.
  const value =
    typeof subject === 'string'
      ? values[subject]
      : selectForm(subject[2]![1] as PluralStep[], Number(values.count));
  if (value === undefined) return cases.find(([condition]) => condition === null)?.[1];
  const word = type ? categoryOf(value as number, type) : `${value as string}`;
  return cases.find(([condition]) => fits(condition, value, word))?.[1];
}

/** The text that the file has for a call, or `undefined` where the message has no form for it. */
export function spell(message: Message | undefined, selection: Selection): string | undefined {
  if (typeof message !== 'object') return message;
  const [first] = message;
  // Only whole texts are chosen between.
  if (first![0] === CHOICE) return spell(choose(first as ChoiceNode, selection), selection);
  const spellNode = (node: MessageNode): string => {
    if (typeof node === 'string') return node;
    if (node[0] !== TAG) return spellingOf(node as ValueNode);
    const [
      ,
      name,
      children,
      ,
      written = children === null ? [`<${name}/>`, ''] : [`<${name}>`, `</${name}>`],
    ] = node;
    return [written[0], children ?? '', written[1]]
      .map((piece) => spell(piece, selection))
      .join('');
  };
  return message.map(spellNode).join('');
}
