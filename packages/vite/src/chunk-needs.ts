/**
 * Makes a chunk ask for text. An entry asks for its own as it runs. A lazy import asks for its
 * target's, and waits for it:
 *
 *   __vitePreload(() => import('./a.js'), __VITE_PRELOAD__)
 *   __vitePreload(() => need().then(() => import('./a.js')), (need(['p1'], 'a.js'), __VITE_PRELOAD__))
 *
 * Vite calls the first argument only once the CSS has come, so the request goes into the second,
 * which is evaluated at once. Without that marker the text is still right, only later.
 */
import { posix } from 'node:path';
import type MagicString from 'magic-string';
import { parseSync } from 'oxc-parser';

const NEED = '__loquoNeed';
const PRELOAD_MARKER = /["']?__VITE_PRELOAD__\w*["']?/;

export interface ChunkNeeds {
  fileName: string;
  /** The global list that the page's text takes requests from. */
  listName: string;
  /** The parts that it asks for as it runs. */
  own: readonly string[];
  /** The parts of each chunk that it imports lazily, by file name. */
  lazy: ReadonlyMap<string, readonly string[]>;
}

function makeImportsWait(code: MagicString, { fileName, lazy }: ChunkNeeds): void {
  const text = code.original;
  const imports = parseSync('chunk.js', text, { sourceType: 'module' }).module.dynamicImports;
  imports.forEach(({ start, end, moduleRequest }, index) => {
    const specifier = text.slice(moduleRequest.start + 1, moduleRequest.end - 1);
    const target = posix.join(posix.dirname(fileName), specifier);
    const parts = lazy.get(target);
    if (!parts) return;
    const request = `${NEED}(${JSON.stringify(parts)}, ${JSON.stringify(target)})`;
    const marker = PRELOAD_MARKER.exec(text.slice(end, imports[index + 1]?.start));
    code.appendRight(start, `${marker ? `${NEED}()` : request}.then(() => `).appendLeft(end, ')');
    if (!marker) return;
    const at = end + marker.index;
    code.appendRight(at, `(${request}, `).appendLeft(at + marker[0].length, ')');
  });
}

export function addNeeds(code: MagicString, needs: ChunkNeeds): void {
  if (!needs.own.length && !needs.lazy.size) return;
  if (needs.lazy.size) makeImportsWait(code, needs);
  const list = `self.${needs.listName}`;
  code.prepend(
    `const ${NEED} = (...need) => Promise.resolve((${list} = ${list} || []).push(need));\n` +
      (needs.own.length ? `${NEED}(${JSON.stringify(needs.own)});\n` : ''),
  );
}
