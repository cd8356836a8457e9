/** Reading the maps, lists and texts of a file. */
import type { CatalogFile, DataMap, DataNode } from '../contract/file.ts';
import { CatalogError } from './catalog-error.ts';

export function isNull(node: DataNode | undefined): boolean {
  return !node || (node.kind === 'scalar' && node.value === null);
}

/** A scalar's text; `undefined` for null and for anything else. */
export function textOf(node: DataNode | undefined): string | undefined {
  return node?.kind === 'scalar' && node.value !== null ? node.text : undefined;
}

export function memberOf(node: DataNode | undefined, name: string): DataNode | undefined {
  return node?.kind === 'map' ? node.entries.get(name) : undefined;
}

/** The members of what has to be a map, or be absent, for the file to be read at all. */
export function membersOf(
  node: DataNode | undefined,
  what: string,
  file: CatalogFile,
): DataMap['entries'] {
  if (node?.kind === 'map') return node.entries;
  if (isNull(node)) return new Map();
  throw new CatalogError(`${what} must be a map of names to values`, file.path, node!.line);
}

/** The same for a list. */
export function itemsOf(node: DataNode | undefined, what: string, file: CatalogFile): DataNode[] {
  if (node?.kind === 'list') return node.items;
  if (isNull(node)) return [];
  throw new CatalogError(`${what} must be a list`, file.path, node!.line);
}

/** The named children of a map, or the numbered ones of a list. */
export function childrenOf(node: DataNode): [name: string, child: DataNode][] {
  if (node.kind === 'scalar') return [];
  return node.kind === 'map'
    ? [...node.entries]
    : node.items.map((item, index) => [String(index), item]);
}

export function someText(node: DataNode, pattern: RegExp): boolean {
  if (node.kind === 'scalar') return pattern.test(node.text);
  for (const child of node.kind === 'map' ? node.entries.values() : node.items)
    if (someText(child, pattern)) return true;
  return false;
}

/** A value for people to read: its text, or its parts in braces. */
export function sourceOf(node: DataNode): string {
  if (node.kind === 'scalar') return textOf(node) ?? '';
  const parts = childrenOf(node).map(([name, child]) =>
    node.kind === 'map' ? `${name}: ${sourceOf(child)}` : sourceOf(child),
  );
  return node.kind === 'map' ? `{${parts.join(', ')}}` : `[${parts.join(', ')}]`;
}
