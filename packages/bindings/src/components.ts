/**
 * The components that need only elements and `useT`, so that they serve React, Server Components
 * and Preact alike. Each has a factory of its own, and an app ships only those that it imports.
 */
import type { Pack } from '@loquo/core';
import type { UseT } from './hooks.ts';
import type { Elements, UiElement, UiNode } from './host.ts';
import { pluralParts, type PluralProps } from './plural.ts';
import type { TransProps } from './rich-props.ts';
import { renderRichText, type Shared } from './rich-text.ts';
import type { TypedPluralProps, TypedTransProps } from './typed-props.ts';

/** It may give any node, but JSX takes only an element for one before TypeScript 5.1 and @types/react 18.2.8. */
export type TransComponent<Node, Element> = <
  Key extends string,
  Owner extends Pack | undefined = undefined,
  DefaultText extends string | undefined = undefined,
>(
  props: TypedTransProps<Node, Element, Key, Owner, DefaultText>,
) => Element;

export type PluralComponent<Node, Element> = <
  Key extends string,
  Owner extends Pack | undefined = undefined,
  OtherForm extends Node | undefined = undefined,
>(
  props: TypedPluralProps<Node, Element, Key, Owner, OtherForm>,
) => Element;

export interface PackBoundaryProps<Node> {
  pack: Pack;
  /** Shown while the pack loads. */
  fallback?: Node;
  children?: Node;
}

export function createTrans<Node, Element>(
  elements: Elements,
  useT: UseT,
  useShared: () => Shared,
): TransComponent<Node, Element> {
  return function Trans(props: TransProps<UiNode, UiElement>): UiNode {
    const t = useT(props.pack);
    return renderRichText(elements, t, props, useShared(), (mode) =>
      t.parts(props.id, props.values, props.defaultText, mode),
    );
  } as TransComponent<Node, Element>;
}

export function createPlural<Node, Element>(
  elements: Elements,
  useT: UseT,
  useShared: () => Shared,
): PluralComponent<Node, Element> {
  return function Plural(props: PluralProps<UiNode, UiElement>): UiNode {
    const t = useT(props.pack);
    return renderRichText(elements, t, props, useShared(), pluralParts(t, props));
  } as PluralComponent<Node, Element>;
}
