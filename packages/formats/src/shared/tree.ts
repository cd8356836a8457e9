/** What the formats share whose files are trees of texts, with dotted keys. */
import type { DataFile, DataNode } from '../contract/file.ts';
import type { CatalogEntry, Diagnostic, ReadContext } from '../contract/reading.ts';
import { CatalogError } from './catalog-error.ts';
import { childrenOf, isNull } from './data.ts';
import { checkSize } from './limits.ts';

type SourceEntry = Omit<CatalogEntry, 'message'>;

/** Visits each text of a file, and each map that `isMessage` takes for one. */
export function forEachLeaf(
  file: DataFile,
  visit: (node: DataNode, key: string, path: string[]) => void,
  isMessage?: (node: DataNode) => boolean,
): void {
  let keySize = 0;
  function descend(parent: DataNode, prefix: string, above: string[]): void {
    for (const [name, node] of parent.kind === 'map' ? parent.entries : childrenOf(parent)) {
      const path = above.concat([name]);
      keySize += prefix.length + name.length;
      checkSize(keySize, file.path, 'Written out in full, its keys are', node.line);
      if (node.kind === 'scalar' || isMessage?.(node)) visit(node, prefix + name, path);
      else descend(node, `${prefix}${name}.`, path);
    }
  }
  const root = file.data();
  if (root.kind !== 'map' && !isNull(root))
    throw new CatalogError('The file must be a map of keys to messages', file.path, root.line);
  descend(root, '', []);
}

/**
 * Makes a function that warns of a key that is defined twice: flat and nested, or in two files.
 * A later path is meant to override an earlier one, so that is no flaw.
 */
export function repeatReporter(
  files: readonly DataFile[],
  context: ReadContext,
): (entry: SourceEntry, earlier: SourceEntry | undefined) => void {
  const byPath = new Map(files.map((file) => [file.path, file]));
  /** By the pair of files. */
  const overlaps = new Map<string, { diagnostic: Diagnostic; count: number }>();
  return ({ locale, key, source, file, line }, earlier) => {
    if (!earlier || byPath.get(earlier.file)?.sourceIndex !== byPath.get(file)?.sourceIndex) return;
    if (earlier.file !== file && earlier.source === source) return;
    const message = `The key is also at ${earlier.file}:${earlier.line}; the later value counts`;
    const diagnostic: Diagnostic = {
      severity: 'warning',
      code: 'duplicate-key',
      message,
      file,
      line,
      locale,
      key,
    };
    if (earlier.file === file) return context.report(diagnostic);

    // Two files that overlap are one mistake, however many keys they share.
    const pair = `${earlier.file}\n${file}`;
    const overlap = overlaps.get(pair) ?? { diagnostic, count: 0 };
    overlaps.set(pair, overlap);
    if (!overlap.count++) context.report(diagnostic);
    const pattern = byPath.get(file)?.prefixPattern ?? byPath.get(earlier.file)?.prefixPattern;
    overlap.diagnostic.message =
      (overlap.count > 1
        ? `This key and ${overlap.count - 1} more are also in ${earlier.file}; the later values count`
        : message) +
      (pattern ? `. To keep the files' keys apart, set "pattern" to "${pattern}"` : '');
  };
}

/** The same for a format that does not have the earlier entry at hand. */
export function watchRepeats(
  files: readonly DataFile[],
  context: ReadContext,
): (entry: SourceEntry) => void {
  const seen = new Map<string, SourceEntry>();
  const reportRepeat = repeatReporter(files, context);
  return (entry) => {
    const id = `${entry.locale} ${entry.key}`;
    reportRepeat(entry, seen.get(id));
    seen.set(id, entry);
  };
}

/** Whether any text, with its own name and the map or list that holds it, passes the test. */
export function someLeaf(
  parent: DataNode,
  test: (text: string, name: string, parent: DataNode) => boolean,
): boolean {
  for (const [name, node] of parent.kind === 'map' ? parent.entries : childrenOf(parent)) {
    if (node.kind === 'scalar' ? test(node.text, name, parent) : someLeaf(node, test)) return true;
  }
  return false;
}

/** What the keys of a file start with: `de/shop/cart.json` holds `shop.cart.…`. */
export function keyPrefixOf({ prefix }: Pick<DataFile, 'prefix'>): string {
  const names = prefix?.split('/') ?? [];
  if (names.at(-1) === 'index') names.pop();
  return names.map((name) => `${name}.`).join('');
}

/** Among sentences, more than a few have a space. */
export function areSentences(keys: readonly string[]): boolean {
  return keys.filter((key) => key.includes(' ')).length > keys.length / 10;
}
