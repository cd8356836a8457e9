/** Makes elements of a translated text, from the children and the `components` of `<Trans>`. */
import { own } from '@loquo/core';
import * as React from 'react';
import { isElement, keptTagsOf, toList, type Element } from './children.ts';
import { attributesOf, isVoidName, parseMarkup, reveal, type Markup, type Tag } from './markup.ts';
import type { Components, ReactOptions } from './settings.ts';

const ENTITY_NAMES = 'amp lt gt apos quot nbsp copy reg hellip #x2F'.split(' ');
const ENTITY_TEXTS = '&<>\'"\u00a0©®…/';

/** Those entities, by name or by decimal number. */
const unescapeEntities = (text: string): string =>
  text.replace(/&(#?\w+);/g, (written, name: string) => {
    const isNamed = (mark: string, index: number): boolean =>
      name === ENTITY_NAMES[index] || name === `#${mark.charCodeAt(0)}`;
    return [...ENTITY_TEXTS].find(isNamed) ?? written;
  });

export function toElements(
  text: string,
  children: unknown,
  components: Components | undefined,
  options: ReactOptions,
): React.ReactNode[] {
  const { transWrapTextNodes: wrapper, unescape = unescapeEntities } = options;
  const kept = keptTagsOf(options);
  const named = (Array.isArray(components) ? undefined : components) as
    Record<string, unknown> | undefined;
  const top = Array.isArray(components) ? components : children;
  const show = (piece: string): string => reveal(unescape(piece));

  /** Children are passed one by one, so that none needs a key. `isGiven` tells one of `components`. */
  function fill(element: Element, tag: Tag, isGiven: boolean): React.ReactNode {
    const { children: owned, i18nIsDynamicList, ...props } = element.props;
    const members = toList(owned);
    const isEmpty = !tag.children.length;
    const keepsOwn =
      i18nIsDynamicList || (isEmpty && ((isGiven && tag.isVoid) || members.every(isElement)));
    const content = keepsOwn ? (members as React.ReactNode[]) : render(tag.children, members);
    const isVoid = isVoidName(element.type);
    const inner = isVoid ? [] : content;
    const attributes = element.type === React.Fragment ? {} : attributesOf(tag, show);
    const made =
      i18nIsDynamicList === undefined
        ? React.cloneElement(element, { ...attributes, children: undefined }, ...inner)
        : React.createElement(element.type, { ...props, ...attributes }, ...inner);
    // React throws at a void element with children.
    return isVoid && !isEmpty ? group([made, ...content]) : made;
  }

  /** A number names a place among the children of the nearest element that the code gave. */
  function renderTag(tag: Tag, scope: unknown[]): React.ReactNode {
    const { name } = tag;
    const child = /^\d+$/.test(name) ? scope[+name] : undefined;
    const source = child ?? own(named, name);
    if (typeof source === 'string') return showText(source);
    if (isElement(source)) return fill(source, tag, !child || scope === components);
    if (!kept.includes(name)) return group(render(tag.children, scope));
    const twin = scope.find((each): each is Element => isElement(each) && each.type === name);
    return React.createElement(
      name,
      null,
      ...render(tag.children, twin ? toList(twin.props.children) : scope),
    );
  }

  const showText = (piece: string): React.ReactNode =>
    wrapper ? React.createElement(wrapper, null, piece) : piece;
  const render = (nodes: Markup[], scope: unknown[]): React.ReactNode[] =>
    nodes.map((node) => (typeof node === 'string' ? showText(show(node)) : renderTag(node, scope)));

  const hasKept = kept.some((name) => text.includes(`<${name}`));
  if (!children && !components && !hasKept) return [show(text)];
  const isKnown = (name: string): boolean =>
    /^\d+$/.test(name) || kept.includes(name) || !!own(named, name);
  return render(parseMarkup(text, isKnown), toList(top));
}

export const group = (nodes: React.ReactNode[]): React.ReactNode =>
  React.createElement(React.Fragment, null, ...nodes);
