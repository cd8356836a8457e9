import {
  CatalogError,
  checkDepth,
  type DataList,
  type DataMap,
  type DataNode,
} from '@loquo/formats';
import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { createMap, type ContainerParser } from './container.ts';
import { setLongStringsAside } from './toml-long-strings.ts';

/** The names of tables, and the positions in arrays of tables, that lead to a value. */
type Path = readonly (string | number)[];

function parseTree(text: string, file: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: '1.1' });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new CatalogError(`Invalid TOML: ${error.message}`, file, error.lineNumber);
  }
}

/** TOML. Unlike JSON and YAML, it forbids a repeated key. */
export const parseToml: ContainerParser = (original, file) => {
  const { text, restore } = setLongStringsAside(original, file);

  /** The table at the end of a path, made if it is new. The parser has refused every clash. */
  function tableAt(start: DataMap, path: Path, line: number): DataMap {
    let node: DataNode = start;
    path.forEach((step, index) => {
      const create = (): DataNode =>
        typeof path[index + 1] === 'number' ? { kind: 'list', line, items: [] } : createMap(line);
      if (typeof step === 'number') {
        node = (node as DataList).items[step] ??= create();
        return;
      }
      const { entries } = node as DataMap;
      node = entries.get(step) ?? create();
      entries.set(step, node);
    });
    return node;
  }

  function addPair(table: DataMap, { key, value, loc }: AST.TOMLKeyValue, depth: number): void {
    const { line } = loc.start;
    const names = key.keys.map((part) =>
      part.type === 'TOMLBare' ? part.name : restore(part.value),
    );
    const node = convert(value, line, depth + names.length);
    tableAt(table, names.slice(0, -1), line).entries.set(names.at(-1)!, node);
  }

  function convert(source: AST.TOMLContentNode, line: number, depth: number): DataNode {
    checkDepth(depth, file, line);
    if (source.type === 'TOMLArray') {
      const items = source.elements.map((item) => convert(item, item.loc.start.line, depth + 1));
      return { kind: 'list', line, items };
    }
    if (source.type === 'TOMLInlineTable') {
      const table = createMap(line);
      for (const pair of source.body) addPair(table, pair, depth);
      return table;
    }
    const spelled = source.kind === 'string' ? restore(source.value) : text.slice(...source.range);
    const value = source.kind === 'string' || source.value instanceof Date ? spelled : source.value;
    return { kind: 'scalar', line, value, text: spelled };
  }

  const root = createMap(1);
  for (const item of parseTree(text, file).body[0].body) {
    if (item.type === 'TOMLKeyValue') {
      addPair(root, item, 0);
      continue;
    }
    const { resolvedKey, loc, body } = item;
    const path = resolvedKey.map((step) => (typeof step === 'string' ? restore(step) : step));
    checkDepth(path.length, file, loc.start.line);
    const table = tableAt(root, path, loc.start.line);
    for (const pair of body) addPair(table, pair, path.length);
  }
  return root;
};
