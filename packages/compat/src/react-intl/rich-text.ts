/** A message's parts as React nodes. */
import { missing, type Part } from '@loquo/core';
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { RichValues, TagFunction } from './types.ts';

/** Adds a node to a list in which no two strings are neighbours. */
export function append(nodes: unknown[], node: unknown): void {
  const last = nodes.length - 1;
  if (typeof node === 'string' && last >= 0 && typeof nodes[last] === 'string') nodes[last] += node;
  else nodes.push(node);
}

/** A fragment leaves an element a key of its own, but costs React a node, so no other gets one. */
const withKey = (element: ReactElement, key: number): ReactElement =>
  element.key === null ? cloneElement(element, { key }) : createElement(Fragment, { key }, element);

/** A flat list of what React shows. */
function withKeys(nodes: unknown[], keyed: unknown[] = []): ReactNode[] {
  for (const node of nodes) {
    if (Array.isArray(node)) withKeys(node, keyed);
    else if (isValidElement(node)) keyed.push(withKey(node, keyed.length));
    else if (node != null && typeof node !== 'boolean' && typeof node !== 'function')
      keyed.push(node);
  }
  return keyed as ReactNode[];
}

function toNodes(parts: Part[], values: RichValues): unknown[] {
  const nodes: unknown[] = [];
  for (const part of parts) {
    if (typeof part === 'string') append(nodes, part);
    else if ('value' in part) append(nodes, (part.value as { node: unknown }).node);
    else {
      const render = values[part.tag];
      if (typeof render !== 'function') throw missing('tag', part.tag);
      const made = (render as TagFunction)(withKeys(toNodes(part.children, values)));
      for (const node of Array.isArray(made) ? made : [made]) append(nodes, node);
    }
  }
  return nodes;
}

/** A string where all is text, a lone element as it is, and else a list. */
export function renderRichText(parts: Part[], values: RichValues): ReactNode {
  const nodes = toNodes(parts, values);
  if (nodes.length > 1 || Array.isArray(nodes[0])) return withKeys(nodes);
  return nodes.length ? (nodes[0] as ReactNode) : '';
}
