/**
 * The parser that gives lines spreads a string's characters into one call, which overflows the stack
 * at about 120,000. So a long string is read apart, and a short one stands in for it.
 */
import { CatalogError } from '@loquo/formats';
import { parse, TomlError } from 'smol-toml';

const LONG = 20_000;

/** A comment, whose quotes open nothing, or a string of any of the four kinds. */
const COMMENT_OR_STRING =
  /#.*|"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{0,5}|'''[^]*?(?:'{3,5}|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?/g;

export interface Shortened {
  /** Has the same lines as the original. */
  text: string;
  /** Gives the value that a parsed string stands for. */
  restore: (value: string) => string;
}

export function setLongStringsAside(original: string, file: string): Shortened {
  const values = new Map<string, string>();
  const text = original.replace(COMMENT_OR_STRING, (literal, offset: number) => {
    if (literal.length < LONG || literal.startsWith('#')) return literal;
    const name = crypto.randomUUID();
    try {
      values.set(name, parse(`value = ${literal}`).value as string);
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      const line = original.slice(0, offset).split('\n').length + error.line - 1;
      throw new CatalogError(error.message.split('\n', 1)[0]!, file, line);
    }
    const breaks = literal.replace(/[^\n]+/g, '');
    // A backslash at the end of a line swallows the line breaks after it.
    return breaks ? `"""${name}\\${breaks}"""` : `"${name}"`;
  });
  return { text, restore: (value) => values.get(value) ?? value };
}
