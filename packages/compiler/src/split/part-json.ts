/**
 * Writes a part as pages get it. Keys are two fifths of a gzipped part, so those that start alike are
 * written as a group:
 *
 *   { "cart.tax": "VAT", "cart.total": "Total" }   becomes   { "cart.": { "tax": "VAT", "total": "Total" } }
 *
 * A message is in several parts and a slice, so it is serialised once, and the parts are joined as text.
 */
import type { PartEntry, PickedPart } from './part-catalog.ts';

type Member = [name: string, json: string];

const SEPARATOR = /[.:/]/g;

/** A key from `start` to the next separator, or to its end. */
function headOf(key: string, start: number): string {
  SEPARATOR.lastIndex = start;
  return key.slice(start, SEPARATOR.test(key) ? SEPARATOR.lastIndex : undefined);
}

function objectOf(members: readonly Member[]): string {
  return `{${members.map((member) => `${JSON.stringify(member[0])}:${member[1]}`).join()}}`;
}

function memberOf(entry: PartEntry, start: number): Member {
  return [entry.key.slice(start), (entry.json ??= JSON.stringify(entry.message))];
}

/** The keys of `entries` are alike up to `start`. */
function group(entries: readonly PartEntry[], start: number): Member[] {
  const byHead = new Map<string, PartEntry[]>();
  for (const entry of entries) {
    const head = headOf(entry.key, start);
    const alike = byHead.get(head);
    if (alike) alike.push(entry);
    else byHead.set(head, [entry]);
  }
  const members: Member[] = [];
  byHead.forEach((alike, head) => {
    if (alike.length === 1) return void members.push(memberOf(alike[0]!, start));
    const inner = group(alike, start + head.length);
    members.push(
      inner.length === 1 ? [head + inner[0]![0], inner[0]![1]] : [head, objectOf(inner)],
    );
  });
  return members;
}

/** The JSON of a `TextPart`. Keys that were picked at random, as a slice's are, gain little from groups. */
export function partJson({ messages, fallbacks }: PickedPart, isGrouped = true): string {
  const tableOf = (entries: readonly PartEntry[]): string =>
    objectOf(isGrouped ? group(entries, 0) : entries.map((entry) => memberOf(entry, 0)));
  const members: Member[] = [['messages', tableOf(messages)]];
  const others = fallbacks.map(([locale, entries]): Member => [locale, tableOf(entries)]);
  if (others.length) members.push(['fallbacks', objectOf(others)]);
  return objectOf(members);
}
