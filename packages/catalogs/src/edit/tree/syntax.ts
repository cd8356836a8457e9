/** A JSON or YAML file as far as editing needs it: where each member starts and ends. */
import { parseTree, type Node as JsonNode } from 'jsonc-parser';
import type { ParsedNode } from 'yaml';

export interface TreeNode {
  kind: 'map' | 'list' | 'scalar';
  start: number;
  end: number;
  /** A list's are named by their position. */
  members: Member[];
  isNull?: boolean;
  /** Whether a map is held together by indentation, not by braces. */
  isBlock?: boolean;
  /** Whether YAML aliases may repeat it elsewhere, so that it has to stay as it is. */
  isAnchored?: boolean;
}

export interface Member {
  name: string;
  start: number;
  value: TreeNode;
}

function fromJson({ type, offset, length, children = [] }: JsonNode): TreeNode {
  const members = children.map((child, index): Member => {
    const [key, value] = type === 'object' ? child.children! : [undefined, child];
    return { name: String(key?.value ?? index), start: child.offset, value: fromJson(value!) };
  });
  const kind = type === 'object' ? 'map' : type === 'array' ? 'list' : 'scalar';
  return { kind, start: offset, end: offset + length, members, isNull: type === 'null' };
}

export function readJsonTree(text: string): TreeNode | undefined {
  const root = parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
  return root && fromJson(root);
}

export async function readYamlTree(text: string): Promise<TreeNode | undefined> {
  const { isMap, isScalar, isSeq, parseAllDocuments } = await import('yaml');

  function fromYaml(node: ParsedNode | null, after: number): TreeNode {
    if (!node) return { kind: 'scalar', start: after, end: after, members: [], isNull: true };
    const [start, end] = node.range;
    const isAnchored = Boolean(node.anchor);
    if (!isMap(node) && !isSeq(node)) {
      const isNull = isScalar(node) && node.value === null;
      // A block scalar takes its last line end with it.
      return {
        kind: 'scalar',
        start,
        end: text[end - 1] === '\n' ? end - 1 : end,
        members: [],
        isNull,
        isAnchored,
      };
    }
    const members = isMap(node)
      ? node.items.map(({ key, value }): Member => {
          const name = isScalar(key) ? key.source : '';
          return { name, start: key.range[0], value: fromYaml(value, key.range[1]) };
        })
      : node.items.map((item, index): Member => {
          const value = fromYaml(item, start);
          return { name: String(index), start: value.start, value };
        });
    const isBlock = !node.flow;
    return {
      kind: isMap(node) ? 'map' : 'list',
      start,
      end: isBlock ? members.at(-1)!.value.end : end,
      members,
      isBlock,
      isAnchored,
    };
  }

  const root = [...parseAllDocuments(text, { uniqueKeys: false })]
    .map(({ contents }) => contents)
    .find((contents) => contents && !(isScalar(contents) && contents.value === null));
  return root ? fromYaml(root, 0) : undefined;
}
