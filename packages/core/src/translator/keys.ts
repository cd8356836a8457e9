/**
 * Typed keys. `loquo types` fills the global interfaces below; while they are empty, keys are strings.
 *
 * Calls are generic over `Key extends string` and look that one key up. A constraint of all the keys
 * would have TypeScript walk the whole catalog for each call.
 */
import type { Moment } from '../message/moment.ts';
import type { Part } from '../message/parts.ts';
import type { CallOptions, Msg, Values } from '../message/values.ts';

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
declare global {
  /** Global, so that one declaration serves every entry point under every module resolution. */
  namespace Loquo {
    /** The app's messages, by key. */
    interface Messages {}
    /** For each prefix that `useT` takes, the keys under it. */
    interface Prefixes {}
    /** The messages of each pack, by its name. */
    interface Packs {}
    /** The namespaces, with their colons, where a key's own namespace wins over its translator's. */
    interface Namespaces {}
    /** The tags that the provider has components for. The app declares these itself. */
    interface Components {}
  }
}
/* eslint-enable */

/** A message, as a declaration file describes it. Users keep those files, so no name may go. */
interface Shape {
  text: string;
  /** For each value, a name from `ValueTypes`, or the cases of its `select`. */
  values?: object;
  /** Set where the message may read values that it does not name. */
  open?: true;
  /** The tags that need a component. */
  tags?: string;
}

type Text = string | number | bigint | boolean | Msg;

/** `Rich` is what else a plain placeholder takes: in parts, any object, such as an element. */
interface ValueTypes<Rich> {
  text: Text | Rich;
  number: number | bigint;
  date: Moment;
  // A string is iterable too, but is no list.
  list: Iterable<Text | Rich> & object;
  any: NonNullable<unknown> | null;
}

type ValueType<Kind, Rich> = Kind extends keyof ValueTypes<Rich>
  ? ValueTypes<Rich>[Kind]
  : Kind extends readonly (infer Case)[]
    ? Case | (string & {}) | number | boolean
    : undefined;

/** All that types and `msg` need to know of a pack. */
export interface KeyOwner<Name extends string = string> {
  readonly name: Name;
}

/** Whose keys are meant: the app's, those under a prefix, or a pack's. */
export type KeyScope = Prefix | KeyOwner | undefined;

type Prefix = keyof Loquo.Messages extends never ? string : keyof Loquo.Prefixes & string;

/** No value has this type. It is there for the error that `useT('mail')` gives. */
export type ScopeHint = keyof Loquo.Namespaces extends never
  ? never
  : { 'a namespace ends in a colon': keyof Loquo.Namespaces & string };

type Get<Table, Key> = Key extends keyof Table ? Table[Key] : never;

type Under<Name extends string> = {
  [Key in Get<Loquo.Prefixes, Name> & string]: Lookup<
    Loquo.Messages,
    Name extends `${string}:` ? `${Name}${Key}` : `${Name}.${Key}`
  >;
};

/** Asked before anything else, so that without generated types even generic code sees plain strings. */
export type HasTypes = keyof Loquo.Messages | keyof Loquo.Packs extends never ? false : true;

type AppMessages = keyof Loquo.Messages extends never ? undefined : Loquo.Messages;

/** The shapes of a scope's messages by key, or `undefined` where none were generated. */
export type MessagesOf<Scope> = HasTypes extends false
  ? undefined
  : // First, since without `strict` it would pass for a pack and for a prefix.
    Scope extends undefined
    ? AppMessages
    : Scope extends KeyOwner<infer Name>
      ? Name extends keyof Loquo.Packs
        ? Loquo.Packs[Name]
        : undefined
      : AppMessages extends undefined
        ? undefined
        : Scope extends string
          ? Under<Scope>
          : AppMessages;

/** Whether a scope's translator also takes keys that name their namespace. */
export type IsNamespace<Scope> = Scope extends undefined
  ? false
  : Scope extends keyof Loquo.Namespaces
    ? true
    : false;

/** The messages that a key is looked up among. */
type TableOf<Messages, InNamespace, Key> = InNamespace extends true
  ? [Key] extends [`${string}:${string}`]
    ? IsKnown<Messages, Key> extends true
      ? Messages
      : Loquo.Messages
    : Messages
  : Messages;

// A conditional type is worked out once, and a bare `keyof` each time.
type KeyOf<Messages> = Messages extends object ? keyof Messages & string : string;

/** A key of the app's messages, of those under a prefix, or of a pack's. Without generated types, any string. */
export type MessageKey<Scope extends KeyScope = undefined> = KeyOf<MessagesOf<Scope>>;

type Lookup<Messages, Key extends string> = Key extends unknown
  ? Messages extends Record<Key, infer Found>
    ? Found
    : never
  : never;

// Tested in place, `Key` would be narrowed to all the keys, and TypeScript would go through them.
type IsKnown<Messages, Key> = [Key] extends [KeyOf<Messages>] ? true : false;

/** `Key` if it is known. Else all the keys, which editors offer and errors compare it with. */
type KnownKey<Messages, Key> = Messages extends undefined
  ? Key
  : IsKnown<Messages, Key> extends true
    ? Key
    : KeyOf<Messages>;

