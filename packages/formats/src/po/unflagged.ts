import { VALUE, type Message } from '@loquo/core';
import { joinMessages } from '../shared/nodes.ts';
import { parsePrintf } from '../shared/printf/parse.ts';

/** Narrower than printf, so that "100% sure" and "a%20b" are not taken for formats. */
const LIKELY_DIRECTIVE =
  /%(\d+\$|\(\w+\))[-+0#']{0,5}\d*(\.\d+)?l*[a-z@]|%(0?\d)?(\.\d+)?l*[sdiuf@](?![\p{L}\d])|%s/u;

export function looksLikePrintf(text: string): boolean {
  return LIKELY_DIRECTIVE.test(text.replaceAll('%%', ''));
}

/** Text in which each match of `pattern` is a value, whose name `nameOf` makes of the group. */
export function parseMarked(
  text: string,
  pattern: RegExp,
  nameOf: (written: string) => string = String,
): Message {
  return joinMessages(
    text
      .split(pattern)
      .map((piece, index): Message => (index % 2 ? [[VALUE, nameOf(piece)]] : piece)),
  );
}

export const PERCENT_BRACES = /%\{\s*([\p{L}\p{N}_]+)\s*\}/u;
export const DOUBLE_BRACES = /\{\{\s*([\p{L}\p{N}_]+)\s*\}\}/u;
export const BRACES = /(?<![{$])\{([\p{L}\p{N}_]+)\}/u;

/** How an entry without a flag writes a named value: `%{name}`, `{{name}}` or `{name}`. */
export function namedPatternOf(sources: readonly string[]): RegExp {
  return (
    [PERCENT_BRACES, DOUBLE_BRACES].find((pattern) => sources.some((text) => pattern.test(text))) ??
    BRACES
  );
}

/** Reads a text that no flag describes. */
export function parseUnflagged(text: string): Message {
  return looksLikePrintf(text) ? parsePrintf(text, 'c') : parseMarked(text, namedPatternOf([text]));
}
