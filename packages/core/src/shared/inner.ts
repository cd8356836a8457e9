declare const innerSide: unique symbol;

/** Says what a public object is to loquo's own code. Only the types know this property. */
export interface Outside<Inner> {
  readonly [innerSide]?: Inner;
}

/** The one door from a public type, such as `I18n`, to what loquo's own code may use of it. */
export function inner<Inner>(outside: Outside<Inner>): Inner;
export function inner<Inner>(outside: Outside<Inner> | undefined): Inner | undefined;
export function inner(outside: unknown): unknown {
  return outside;
}
