/** The props of `<Trans>` and `<Plural>` as users see them: checked, once types are generated. */
import type { MessageId, MessageProps, Msg, Pack, SourceHint } from '@loquo/core';
import type { PluralProps } from './plural.ts';
import type { RichTextProps, TagComponent } from './rich-props.ts';

interface OwnerProps<Node, Element, Owner> extends Pick<
  RichTextProps<Node, Element>,
  'components' | 'isolate'
> {
  /** The pack that owns `id`. */
  pack?: Owner;
}

export type TypedTransProps<
  Node,
  Element,
  Key extends string,
  Owner extends Pack | undefined,
  DefaultText,
> = {
  id: MessageId<Owner, Key, DefaultText> | Msg | SourceHint<Owner, Key>;
  /** Used when no catalog has the key. */
  defaultText?: DefaultText;
} & OwnerProps<Node, Element, Owner> &
  MessageProps<Owner, Key, TagComponent<Node, Element>>;

export type TypedPluralProps<
  Node,
  Element,
  Key extends string,
  Owner extends Pack | undefined,
  OtherForm,
> = {
  /** With it, the forms are the text to use when no catalog has the key. */
  id?: MessageId<Owner, Key, OtherForm> | SourceHint<Owner, Key>;
  other?: OtherForm;
} & Pick<PluralProps<Node, Element>, 'count' | Exclude<Intl.LDMLPluralRule, 'other'>> &
  OwnerProps<Node, Element, Owner> &
  MessageProps<Owner, Key, TagComponent<Node, Element>, 'count'>;
