/**
 * Every string and template in the sources. A key can travel further than the scanner follows it,
 * so one that is spelled anywhere is never taken for unused.
 */
import type { Node } from 'oxc-parser';
import { ANY_TEXT, joinPatterns, type Pattern } from './terms.ts';

export interface Mentions {
  /** How often each string is written, other than as the key of a translator in plain sight. */
  texts: Map<string, number>;
  /** By their JSON. */
  templates: Map<string, Pattern>;
}

export const createMentions = (): Mentions => ({ texts: new Map(), templates: new Map() });

export const copyMentions = ({ texts, templates }: Mentions): Mentions => ({
  texts: new Map(texts),
  templates: new Map(templates),
});

/** A word beside a separator. Without one, a template says too little to be taken for a key. */
const KEY_LIKE = /[\p{L}\p{N}][.:_/-]|[.:_/-][\p{L}\p{N}]/u;

export function countText({ texts }: Mentions, text: string, change: 1 | -1): void {
  const count = (texts.get(text) ?? 0) + change;
  if (count > 0) texts.set(text, count);
  else texts.delete(text);
}

function patternOf(node: Node): Pattern {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '');
  return node.type === 'Literal' && typeof node.value === 'string' ? [node.value] : ANY_TEXT;
}

function note(mentions: Mentions, pattern: Pattern): void {
  if (pattern.length === 1) countText(mentions, pattern[0]!, 1);
  else if (pattern.some((piece) => KEY_LIKE.test(piece)))
    mentions.templates.set(JSON.stringify(pattern), pattern);
}

export function noteMention(mentions: Mentions, node: Node): void {
  if (node.type !== 'BinaryExpression') return note(mentions, patternOf(node));
  if (node.operator !== '+') return;
  const pattern = joinPatterns(patternOf(node.left), patternOf(node.right));
  note(mentions, pattern);
}
