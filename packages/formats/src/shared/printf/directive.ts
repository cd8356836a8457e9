/** `c` covers Python's `%` operator too. `go-localised` is Go's `x/text/message`. */
export type PrintfFlavour = 'c' | 'go' | 'go-localised';

/** One `%…` of a format, as the argument of a printf function. */
export type Directive = {
  verb: string;
  flags?: string;
  /** A string names the value that holds the number, as `*` does. */
  width?: number | string;
  precision?: number | string;
};

/** The greatest width or precision, so that a short format cannot ask for a huge text. */
export const MAX_WIDTH = 1000;
