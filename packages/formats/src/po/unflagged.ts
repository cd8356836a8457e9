import { VALUE, type Message } from '@loquo/core';
import { joinMessages } from '../shared/nodes.ts';
import { parsePrintf } from '../shared/printf/parse.ts';

/** Narrower than printf, so that "100% sure" and "a%20b" are not taken for formats. */
const LIKELY_DIRECTIVE =
  /%(\d+\$|\(\w+\))[-+0#']{0,5}\d*(\.\d+)?l*[a-z@]|%(0?\d)?(\.\d+)?l*[sdiuf@](?![\p{L}\d])|%s/u;

export function looksLikePrintf(text: string): boolean {
  return LIKELY_DIRECTIVE.test(text.replaceAll('%%', ''));
}

/** Text in which only `{name}` is a value. */
export function parseNamed(text: string): Message {
  return joinMessages(
    text
      .split(/(?<![{$])\{([\p{L}\p{N}_]+)\}/u)
      .map((piece, index): Message => (index % 2 ? [[VALUE, piece]] : piece)),
  );
}

/** Reads a text that no flag describes. */
export function parseUnflagged(text: string): Message {
  return looksLikePrintf(text) ? parsePrintf(text, 'c') : parseNamed(text);
}
