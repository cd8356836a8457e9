import { createHash } from 'node:crypto';

/** A name for `text` that pages download, so it is short: 31 bits, which any file system tells apart. */
export function shortHash(text: string): string {
  const number = createHash('sha256').update(text).digest().readUIntBE(0, 6);
  return (number % 36 ** 6).toString(36).padStart(6, '0');
}
