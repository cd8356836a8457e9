import type { Pattern } from '../scan/terms.ts';

/** As people write it: `status.*`. */
export const spell = (pattern: Pattern): string => pattern.join('*');

export function matches(pattern: Pattern, key: string): boolean {
  if (pattern.length === 1) return key === pattern[0];
  const last = pattern.length - 1;
  if (!key.endsWith(pattern[last]!) || !key.startsWith(pattern[0]!)) return false;
  let at = pattern[0]!.length;
  for (let index = 1; index < last; index++) {
    at = key.indexOf(pattern[index]!, at);
    if (at < 0) return false;
    at += pattern[index]!.length;
  }
  return at <= key.length - pattern[last]!.length;
}

export const withoutNamespace = (key: string): string => key.replace(/^[^\s:]+:(?=\S|$)/, '');

/** A key, and what remains of it under each of its prefixes that counts. */
export function underPrefixes(key: string, counts: (prefix: string) => boolean): string[] {
  const rests = [key];
  for (let end = 1; end <= key.length; end++) {
    const isPrefix = key[end - 1] === '.' || key[end - 1] === ':';
    if (isPrefix && counts(key.slice(0, end))) rests.push(key.slice(end));
  }
  return rests;
}

/** A trie: the patterns whose fixed text leads here, a character a step. */
interface Branch {
  patterns: Pattern[];
  next: Map<string, Branch>;
}

const createBranch = (): Branch => ({ patterns: [], next: new Map() });

/** Follows a key through a trie from its character `first`, and adds the patterns that it fits to `found`. */
function collect(root: Branch, key: string, first: number, step: 1 | -1, found: Pattern[]): void {
  let branch: Branch | undefined = root;
  for (let at = first; branch; at += step) {
    for (const pattern of branch.patterns) if (matches(pattern, key)) found.push(pattern);
    branch = branch.next.get(key.charAt(at));
  }
}

/** Many patterns, filed by their start or else their end, so that a key is tried against few. */
export class PatternSet {
  readonly #spellings = new Set<string>();
  readonly #exact = new Map<string, Pattern>();
  readonly #byStart = createBranch();
  readonly #byEnd = createBranch();

  add(pattern: Pattern): void {
    if (pattern.length === 1) return void this.#exact.set(pattern[0]!, pattern);
    const spelling = JSON.stringify(pattern);
    if (this.#spellings.has(spelling)) return;
    this.#spellings.add(spelling);
    let branch = pattern[0] ? this.#byStart : this.#byEnd;
    for (const unit of pattern[0] ? pattern[0].split('') : pattern.at(-1)!.split('').reverse()) {
      if (!branch.next.has(unit)) branch.next.set(unit, createBranch());
      branch = branch.next.get(unit)!;
    }
    branch.patterns.push(pattern);
  }

  /** The patterns that a key fits. */
  find(key: string): Pattern[] {
    const exact = this.#exact.get(key);
    const found = exact ? [exact] : [];
    collect(this.#byStart, key, 0, 1, found);
    collect(this.#byEnd, key, key.length - 1, -1, found);
    return found;
  }
}
