/**
 * The components that need only elements and `useT`, so that they serve React, Server Components
 * and Preact alike. Each has a factory of its own, and an app ships only those that it imports.
 */
import type { Pack } from '@loquo/core';
import type { UseT } from './hooks.ts';
import type { Elements, UiElement, UiNode } from './host.ts';
import { renderPlural, type PluralProps } from './plural.ts';
import { renderParts, type TransProps } from './rich-text.ts';
import type { TypedPluralProps, TypedTransProps } from './typed-props.ts';

export type TransComponent<Node, Element> = <
  Key extends string,
  Owner extends Pack | undefined = undefined,
  DefaultText extends string | undefined = undefined,
>(
  props: TypedTransProps<Node, Element, Key, Owner, DefaultText>,
) => Node;

export type PluralComponent<Node, Element> = <
  Key extends string,
  Owner extends Pack | undefined = undefined,
  OtherForm extends Node | undefined = undefined,
>(
  props: TypedPluralProps<Node, Element, Key, Owner, OtherForm>,
) => Node;

export interface PackBoundaryProps<Node> {
  pack: Pack;
  /** Shown while the pack loads. */
  fallback?: Node;
  children?: Node;
}

export function createTrans<Node, Element>(
  elements: Elements,
  useT: UseT,
): TransComponent<Node, Element> {
  return function Trans(props: TransProps<UiNode, UiElement>): UiNode {
    const t = useT(props.pack);
    return renderParts(elements, t, t.parts(props.id, props.values, props.defaultText), props);
  } as TransComponent<Node, Element>;
}

export function createPlural<Node, Element>(
  elements: Elements,
  useT: UseT,
): PluralComponent<Node, Element> {
  return function Plural(props: PluralProps<UiNode, UiElement>): UiNode {
    return renderPlural(elements, useT(props.pack), props);
  } as PluralComponent<Node, Element>;
}
