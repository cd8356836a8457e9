import { own } from '../shared/own.ts';
import { valueToText } from '../shared/value-text.ts';
import type { Part, TagPart } from './parts.ts';
import { isBuiltInTag, linkAttributes } from './tags.ts';

/** Makes a tag's HTML. Its children and attributes arrive escaped; what it returns is trusted. */
export type HtmlTag = (children: string, attributes: Readonly<Record<string, string>>) => string;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

function escapeValues(attributes: Readonly<Record<string, string>>): [string, string][] {
  return Object.entries(attributes).map(([name, value]) => [name, escapeHtml(value)]);
}

function tagToHtml(part: TagPart, tags: Readonly<Record<string, HtmlTag>> | undefined): string {
  const children = toHtml(part.children, tags);
  const custom = own(tags, part.tag);
  if (custom) return custom(children, Object.fromEntries(escapeValues(part.attributes)));
  if (!isBuiltInTag(part)) return children;
  if (part.tag === 'br') return `<br>${children}`;
  const attributes = escapeValues(linkAttributes(part)).map(
    ([name, value]) => ` ${name}="${value}"`,
  );
  return `<${part.tag}${attributes.join('')}>${children}</${part.tag}>`;
}

/**
 * Escaped HTML. `b`, `strong`, `i`, `em`, `code` and `br` are kept; any other tag is made by its
 * function in `tags`, or else leaves only its children.
 */
export function toHtml(parts: readonly Part[], tags?: Readonly<Record<string, HtmlTag>>): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return escapeHtml(part);
      return 'tag' in part ? tagToHtml(part, tags) : escapeHtml(valueToText(part.value));
    })
    .join('');
}

/** The text without its tags. `<br/>` is a line break. */
export function toText(parts: readonly Part[]): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      if ('value' in part) return valueToText(part.value);
      return (part.tag === 'br' ? '\n' : '') + toText(part.children);
    })
    .join('');
}
