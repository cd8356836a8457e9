/** Changes parts of a file, and leaves every other byte as it is. */
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { decode } from '../files/decode.ts';
import { LoquoError } from '@loquo/core';
import { decodeExactly, encode } from './encode.ts';

/** Replaces a range of `TextFile.text`. Edits at one offset keep their order. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface TextFile {
  path: string;
  /** Without a byte-order mark, with `\n` line ends, and with one at its end unless it is empty. */
  text: string;
  encoding: string;
  /** The file's bytes after the edits, which must not overlap. */
  withEdits: (edits: readonly Edit[]) => Uint8Array;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const deletion = (start: number, end: number): Edit => ({ start, end, text: '' });

export const lineStart = (text: string, at: number): number =>
  at ? text.lastIndexOf('\n', at - 1) + 1 : 0;
/** The start of the next line. */
export const lineEnd = (text: string, at: number): number =>
  text.indexOf('\n', at) + 1 || text.length;

export const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();

/** `raw` is the text with its own mark and line ends, which the offsets of `edits` do not count. */
function applyEdits(raw: string, edits: readonly Edit[], newline: string): string {
  let rawAt = /^\ufeff*/.exec(raw)![0].length;
  let at = 0;
  function advance(to: number): string {
    const from = rawAt;
    for (; at < to; at++) {
      if (raw[rawAt] !== '\r') rawAt++;
      else rawAt += raw.startsWith('\r\r\n', rawAt) ? 3 : raw[rawAt + 1] === '\n' ? 2 : 1;
    }
    return raw.slice(from, rawAt);
  }
  const pieces = [raw.slice(0, rawAt)];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(advance(start), text.replaceAll('\n', newline));
    advance(end);
  }
  return pieces.join('') + raw.slice(rawAt);
}

/** A file that does not exist is an empty one. */
export async function openTextFile(path: string): Promise<TextFile> {
  const bytes = await readFile(path).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return Buffer.alloc(0);
    throw error;
  });
  const { text, encoding, newline } = decode(bytes, path, extensionOf(path));
  const lacksLastNewline = text !== '' && !text.endsWith('\n');

  function refuse(problem: string): never {
    throw new LoquoError('config', `${path}: ${problem}. Save the file as UTF-8`);
  }

  function withEdits(edits: readonly Edit[]): Uint8Array {
    if (encoding.startsWith('utf-32')) refuse('UTF-32 cannot be written');
    const raw = decodeExactly(bytes, encoding);
    if (!bytes.equals(Buffer.from(encode(raw, encoding))))
      refuse(`Its ${encoding} cannot be written back unchanged`);
    const lineBreak = raw.includes('\r') && !raw.includes('\n') ? '\r' : newline;
    const edited = lacksLastNewline
      ? applyEdits(raw + lineBreak, edits, lineBreak).replace(/\r?\n$|\r$/, '')
      : applyEdits(raw, edits, lineBreak);
    const result = encode(edited, encoding);
    return typeof result === 'string'
      ? refuse(`Its encoding, ${encoding}, has no "${result}"`)
      : result;
  }

  return { path, text: lacksLastNewline ? `${text}\n` : text, encoding, withEdits };
}
