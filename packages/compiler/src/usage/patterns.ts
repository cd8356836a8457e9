import type { Pattern } from '../scan/terms.ts';

/** As people write it: `status.*`. */
export const spell = (pattern: Pattern): string => pattern.join('*');

export function matches(pattern: Pattern, key: string): boolean {
  if (pattern.length === 1) return key === pattern[0];
  if (!key.startsWith(pattern[0]!)) return false;
  let at = pattern[0]!.length;
  for (const piece of pattern.slice(1, -1)) {
    at = key.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return key.slice(at).endsWith(pattern.at(-1)!);
}

export const withoutNamespace = (key: string): string => key.replace(/^[^\s:]+:(?=\S|$)/, '');

/** A key, and what remains of it under each of its prefixes that counts. */
export function underPrefixes(key: string, counts: (prefix: string) => boolean): string[] {
  const rests = [key];
  for (const { index } of key.matchAll(/[.:]/g))
    if (counts(key.slice(0, index + 1))) rests.push(key.slice(index + 1));
  return rests;
}

/** Patterns by a piece of fixed text, by the length of that piece. */
type Shelf = Map<number, Map<string, Pattern[]>>;

/** Many patterns, filed by their start or else their end, so that a key is tried against few. */
export class PatternSet {
  readonly #spellings = new Set<string>();
  readonly #exact = new Map<string, Pattern>();
  readonly #byStart: Shelf = new Map();
  readonly #byEnd: Shelf = new Map();

  add(pattern: Pattern): void {
    if (pattern.length === 1) return void this.#exact.set(pattern[0]!, pattern);
    const spelling = JSON.stringify(pattern);
    if (this.#spellings.has(spelling)) return;
    this.#spellings.add(spelling);
    const [shelf, piece] = pattern[0]
      ? [this.#byStart, pattern[0]]
      : [this.#byEnd, pattern.at(-1)!];
    const row = shelf.get(piece.length) ?? new Map<string, Pattern[]>();
    const patterns = row.get(piece) ?? [];
    patterns.push(pattern);
    shelf.set(piece.length, row.set(piece, patterns));
  }

  /** The patterns that a key fits. */
  find(key: string): Pattern[] {
    const exact = this.#exact.get(key);
    const found = exact ? [exact] : [];
    const tryAll = (patterns: Pattern[] | undefined): void =>
      patterns?.forEach((pattern) => matches(pattern, key) && found.push(pattern));
    for (const [length, row] of this.#byStart) tryAll(row.get(key.slice(0, length)));
    for (const [length, row] of this.#byEnd) tryAll(row.get(key.slice(key.length - length)));
    return found;
  }
}
