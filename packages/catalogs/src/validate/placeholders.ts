/** A translation may leave out a value or a tag. It cannot ask for one that callers do not give. */
import { isBuiltInTag, MAX_REFERENCE_DEPTH, type TagNode } from '@loquo/core';
import { outlineOf, quote, type CatalogEntry, type Outline } from '@loquo/formats';
import type { Survey } from './survey.ts';

/** The names of the values and tags that a caller gives, to judge by the source message. */
export interface Offer {
  values: Set<string>;
  tags: Set<string>;
}

/** Makes a function that tells a source key's offer, with that of the messages it refers to. */
export function createOffers({ source }: Survey): (key: string) => Offer {
  const offers = new Map<string, Offer>();
  function offerOf(key: string, depth = 0): Offer {
    const known = offers.get(key);
    if (known) return known;
    const { values, tags, references } = outlineOf(source.get(key)?.message ?? '');
    const offer = {
      values: new Set(values.map(({ name }) => name)),
      tags: new Set(tags.map(([, name]) => name)),
    };
    offers.set(key, offer);
    for (const target of new Set(
      depth < MAX_REFERENCE_DEPTH ? references.map(([, name]) => name) : [],
    )) {
      const inner = offerOf(target, depth + 1);
      for (const name of inner.values) offer.values.add(name);
      for (const name of inner.tags) offer.tags.add(name);
    }
    return offer;
  }
  return (key) => offerOf(key);
}

function needsComponent([, tag, , attributes = {}]: TagNode): boolean {
  return !isBuiltInTag({ tag, attributes: attributes as Record<string, string>, children: [] });
}

export function checkPlaceholders(
  entry: CatalogEntry,
  { values, tags }: Outline,
  offer: Offer,
  { sourceLocale, report }: Survey,
): void {
  const unknown = values.filter(({ name, isOptional }) => !isOptional && !offer.values.has(name));
  for (const name of new Set(unknown.map((use) => use.name)))
    report(
      entry,
      'error',
      'unknown-value',
      `The value ${quote(name)} is not in the ${sourceLocale} message`,
    );

  const unknownTags = new Map(
    tags.filter(([, name]) => !offer.tags.has(name)).map((tag) => [tag[1], tag]),
  );
  for (const [name, tag] of unknownTags) {
    const problem = `The tag <${name}> is not in the ${sourceLocale} message`;
    report(entry, needsComponent(tag) ? 'error' : 'warning', 'unknown-tag', problem);
  }
}

/** Quoted text is meant where it is closed, and no locale uses what it holds as a value or a tag. */
export function checkQuotes(entry: CatalogEntry, { tables, report }: Survey): void {
  if (!entry.quotes) return;
  const used = new Set<string>();
  for (const table of tables.values()) {
    const other = table.get(entry.key);
    if (other === entry) continue;
    const { values, tags } = outlineOf(other?.message ?? '');
    for (const { name } of values) used.add(name);
    for (const [, name] of tags) used.add(name);
  }
  for (const quoted of entry.quotes) {
    const isClosed = quoted.replaceAll("''", '').endsWith("'");
    for (const [written, name] of quoted.matchAll(
      /(?:\{\s*@?|<\/?)([\p{L}\p{N}_.]+)\s*(?:[,}]|\/?>)/gu,
    )) {
      if (isClosed && !used.has(name!)) continue;
      const problem = `An apostrophe turns ${quote(written)} into text. Write '' or ’ for an apostrophe`;
      report(entry, 'warning', 'apostrophe', problem);
      break;
    }
  }
}
