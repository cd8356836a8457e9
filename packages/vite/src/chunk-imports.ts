/** Finds a chunk's `import()` calls. */
import { parseSync } from 'oxc-parser';

export interface ChunkImport {
  start: number;
  end: number;
  /** Set where it is a plain string. */
  specifier: string | undefined;
}

/** Rollup leaves the author's spaces and comments in the call. */
const GAP = /(?:\s|\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*\n)*/.source;
const STRING = /(["'`])((?:(?!\1).)+)\1/.source;
const IMPORT = new RegExp(`\\bimport\\s*\\((?:${GAP}${STRING}${GAP}(?:,${GAP})?\\))?`, 'g');

/**
 * Many times as fast as parsing the chunk. It takes strings and comments for code, which does no harm
 * to a caller that looks for the file name of another chunk.
 */
export function likelyImportsIn(text: string): ChunkImport[] {
  return Array.from(text.matchAll(IMPORT), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    specifier: match[2],
  }));
}

/** Where the calls start whose specifier is computed. */
export function computedImportsIn(text: string): number[] {
  const { dynamicImports } = parseSync('chunk.js', text, { sourceType: 'module' }).module;
  return dynamicImports
    .filter(({ moduleRequest }) => !/['"`]/.test(text[moduleRequest.start]!))
    .map(({ start }) => start);
}
