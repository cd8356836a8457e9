/** Translates the start of a path, so `/about/team` follows `/about`. A `[name]` stands for any one segment. */
import type { PathPair } from './routing.ts';

export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

export const isParameter = (segment: string): boolean => segment.startsWith('[');

/** A malformed escape stays as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Sorts as Next chooses among routes: a name before a parameter, then the longer first. */
const rankOf = (pattern: string[]): string =>
  `${pattern.map((segment) => Number(isParameter(segment))).join('')}2`;

/** `path` with the best pair's first side replaced by its second, or `undefined` if none fits. */
export function translatePath(path: string, pairs: readonly PathPair[]): string | undefined {
  const segments = path.slice(1).split('/');
  const fits = (name: string, at: number): boolean =>
    Boolean(segments[at]) && (isParameter(name) || name === decode(segments[at]!));
  const [best] = pairs
    .map(([from, to]) => ({ from: segmentsOf(from), to: segmentsOf(to) }))
    .filter(({ from }) => from.every(fits))
    .sort((a, b) => (rankOf(a.from) < rankOf(b.from) ? -1 : 1));
  if (!best) return undefined;
  const start = best.to.map((name) =>
    isParameter(name) ? segments[best.from.indexOf(name)] : encodeURI(name),
  );
  return `/${[...start, ...segments.slice(best.from.length)].join('/')}`;
}
