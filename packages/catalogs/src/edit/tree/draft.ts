import { insertion, type Edit } from '@loquo/formats';
import {
  renderBlock,
  renderBraces,
  renderScalar,
  type Layout,
  type NewGroup,
  type NewValue,
} from './render.ts';
import { indentBefore, spliceMap, type MapChange } from './splice.ts';
import type { Member, TreeNode } from './syntax.ts';

/** A map of the file, or one that is being added. */
export type Group = TreeNode | NewGroup;

function layoutOf(text: string, root: TreeNode | undefined, isYaml: boolean): Layout {
  const first = root?.members[0];
  const unit = (isYaml ? /^[^\s#].*:\n( +)[^\s#-]/m : /^([ \t]+)"/m).exec(text)?.[1] ?? '  ';
  return { unit, space: first && !isYaml && text[first.value.start - 1] === ':' ? '' : ' ' };
}

/** Collects the changes to a JSON or YAML file, and then turns them into edits. */
export class Draft {
  readonly root: Group;
  readonly #text: string;
  readonly #isYaml: boolean;
  readonly #changes = new Map<TreeNode, MapChange>();
  readonly #indexes = new Map<TreeNode, Map<string, Member>>();
  readonly #fillings = new Map<TreeNode, string>();

  constructor(text: string, root: TreeNode | undefined, isYaml: boolean) {
    this.root = root ?? new Map();
    this.#text = text;
    this.#isYaml = isYaml;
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
    if (root instanceof Map) {
      const layout = layoutOf(text, undefined, this.#isYaml);
      const lines = this.#isYaml
        ? [...root].map(([name, value]) => renderBlock(name, value, '', layout)).join('')
        : `${renderBraces(root, '', layout)}\n`;
      return root.size ? [insertion(text.length, lines)] : [];
    }

    const layout = layoutOf(text, root, this.#isYaml);
    const lists: Edit[][] = [];
    const visit = (node: TreeNode, indent: string | undefined): void => {
      const change = this.#changes.get(node);
      // Inner edits first: in YAML, a group and its parent end at the same place.
      for (const member of node.members) {
        const { start, value } = member;
        if (change?.removals.has(member)) continue;
        const filling = this.#fillings.get(value);
        if (value.kind !== 'scalar') visit(value, indentBefore(text, start));
        if (filling === undefined) continue;
        const before = this.#isYaml && text[value.start - 1] === ':' ? ' ' : '';
        const after = text[value.end] === '#' ? ' ' : '';
        lists.push([
          { ...value, text: before + renderScalar(filling, node.isBlock ?? false) + after },
        ]);
      }
      if (change) lists.push(spliceMap(text, node, change, indent, layout));
    };
    visit(root, '');
    return lists.flat();
  }
}
