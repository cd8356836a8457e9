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

/** What a JavaScript or TypeScript module exports. */
export interface ModuleData extends DataMap {
  /** The other modules that it puts among its messages, and under which names. */
  imports: { specifier: string; path: string[]; line: number }[];
  /** Whether its top level is i18next's namespaces. Only those other than `translation` start keys. */
  hasNamespaces: boolean;
  /** Set where it exports no object: the line of what it has instead. */
  codeLine?: number;
}
