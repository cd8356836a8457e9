import { CatalogError } from './catalog-error.ts';

/** Of one file, also once it is unzipped or its aliases and nested keys are written out. */
const MAX_FILE_SIZE = 64 * 1024 * 1024;

/** Of maps and lists. It leaves room for formats that spell a message's own nesting as data. */
const MAX_DATA_DEPTH = 128;

export function checkSize(size: number, file: string, what = 'The file is', line?: number): void {
  if (size > MAX_FILE_SIZE)
    throw new CatalogError(`${what} over the limit of 64 MB`, file, line, 'limit');
}

export function checkDepth(depth: number, file: string, line: number): void {
  if (depth > MAX_DATA_DEPTH)
    throw new CatalogError(`Over ${MAX_DATA_DEPTH} levels of nesting`, file, line, 'limit');
}
