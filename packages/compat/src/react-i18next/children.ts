/** Reads the children of `<Trans>` as a text, in which an element is a tag named for its place. */
import * as React from 'react';
import { isObject, type Tree } from '../i18next/shared.ts';
import type { ReactOptions } from './settings.ts';

export type Element = React.ReactElement<{ children?: unknown; i18nIsDynamicList?: boolean }>;

export const isElement = (node: unknown): node is Element => React.isValidElement(node);

export const toList = (children: unknown): unknown[] =>
  Array.isArray(children) ? children : [children];

export const keptTagsOf = (options: ReactOptions): readonly string[] =>
  (options.transSupportBasicHtmlNodes && options.transKeepBasicHtmlNodesFor) || [];

/** `values` receives what children such as `{{ name }}` hold. */
export function readChildren(children: unknown, options: ReactOptions, values: Tree): string {
  function readChild(child: unknown, index: number): string {
    if (typeof child === 'string') return child;
    if (isElement(child)) {
      const { children: inner, ...props } = child.props;
      const isKept = keptTagsOf(options).includes(child.type as string) && !Object.keys(props)[0];
      const name = isKept ? (child.type as string) : index;
      if (isKept && !inner) return `<${name}/>`;
      return `<${name}>${props.i18nIsDynamicList ? '' : readChildren(inner, options, values)}</${name}>`;
    }
    if (!isObject(child) || Array.isArray(child)) return '';
    const { format, ...named } = child;
    const [name, other] = Object.keys(named);
    Object.assign(values, name ? named : child);
    if (!name) return 'format' in child ? '{{format}}' : '';
    return other ? '' : `{{${name}${format ? `, ${format as string}` : ''}}}`;
  }
  return toList(children).map(readChild).join('');
}

/** The text that `<Trans>` makes of its children, which is also their key where it has none. */
export function nodesToString(children: React.ReactNode, options: ReactOptions = {}): string {
  return readChildren(children, options, {});
}
