import { insertion, lineStart, type Edit } from '@loquo/formats';
import {
  renderBlock,
  renderBraces,
  renderScalar,
  type Layout,
  type NewGroup,
  type NewValue,
  type Syntax,
} from './render.ts';
import { indentBefore, spliceMap, type MapChange } from './splice.ts';
import type { Member, TreeNode } from './syntax.ts';

/** A map of the file, or one that is being added. */
export type Group = TreeNode | NewGroup;

/** What stands around the braces of a file that has nothing yet. */
const FRAMES: Partial<Record<Syntax, [before: string, after: string]>> = {
  module: ['export default ', ';'],
  commonjs: ['module.exports = ', ';'],
};

/** The file's own habits. */
function layoutOf(text: string, root: TreeNode | undefined, syntax: Syntax): Layout {
  const isYaml = syntax === 'yaml';
  const isScript = !isYaml && syntax !== 'json';
  const members = root?.members ?? [];
  const [first, last] = [members[0], members.at(-1)];
  const body = text.slice(root?.start);
  const unit = (
    isYaml ? /^[^\s#].*:\n( +)[^\s#-]/m.exec(text) : /^([ \t]+)["'\w$.]/m.exec(body)
  )?.[1];
  // In a module, the catalog may itself be indented.
  const depth = isScript ? text.slice(lineStart(text, root?.start ?? 0)).search(/[^ \t]|$/) : 0;
  const isQuoted = ({ start, name }: Member): boolean =>
    /["']/.test(text[start]!) && /^\w+$/.test(name);
  return {
    unit: unit?.slice(depth) || '  ',
    space: first && !isYaml && text[first.value.start - 1] === ':' ? '' : ' ',
    quote: isScript && (/:\s*(["'])/.exec(body) ?? /(["'])/.exec(text))?.[1] !== '"' ? "'" : '"',
    hasBareNames: isScript && !members.some(isQuoted),
    lastComma: isScript && last && text[last.end!] === ',' ? ',' : '',
  };
}

/** Collects the changes to a file, and then turns them into edits. */
export class Draft {
  readonly root: Group;
  readonly #text: string;
  readonly #syntax: Syntax;
  readonly #changes = new Map<TreeNode, MapChange>();
  readonly #indexes = new Map<TreeNode, Map<string, Member>>();
  readonly #fillings = new Map<TreeNode, string>();

  constructor(text: string, root: TreeNode | undefined, syntax: Syntax) {
    this.root = root ?? new Map();
    this.#text = text;
    this.#syntax = syntax;
  }

  #changeOf(map: TreeNode): MapChange {
    if (!this.#changes.has(map))
      this.#changes.set(map, { additions: new Map(), removals: new Set() });
    return this.#changes.get(map)!;
  }

  #memberOf(map: TreeNode, name: string): Member | undefined {
    if (!this.#indexes.has(map))
      this.#indexes.set(map, new Map(map.members.map((member) => [member.name, member])));
    const member = this.#indexes.get(map)!.get(name);
    return member && this.#changes.get(map)?.removals.has(member) ? undefined : member;
  }

  get(group: Group, name: string): TreeNode | NewValue | undefined {
    if (group instanceof Map) return group.get(name);
    return this.#memberOf(group, name)?.value ?? this.#changes.get(group)?.additions.get(name);
  }

  /** Adds a member, in the place of any that has the name. */
  set(group: Group, name: string, value: NewValue): void {
    if (group instanceof Map) return void group.set(name, value);
    const member = this.#memberOf(group, name);
    if (member) this.remove(group, member);
    this.#changeOf(group).additions.set(name, value);
  }

  remove(map: TreeNode, member: Member): void {
    this.#changeOf(map).removals.add(member);
  }

  /** Gives a `null` its text. */
  fill(scalar: TreeNode, text: string): void {
    this.#fillings.set(scalar, text);
  }

  toEdits(): Edit[] {
    const { root } = this;
    const text = this.#text;
    const isYaml = this.#syntax === 'yaml';
    if (root instanceof Map) {
      const layout = layoutOf(text, undefined, this.#syntax);
      const [before, after] = FRAMES[this.#syntax] ?? ['', ''];
      const lines = isYaml
        ? [...root].map(([name, value]) => renderBlock(name, value, '', layout)).join('')
        : `${before}${renderBraces(root, '', layout)}${after}\n`;
      return root.size ? [insertion(text.length, lines)] : [];
    }

    const layout = layoutOf(text, root, this.#syntax);
    const lists: Edit[][] = [];
    const visit = (node: TreeNode, indent: string | undefined): void => {
      const change = this.#changes.get(node);
      // Inner edits first: in YAML, a group and its parent end at the same place.
      for (const member of node.members) {
        const { start, value } = member;
        if (change?.removals.has(member)) continue;
        const filling = this.#fillings.get(value);
        if (value.kind !== 'scalar') visit(value, member.isKept ? '' : indentBefore(text, start));
        if (filling === undefined) continue;
        const before = isYaml && text[value.start - 1] === ':' ? ' ' : '';
        const after = text[value.end] === '#' ? ' ' : '';
        lists.push([
          {
            ...value,
            text: before + renderScalar(filling, node.isBlock ?? false, layout.quote) + after,
          },
        ]);
      }
      if (change) lists.push(spliceMap(text, node, change, indent, layout));
    };
    visit(root, '');
    return lists.flat();
  }
}
