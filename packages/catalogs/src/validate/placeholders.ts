/** A translation may leave out a value or a tag. It cannot ask for one that callers do not give. */
import { isBuiltInTag, MAX_REFERENCE_DEPTH, type TagNode } from '@loquo/core';
import { filledTags, outlineOf, quote, type CatalogEntry, type Outline } from '@loquo/formats';
import type { Survey } from './survey.ts';

/** The names of the values and tags that a caller gives, to judge by the source message. */
export interface Offer {
  values: Set<string>;
  tags: Set<string>;
  /** Whether the message itself has a tag without content, as `<icon/>`. */
  hasEmptyTag: boolean;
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
      hasEmptyTag: tags.some(([, , children]) => !children?.length),
    };
    offers.set(key, offer);
    for (const { name, isTag } of quotedIn(source.get(key)).filter(mayBeMistake))
      offer[isTag ? 'tags' : 'values'].add(name);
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
  { source, sourceLocale, tagsAreText, report }: Survey,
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
    report(
      entry,
      needsComponent(tag) && !tagsAreText ? 'error' : 'warning',
      'unknown-tag',
      problem,
    );
  }

  if (!offer.hasEmptyTag) return;
  for (const name of filledTags(entry.message ?? '', source.get(entry.key)?.message ?? '')) {
    const problem = `The tag <${name}> has content, and is empty in the ${sourceLocale} message`;
    report(entry, 'warning', 'filled-tag', problem);
  }
}

interface Quoted {
  written: string;
  name: string;
  isTag: boolean;
  isClosed: boolean;
}

/** The values and tags that apostrophes turned into text. */
function quotedIn(entry: CatalogEntry | undefined): Quoted[] {
  return (entry?.quotes ?? []).flatMap((quoted) => {
    const isClosed = quoted.replaceAll("''", '').endsWith("'");
    return [...quoted.matchAll(/(?:\{\s*@?|<\/?)([\p{L}\p{N}_.]+)\s*(?:[,}]|\/?>)/gu)].map(
      ([written, name]) => ({ written, name: name!, isTag: written[0] === '<', isClosed }),
    );
  });
}

/** A closed quote around a tag is how a message speaks of HTML. */
const mayBeMistake = ({ isTag, isClosed }: Quoted): boolean => !isTag || !isClosed;

function uses(entry: CatalogEntry | undefined, { name, isTag }: Quoted): boolean {
  const { values, tags } = outlineOf(entry?.message ?? '');
  return isTag ? tags.some(([, tag]) => tag === name) : values.some((value) => value.name === name);
}

/**
 * A quote is a mistake where it is not closed, or hides what another locale uses. One that the
 * source text has is reported there alone, and not in each translation that copies or mends it.
 */
export function checkQuotes(entry: CatalogEntry, { tables, source, report }: Survey): void {
  const original = source.get(entry.key) ?? entry;
  for (const quoted of quotedIn(entry)) {
    let user: CatalogEntry | undefined;
    if (entry !== original) {
      if (quotedIn(original).some(({ name }) => name === quoted.name) && quoted.isClosed) continue;
      if (uses(original, quoted)) user = original;
    } else if (mayBeMistake(quoted))
      user = [...tables.values()]
        .map((table) => table.get(entry.key))
        .find((other) => other !== entry && uses(other, quoted));
    if (quoted.isClosed && !user) continue;
    const evidence = user && user !== original ? `, though ${user.locale} uses it` : '';
    const problem = `An apostrophe turns ${quote(quoted.written)} into text${evidence}. Write '' or ’ for an apostrophe`;
    return report(entry, 'warning', 'apostrophe', problem);
  }
}
