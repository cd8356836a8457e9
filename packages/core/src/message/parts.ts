/** What a message renders to. */

/** A piece of a translated message. Text and formatted values are strings. */
export type Part = string | ValuePart | TagPart;

/** A value that is an object, such as an element, passed on untouched. */
export interface ValuePart {
  value: object;
}

/** A tag, with what it encloses. */
export interface TagPart {
  tag: string;
  /** Set by catalog formats whose tags carry values. ICU tags have none. */
  attributes: Readonly<Record<string, string>>;
  children: Part[];
}

/** Parts only in a rich call, and only where there is more than text. */
export type Output = string | Part[];

export function toParts(output: Output): Part[] {
  return typeof output !== 'string' ? output : output ? [output] : [];
}