/** Nothing is known of a wrong key, nor of a `MessageKey` that could be any of many. */
type ShapeOf<Messages, Key extends string> = Messages extends undefined
  ? Shape
  : IsKnown<Messages, Key> extends true
    ? IsEveryKey<Messages, Key> extends true
      ? Shape
      : Lookup<Messages, Key>
    : Shape;

type IsUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? false
    : true
  : never;

type IsEveryKey<Messages, Key> = [KeyOf<Messages>] extends [Key] ? IsUnion<Key> : false;

/** What one message takes, or all of several, as a parameter. `Given` names values that come by other means. */
type Taker<Message, Rich, Given> = Message extends { values: infer Kinds }
  ? (
      values: {
        [Name in keyof Kinds as Exclude<Name, Given>]: ValueType<Kinds[Name], Rich>;
      } & (Message extends { open: true } ? Values : unknown),
    ) => void
  : never;

type ValuesOf<Message, Rich, Given = never> = [Taker<Message, Rich, Given>] extends [never]
  ? Values
  : Taker<Message, Rich, Given> extends (values: infer All) => void
    ? All
    : never;

type IsOptional<Needed> = Record<never, never> extends Needed ? true : false;

type ValuesArgument<Needed> = IsOptional<Needed> extends true ? Needed | undefined : Needed;

type TextOf<Messages, Key extends string> = Get<ShapeOf<Messages, Key>, 'text'>;

/** The default of a type parameter that nothing uses, by which an editor shows the text on hover. */
export type SourceText<Scope, Key extends string> = TextOf<MessagesOf<Scope>, Key>;

type Arguments<Needed> =
  IsOptional<Needed> extends true
    ? [values?: Needed, defaultText?: string | CallOptions, options?: CallOptions]
    : [values: Needed, defaultText?: string | CallOptions, options?: CallOptions];

interface CheckedCall<Messages, InNamespace, Rich, Result> {
  /** `defaultText` is used when no catalog has the key. */
  <Key extends string, _Text = TextOf<TableOf<Messages, InNamespace, Key>, Key>>(
    key: KnownKey<TableOf<Messages, InNamespace, Key>, Key> | Msg,
    ...rest: Arguments<ValuesOf<ShapeOf<TableOf<Messages, InNamespace, Key>, Key>, Rich>>
  ): Result;
  /** With a default text, the key may be one that no catalog has yet. */
  <Key extends string>(
    key: Key,
    values: ValuesArgument<ValuesOf<ShapeOf<TableOf<Messages, InNamespace, Key>, Key>, Rich>>,
    defaultText: string,
    options?: CallOptions,
  ): Result;
}

/** The calls of a translator whose messages are known. */
export interface CheckedCalls<Messages, InNamespace> extends CheckedCall<
  Messages,
  InNamespace,
  never,
  string
> {
  /** The message as a tree of text, values and tags. */
  readonly parts: CheckedCall<Messages, InNamespace, object | null, Part[]>;
  /** Whether the locale, or one that it falls back to, has the key. */
  readonly has: (key: string) => key is KeyOf<Messages>;
}

/** The key of a `msg`. */
export type MsgKey<Scope, Key> = KnownKey<MessagesOf<Scope>, Key>;

/** The values of a `msg`. */
export type MsgValues<Scope, Key extends string> = ValuesArgument<
  ValuesOf<ShapeOf<MessagesOf<Scope>, Key>, never>
>;

/** The same, as an argument that may be left out where no value is needed. */
export type MsgArguments<Key extends string> =
  IsOptional<ValuesOf<ShapeOf<MessagesOf<undefined>, Key>, never>> extends true
    ? [values?: MsgValues<undefined, Key>]
    : [values: MsgValues<undefined, Key>];

type TagsOf<Message> = Message extends { tags: infer Tags extends string }
  ? Exclude<Tags, keyof Loquo.Components>
  : never;

type NeededProps<Message, Needed, Component> = (IsOptional<Needed> extends true
  ? { /** Values may be elements. */ values?: Needed }
  : { /** Values may be elements. */ values: Needed }) &
  ([TagsOf<Message>] extends [never]
    ? unknown
    : { components: Record<TagsOf<Message>, Component> });

/** The `values` and `components` that a component needs for a key. */
export type MessageProps<Scope, Key extends string, Component, Given = never> = NeededProps<
  ShapeOf<MessagesOf<Scope>, Key>,
  ValuesOf<ShapeOf<MessagesOf<Scope>, Key>, object | null, Given>,
  Component
>;

/** No value has this type. It is there for the hover of `id`, since that of a tag shows no type arguments. */
interface Source<Text> {
  readonly text: Text;
  readonly hint: never;
}

export type SourceHint<Scope, Key extends string> =
  string extends SourceText<Scope, Key> ? never : Source<SourceText<Scope, Key>>;

/** A component's `id`. With a default text, it may be one that no catalog has yet. */
export type MessageId<Scope, Key extends string, DefaultText> = [DefaultText] extends [undefined]
  ? KnownKey<MessagesOf<Scope>, Key>
  : Key;
