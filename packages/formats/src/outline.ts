/** What a message asks of its caller and of the catalog. */
import {
  CHOICE,
  TAG,
  VALUE,
  type ChoiceNode,
  type FunctionCall,
  type Message,
  type ReferenceNode,
  type TagNode,
  type ValueNode,
} from '@loquo/core';
import type { NestedValues } from './i18next/plugin.ts';

/** One place where a message reads a value. */
export interface ValueUse {
  /** A position is a name too: "0". */
  name: string;
  /** What the value goes through first, as `number` in `{n, number}`. */
  calls: readonly FunctionCall[];
  /** The choice that the value decides. Without one, the value is shown or passed on. */
  choice?: ChoiceNode;
  /** Whether the message can do without it, as a choice with a `null` case can. */
  isOptional: boolean;
}

export interface Outline {
  values: ValueUse[];
  tags: TagNode[];
  references: ReferenceNode[];
  choices: ChoiceNode[];
  /** The names of the functions called. */
  functions: string[];
}

const NESTING_FUNCTIONS = ['i18next-values', 'i18next-nest'];

function addCalls(outline: Outline, calls: FunctionCall[]): void {
  for (const call of calls) {
    outline.functions.push(call[0]);
    if (!NESTING_FUNCTIONS.includes(call[0])) continue;
    for (const pieces of Object.values((call[1] as NestedValues | undefined)?.filled ?? {})) {
      for (const path of pieces.filter((_piece, index) => index % 2))
        outline.values.push({ name: path.split('.')[0]!, calls: [], isOptional: false });
    }
  }
}

/** Both kinds of node have their calls from the third place on. */
const callsOf = (node: ValueNode | ReferenceNode): FunctionCall[] =>
  node.slice(2) as FunctionCall[];

function addValue(outline: Outline, node: ValueNode, choice?: ChoiceNode): void {
  const source = node[1];
  const calls = callsOf(node);
  const isOptional = choice?.[2].some((each) => each[0] === null) ?? false;
  if (typeof source === 'string') outline.values.push({ name: source, calls, choice, isOptional });
  else if (source) addMessage(outline, source);
  addCalls(outline, calls);
}

function addMessage(outline: Outline, message: Message): void {
  if (typeof message === 'string') return;
  for (const node of message) {
    if (typeof node === 'string') continue;
    if (node[0] === VALUE) addValue(outline, node);
    else if (node[0] === CHOICE) {
      const [, subject, cases] = node;
      outline.choices.push(node);
      addValue(outline, typeof subject === 'string' ? [VALUE, subject] : subject, node);
      for (const [, text] of cases) addMessage(outline, text);
    } else if (node[0] === TAG) {
      const [, , children, attributes, written] = node;
      outline.tags.push(node);
      if (children) addMessage(outline, children);
      if (attributes) for (const value of Object.values(attributes)) addMessage(outline, value);
      written?.forEach((piece) => addMessage(outline, piece));
    } else {
      outline.references.push(node);
      addCalls(outline, callsOf(node));
    }
  }
}

/** Lists a message's parts at every depth, once for each place. References are not followed. */
export function outlineOf(message: Message): Outline {
  const outline: Outline = { values: [], tags: [], references: [], choices: [], functions: [] };
  addMessage(outline, message);
  return outline;
}

/** The tags that the source always leaves empty, as `<icon/>`, and that a translation puts something in. */
export function filledTags(translation: Message, source: Message): string[] {
  const namesOf = (tags: TagNode[]): string[] => tags.map(([, name]) => name);
  const filledIn = (tags: TagNode[]): string[] =>
    namesOf(tags.filter(([, , inner]) => inner?.length));
  const filled = filledIn(outlineOf(translation).tags);
  if (!filled.length) return filled;
  const { tags } = outlineOf(source);
  return [...new Set(filled)].filter(
    (name) => namesOf(tags).includes(name) && !filledIn(tags).includes(name),
  );
}
