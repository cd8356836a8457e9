import type { TagPart } from './parts.ts';

/** The tags that are rendered unasked: harmless formatting, and a link that a catalog format made. */
export function isBuiltInTag({ tag, attributes }: TagPart): boolean {
  return /^(b|strong|i|em|code|br)$/.test(tag) || (tag === 'a' && 'href' in attributes);
}

/** The only attributes that a translation can set. An unsafe `href` never gets into a part. */
export function linkAttributes({ tag, attributes }: TagPart): Record<string, string> {
  const allowed: Record<string, string> = {};
  for (const name in attributes) {
    if (tag === 'a' && /^(href|target|rel)$/.test(name)) allowed[name] = attributes[name]!;
  }
  return allowed;
}
