/**
 * Besides its parts, a split catalog is cut into slices by a hash of each key. One slice heals a
 * miss, or shows that no catalog has the key, for a fraction of the whole catalog's bytes.
 */
const COUNT = 32;

export const SLICES: string[] = /* @__PURE__ */ Array.from({ length: COUNT }, (_, at) => `s${at}`);

export function sliceOf(key: string): string {
  let hash = 0;
  for (const character of key) hash = (hash * 31 + character.charCodeAt(0)) % 65_521;
  return `s${hash % COUNT}`;
}
