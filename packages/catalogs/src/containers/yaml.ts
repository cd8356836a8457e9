import {
  CatalogError,
  checkDepth,
  checkSize,
  quote,
  type DataMap,
  type DataNode,
  type DataScalar,
} from '@loquo/formats';
import {
  isAlias,
  isMap,
  isScalar,
  LineCounter,
  parseAllDocuments,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { createMap, setMember, type ContainerParser } from './container.ts';
import { nameLookalike } from './lookalikes.ts';

/** How many values the aliases of one YAML file may stand for. */
const MAX_ALIASED_VALUES = 100_000;

/** An anchored value, and how much it is once its own aliases are written out. */
interface Anchored {
  node: DataNode;
  values: number;
  size: number;
  height: number;
}

function toScalar({ value, source }: Scalar.Parsed, line: number): DataScalar {
  const isPlain = value === null || typeof value === 'number' || typeof value === 'boolean';
  return { kind: 'scalar', line, value: isPlain ? value : source, text: source };
}

/** YAML takes an unquoted `{name}` or `{{name}}` for a map whose keys have no values. */
function isUnquotedPlaceholder({ flow, items }: YAMLMap.Parsed): boolean {
  return Boolean(flow && items[0] && items.every(({ value }) => value === null));
}

/** The first document of a YAML file, with aliases and `<<` merges resolved. */
export const parseYaml: ContainerParser = (text, file, report) => {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const warn = (message: string, line: number): void =>
    report({ severity: 'warning', code: 'syntax', message, file, line });
  const anchors = new Map<string, Anchored>();
  const total = { values: 0, aliasedValues: 0, size: 0, depth: 0 };

  function expandAlias(name: string, line: number, depth: number): DataNode {
    const anchored = anchors.get(name);
    if (!anchored) throw new CatalogError(`No anchor ends before the alias *${name}`, file, line);
    total.values += anchored.values;
    total.aliasedValues += anchored.values;
    total.size += anchored.size;
    total.depth = Math.max(total.depth, depth + anchored.height);
    checkDepth(total.depth, file, line);
    checkSize(total.size, file, 'With its aliases written out, the file is', line);
    if (total.aliasedValues > MAX_ALIASED_VALUES) {
      const problem = `Aliases stand for over the limit of ${MAX_ALIASED_VALUES} values`;
      throw new CatalogError(problem, file, line, 'limit');
    }
    return { ...anchored.node, line };
  }

  function convertMap({ items }: YAMLMap.Parsed, line: number, depth: number): DataMap {
    const map = createMap(line);
    const merged: DataNode[] = [];
    for (const { key, value } of items) {
      const keyLine = lineAt(key.range[0]);
      const name = convert(key, keyLine, depth);
      if (name.kind !== 'scalar') throw new CatalogError('A key must be text', file, keyLine);
      const node = convert(value, keyLine, depth);
      if (isScalar(key) && key.type === 'PLAIN' && /^\s|\s$/.test(name.text))
        warn(
          `The key ${quote(name.text)} starts or ends with ${nameLookalike(name.text) ?? 'a space'}, which is part of it`,
          keyLine,
        );
      if (isScalar(key) && key.type === 'PLAIN' && name.text === '<<' && node.kind !== 'scalar')
        merged.push(...(node.kind === 'list' ? node.items : [node]));
      else setMember(map, name.text, node, file, report);
    }
    for (const other of merged) {
      if (other.kind !== 'map') throw new CatalogError('"<<" merges only maps', file, other.line);
      for (const [name, node] of other.entries)
        if (!map.entries.has(name)) map.entries.set(name, node);
    }
    return map;
  }

  function convertValue(source: ParsedNode, line: number, depth: number): DataNode {
    if (isAlias(source)) return expandAlias(source.source, line, depth);
    total.values++;
    if (isScalar(source)) {
      total.size += source.source.length;
      // A text on a line of its own, which would be a key and its value if the space were a plain one.
      const [start] = source.range;
      if (
        source.type === 'PLAIN' &&
        /^[\w.-]+:[^\S \t\n]/.test(source.source) &&
        (!depth || lineAt(start) > line)
      )
        throw new CatalogError(
          'Invalid YAML: a plain space must follow the colon of a key',
          file,
          lineAt(start),
        );
      return toScalar(source, line);
    }
    checkDepth(depth + 1, file, line);
    if (!isMap(source)) {
      const items = source.items.map((item) => convert(item, lineAt(item.range[0]), depth + 1));
      return { kind: 'list', line, items };
    }
    if (!isUnquotedPlaceholder(source)) return convertMap(source, line, depth + 1);
    warn('A text that starts with "{" needs quotes, or other YAML readers take it for a map', line);
    const spelled = text.slice(source.range[0], source.range[1]);
    total.size += spelled.length;
    return { kind: 'scalar', line, value: spelled, text: spelled };
  }

  function convert(source: ParsedNode | null, line: number, depth: number): DataNode {
    if (!source) return { kind: 'scalar', line, value: null, text: '' };
    const before = { ...total };
    total.depth = depth;
    const node = convertValue(source, line, depth);
    if (source.anchor) {
      const [values, size] = [total.values - before.values, total.size - before.size];
      anchors.set(source.anchor, { node, values, size, height: total.depth - depth });
    }
    total.depth = Math.max(total.depth, before.depth);
    return node;
  }

  // The parser's own check for repeated keys takes quadratic time.
  const documents = parseAllDocuments(text, {
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [first, second] = [...documents].filter(
    ({ contents, errors }) => errors.length || !(isScalar(contents) && contents.value === null),
  );
  const [error] = first?.errors ?? [];
  if (error?.code === 'RESOURCE_EXHAUSTION') checkDepth(Infinity, file, lineAt(error.pos[0]));
  if (error) throw new CatalogError(`Invalid YAML: ${error.message}`, file, lineAt(error.pos[0]));
  if (second) warn('Only the first YAML document of a file is read', lineAt(second.range[0]));
  return first?.contents ? convert(first.contents, 1, 0) : createMap(1);
};
