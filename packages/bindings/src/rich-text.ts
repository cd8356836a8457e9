/**
 * Turns a message's parts into nodes. A translator decides which tags there are, in what order and
 * with what in them, so no arrangement of them may make React throw, or mount an element anew.
 */
import {
  inner,
  isBuiltInTag,
  linkAttributes,
  locate,
  missing,
  own,
  valueToText,
  type CallMode,
  type Part,
  type TagPart,
  type Translator,
} from '@loquo/core';
import type { Elements, UiElement, UiNode } from './host.ts';
import type { SharedRichText, TransProps } from './rich-props.ts';

export type Shared = SharedRichText<UiNode, unknown, unknown>;

/** React throws when one of these is given children, and a `<textarea>` takes them for its value. */
const CHILDLESS =
  /^(area|base|br|col|embed|hr|img|input|keygen|link|menuitem|meta|param|source|textarea|track|wbr)$/;

const LAZY = /* @__PURE__ */ Symbol.for('react.lazy');

const isText = (part: Part): part is string => typeof part === 'string';

const usesOf = (tag: string, parts: Part[]): TagPart[] =>
  parts.flatMap((part) =>
    isText(part) || !('tag' in part) ? [] : part.tag === tag ? part : usesOf(tag, part.children),
  );

export function renderRichText(
  elements: Elements,
  t: Translator,
  { id, values, components, isolate }: Partial<TransProps<UiNode, UiElement>>,
  { components: lent, textComponent }: Shared,
  partsOf: (mode: CallMode) => Part[],
): UiNode {
  const { createElement, cloneElement, isValidElement, Fragment } = elements;

  /** A lone node stays as it is, for components that take exactly one child. */
  const join = (nodes: UiNode[]): UiNode =>
    nodes.length > 1 ? createElement(Fragment, null, ...nodes) : nodes[0];

  function report(thrown: unknown): void {
    const key = typeof id === 'object' ? id.$msg : id;
    inner(t).resolver.report(locate(thrown, { key, locale: t.locale }));
  }

  function componentOf(part: TagPart): unknown {
    const { tag } = part;
    let component = own(components as Shared['components'], tag) ?? own(lent, tag);
    // Server Components send an element as a lazy node when it is async, or the payload is large.
    if ((component as { $$typeof?: symbol } | undefined)?.$$typeof === LAZY)
      elements.Children!.forEach(component, (child) => (component = child));
    return component ?? (isBuiltInTag(part) && createElement(tag, null));
  }

  function takesChildren({ type, props }: UiElement, tag: string): boolean {
    if (props.dangerouslySetInnerHTML) return false;
    if (typeof type === 'string') return !CHILDLESS.test(type);
    // A component may pass its props to an <img>. Only the source message tells that it gets no content.
    const uses = usesOf(tag, partsOf({ lenient: true, isSource: true }));
    return !uses[0] || uses.some((use) => use.children[0]);
  }

  function renderParts(parts: Part[]): UiNode[] {
    const nodes: UiNode[] = [];
    const counts = new Map<string, number>();

    /** An element is keyed by its tag or value, so it is the same wherever a translation puts it. */
    function add(node: UiNode, name = '', attributes?: object, ...content: UiNode[]): void {
      // New text gets a new element, since a browser may have replaced the old one's text node.
      if (textComponent && typeof node === 'string')
        return add(createElement(textComponent, null, node), node);
      if (node && typeof node === 'object') {
        const element = isValidElement(node) ? node : createElement(Fragment, null, node);
        if (element.key) name += element.key;
        const count = counts.get(name) ?? 0;
        counts.set(name, count + 1);
        node = cloneElement(element, { ...attributes, key: `${count} ${name}` }, ...content);
      }
      nodes.push(node);
    }

    function addValue(value: unknown, name?: string): void {
      if (
        !value ||
        typeof value !== 'object' ||
        isValidElement(value) ||
        '$$typeof' in value ||
        ('then' in value && elements.use)
      )
        return add(value, name);
      // What has text of its own, as URLSearchParams has, shows that.
      if (Array.isArray(value) || (Symbol.iterator in value && value.toString === {}.toString))
        for (const item of value as Iterable<unknown>) addValue(item, name);
      else add(valueToText(value));
    }

    function addTag(part: TagPart): void {
      const { tag, children } = part;
      const component = componentOf(part);
      // Runs of text come joined, so content without elements is one part or none.
      const text = children.every(isText) && (children[0] ?? '');
      if (typeof component === 'function') {
        const content = text === false ? join(renderParts(children)) : text;
        try {
          return add(component(content, part.attributes), tag + (textComponent ? text : ''));
        } catch (thrown) {
          // Content of another kind than the function expects. React and Next throw others on purpose.
          if (!/^(Type|Range)Error/.test(valueToText(thrown))) throw thrown;
          report(thrown);
        }
      } else if (!isValidElement(component)) report(missing('tag', tag));
      else if (children[0] && takesChildren(component, tag)) {
        const content = text && !textComponent ? [text] : renderParts(children);
        const given = typeof component.type === 'string' ? content : [join(content)];
        return add(component, tag, linkAttributes(part), ...given);
      } else {
        add(component, tag);
        if (text && !text.trim()) return;
      }
      children.forEach(addPart);
    }

    function addPart(part: Part): void {
      if (isText(part)) add(part);
      else if ('tag' in part) addTag(part);
      else
        addValue(
          part.value,
          Object.entries(values ?? {}).find(([, value]) => value === part.value)?.[0],
        );
    }

    parts.forEach(addPart);
    return nodes;
  }

  return join(renderParts(partsOf({ isolate })));
}
