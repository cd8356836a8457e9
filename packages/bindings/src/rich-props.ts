import type { Msg, Pack, Values } from '@loquo/core';

/**
 * An element that gets the tag's content as its children, or a function that makes one. The
 * function is called while the message renders, so it is no component and cannot use hooks.
 */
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
  /** `false` leaves the bidi isolates off the values, for a function that reads its tag's text. */
  isolate?: boolean;
}

export interface TransProps<Node, Element> extends RichTextProps<Node, Element> {
  id: string | Msg;
  /** Used when no catalog has the key. */
  defaultText?: string;
}

/** What a provider gives to all the rich text below it. */
export interface SharedRichText<Node, Element, Type> {
  /** Components for every `<Trans>` and `<Plural>`. Their own come first. */
  components?: Readonly<Record<string, TagComponent<Node, Element>>>;
  /** Wraps each run of their text, such as `"span"`, so that a browser's page translation cannot detach it. */
  textComponent?: Type;
}
