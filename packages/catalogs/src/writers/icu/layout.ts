import type { CatalogEntry } from '@loquo/formats';

/** Names joined by dots, which a sentence with a full stop is not. */
const DOTTED = /^[^\s.]+(\.[^\s.]+)+$/;
const MAX_GROUPS = 8;

function isSourceFlat(entries: readonly CatalogEntry[]): boolean {
  const paths = entries.flatMap(({ path }) => (path ? [path] : []));
  return paths.length > 0 && paths.every(({ length }) => length === 1);
}

/** Makes the function that gives the names under which a key is nested, the same in every locale. */
export function createLayout(
  keys: ReadonlySet<string>,
  entries: readonly CatalogEntry[],
  isFlat = isSourceFlat(entries),
): (key: string) => string[] {
  // A message cannot be a group too, and a group that holds `defaultMessage` would be read as one.
  const mayBeGroup = (prefix: string): boolean =>
    !keys.has(prefix) && !keys.has(`${prefix}.defaultMessage`);

  return (key) => {
    if (isFlat || !DOTTED.test(key)) return [key];
    const names = key.split('.');
    let depth = 0;
    while (
      depth < Math.min(names.length - 1, MAX_GROUPS) &&
      mayBeGroup(names.slice(0, depth + 1).join('.'))
    )
      depth++;
    return [...names.slice(0, depth), names.slice(depth).join('.')];
  };
}
