import { repeatedKey, type DataMap, type DataNode, type Diagnostic } from '@loquo/formats';

export type Report = (diagnostic: Diagnostic) => void;

/** Parses the text of a file, or throws a `CatalogError` with the line. */
export type ContainerParser = (text: string, file: string, report: Report) => DataNode;

export function createMap(line: number): DataMap {
  return { kind: 'map', line, entries: new Map() };
}

export function setMember(
  map: DataMap,
  name: string,
  node: DataNode,
  file: string,
  report: Report,
): void {
  const earlier = map.entries.get(name);
  if (earlier) report({ ...repeatedKey(name, earlier.line, file, node.line), key: name });
  map.entries.set(name, node);
}
