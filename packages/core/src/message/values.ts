/** What a call gives to a message. */

/** A message's values by name, or by position in an array. */
export type Values = Readonly<Record<string, unknown>> | readonly unknown[];

/** The options of one call of `t`. */
export interface CallOptions {
  /** Whether to wrap string values in bidi isolates. Turn it off for a URL or a file name. */
  readonly isolate?: boolean;
}

/** A message as JSON-safe data, made by `msg` and translated later by `t`. */
export interface Msg {
  readonly $msg: string;
  readonly values?: Values;
  /** The name of the pack that owns the key. */
  readonly pack?: string;
  /** Used when no catalog has the key. */
  readonly defaultText?: string;
}

export function isMsg(value: unknown): value is Msg {
  return typeof (value as Msg | undefined)?.$msg === 'string';
}
