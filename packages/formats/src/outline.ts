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

function nestedValuesOf([name, argument]: FunctionCall): NestedValues | undefined {
  return /^i18next-(values|nest)$/.test(name) ? (argument as NestedValues) : undefined;
}

/** Lists a message's parts at every depth, once for each place. References are not followed. */
export function outlineOf(message: Message): Outline {
  const outline: Outline = { values: [], tags: [], references: [], choices: [], functions: [] };

  function visitCalls(calls: FunctionCall[]): void {
    for (const call of calls) {
      outline.functions.push(call[0]);
      for (const pieces of Object.values(nestedValuesOf(call)?.filled ?? {})) {
        for (const path of pieces.filter((_piece, index) => index % 2))
          outline.values.push({ name: path.split('.')[0]!, calls: [], isOptional: false });
      }
    }
  }

  function visitValue([, source, ...calls]: ValueNode, choice?: ChoiceNode): void {
    const isOptional = choice?.[2].some(([condition]) => condition === null) ?? false;
    if (typeof source === 'string')
      outline.values.push({ name: source, calls, choice, isOptional });
    else if (source) visit(source);
    visitCalls(calls);
  }

  function visit(inner: Message): void {
    if (typeof inner === 'string') return;
    for (const node of inner) {
      if (typeof node === 'string') continue;
      if (node[0] === VALUE) visitValue(node);
      else if (node[0] === CHOICE) {
        const [, subject, cases] = node;
        outline.choices.push(node);
        visitValue(typeof subject === 'string' ? [VALUE, subject] : subject, node);
        for (const [, text] of cases) visit(text);
      } else if (node[0] === TAG) {
        const [, , children, attributes, written] = node;
        outline.tags.push(node);
        if (children) visit(children);
        if (attributes) Object.values(attributes).forEach(visit);
        written?.forEach(visit);
      } else {
        const [, , ...calls] = node;
        outline.references.push(node);
        visitCalls(calls);
      }
    }
  }

  visit(message);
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
