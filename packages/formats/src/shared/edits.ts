import type { Edit, EditResult } from '../contract/writing.ts';

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const deletion = (start: number, end: number): Edit => ({ start, end, text: '' });

export const lineStart = (text: string, at: number): number =>
  at ? text.lastIndexOf('\n', at - 1) + 1 : 0;
/** The start of the next line. */
export const lineEnd = (text: string, at: number): number =>
  text.indexOf('\n', at) + 1 || text.length;

export function emptyResult(): EditResult {
  return { edits: [], added: [], removed: [], refusals: [] };
}
