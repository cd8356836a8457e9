/** Reads what `formatjs compile --ast` and FormatJS's Babel and SWC plugins write. */
import {
  CHOICE,
  TAG,
  VALUE,
  type Case,
  type Json,
  type MessageNode,
  type ValueNode,
} from '@loquo/core';

/** One node of a precompiled message. */
export interface MessageFormatElement {
  type: number;
  value?: string;
  style?: string | { parsedOptions?: object } | null;
  options?: Record<string, { value: MessageFormatElement[] }>;
  pluralType?: Intl.PluralRuleType;
  offset?: number;
  children?: MessageFormatElement[];
}

/** By a node's `type`. */
const KINDS = ['text', 'value', 'number', 'date', 'time', 'select', 'plural', 'count', 'tag'];

/** Exact numbers are tried first, then words, then `other`. */
const rankOf = ([condition]: Case): number =>
  ['number', 'string', 'boolean'].indexOf(typeof condition);

/** `count` is what `#` stands for. */
export function fromPrecompiled(
  elements: MessageFormatElement[],
  count?: ValueNode,
): MessageNode[] {
  return elements.map((element): MessageNode => {
    const { value = '', style, options, pluralType, offset = 0 } = element;
    const kind = KINDS[element.type]!;
    if (kind === 'text') return value;
    if (kind === 'value') return [VALUE, value];
    if (kind === 'count') return count ?? '#';
    if (kind === 'tag') return [TAG, value, fromPrecompiled(element.children!, count)];
    if (!options) {
      const argument = typeof style === 'object' ? style?.parsedOptions : style;
      return [VALUE, value, [kind, argument as Json | undefined]];
    }
    const cases = Object.entries(options).map(([word, option]): Case => [
      word === 'other' || (word[0] === '=' ? Number(word.slice(1)) : word),
      fromPrecompiled(option.value, pluralType ? [VALUE, value, ['number', { offset }]] : count),
    ]);
    return [CHOICE, value, cases.sort((a, b) => rankOf(a) - rankOf(b)), pluralType, offset];
  });
}
