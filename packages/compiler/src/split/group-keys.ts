/**
 * Keys are two fifths of a gzipped part, so those that start alike are written as a group:
 *
 *   { "cart.tax": "VAT", "cart.total": "Total" }   becomes   { "cart.": { "tax": "VAT", "total": "Total" } }
 */
import type { CompiledCatalog, GroupedMessages, Message, TextPart } from '@loquo/core';

type Entry = [key: string, message: Message];

function group(entries: readonly Entry[], start: number): [string, GroupedMessages[string]][] {
  const byHead = new Map<string, Entry[]>();
  for (const entry of entries) {
    const rest = entry[0].slice(start);
    const head = rest.slice(0, rest.search(/[.:/]/) + 1 || undefined);
    const members = byHead.get(head);
    if (members) members.push(entry);
    else byHead.set(head, [entry]);
  }
  return Array.from(byHead, ([head, members]) => {
    if (members.length === 1) return [members[0]![0].slice(start), members[0]![1]];
    const inner = group(members, start + head.length);
    return inner.length === 1
      ? [head + inner[0]![0], inner[0]![1]]
      : [head, Object.fromEntries(inner)];
  });
}

const groupTable = (table: Record<string, Message>): GroupedMessages =>
  Object.fromEntries(group(Object.entries(table), 0));

export function groupKeys({ messages, fallbacks }: CompiledCatalog): TextPart {
  const others = Object.entries(fallbacks ?? {}).map(([tag, table]) => [tag, groupTable(table)]);
  return {
    messages: groupTable(messages),
    ...(fallbacks && { fallbacks: Object.fromEntries(others) as TextPart['fallbacks'] }),
  };
}
