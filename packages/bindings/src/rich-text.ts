import {
  inner,
  isBuiltInTag,
  linkAttributes,
  missing,
  own,
  valueToText,
  type Msg,
  type Pack,
  type Part,
  type TagPart,
  type Translator,
  type Values,
} from '@loquo/core';
import type { Elements, UiElement, UiNode } from './host.ts';

/** An element that gets the tag's content as its children, or a function that makes one. */
export type TagComponent<Node, Element> =
  Element | ((children: Node, attributes: Readonly<Record<string, string>>) => Node);

/** By the tag's name. An array serves the tags `<0>`, `<1>` and so on. */
export type Components<Node, Element> =
  Readonly<Record<string, TagComponent<Node, Element>>> | readonly TagComponent<Node, Element>[];

export interface RichTextProps<Node, Element> {
  /** Values may be elements. */
  values?: Values;
  components?: Components<Node, Element>;
  /** The pack that owns `id`. */
  pack?: Pack;
}

export interface TransProps<Node, Element> extends RichTextProps<Node, Element> {
  id: string | Msg;
  /** Used when no catalog has the key. */
  defaultText?: string;
}

/** React throws when one of these is given children. */
const VOID_ELEMENTS: unknown[] = ['br', 'hr', 'img', 'input', 'wbr'];

type Props = Pick<Partial<TransProps<UiNode, UiElement>>, 'id' | 'components'>;

/** Children that are spread into a fragment need no keys. */
function join(elements: Elements, nodes: UiNode[]): UiNode {
  return nodes.length > 1 ? elements.createElement(elements.Fragment, null, ...nodes) : nodes[0];
}

function renderValue(elements: Elements, value: unknown): UiNode {
  if (Array.isArray(value))
    return join(
      elements,
      value.map((item) => renderValue(elements, item)),
    );
  return !value || typeof value !== 'object' || elements.isValidElement(value)
    ? value
    : valueToText(value);
}

function renderTag(elements: Elements, t: Translator, part: TagPart, props: Props): UiNode {
  const { id, components } = props;
  const children = renderParts(elements, t, part.children, props);
  const component = own(components as Record<string, TagComponent<UiNode, UiElement>>, part.tag);
  if (typeof component === 'function') return component(children, part.attributes);
  const type = component ? component.type : isBuiltInTag(part) && part.tag;
  if (!type) {
    const key = typeof id === 'object' ? id.$msg : id;
    inner(t).resolver.report(missing('tag', part.tag, { key, locale: t.locale }));
    return children;
  }
  const empty = component ?? elements.createElement(type, null);
  if (children === undefined) return empty;
  if (VOID_ELEMENTS.includes(type)) return join(elements, [empty, children]);
  return elements.cloneElement(empty, linkAttributes(part), children);
}

export function renderParts(
  elements: Elements,
  t: Translator,
  parts: Part[],
  props: Props,
): UiNode {
  const nodes = parts.map((part) => {
    if (typeof part === 'string') return part;
    return 'tag' in part ? renderTag(elements, t, part, props) : renderValue(elements, part.value);
  });
  return join(elements, nodes);
}
