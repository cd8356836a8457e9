import { CatalogError, checkSize } from '@loquo/formats';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { inPathOrder, isIgnored, type FoundFile } from './source.ts';

/** Deflate expands at most about a thousandfold, so one step cannot overshoot a limit by much. */
const STEP = 8192;

/** Inflates step by step, because the sizes that a zip states may be false. */
function extract(zip: Uint8Array, sizes: Map<string, number>, path: string): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  let total = 0;
  const reader = new Unzip((entry) => {
    if (!sizes.has(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      checkSize((total += chunk.length), path, 'Unzipped, its catalogs are');
      chunks.push(chunk);
      if (isLast) contents.set(entry.name, Buffer.concat(chunks));
    };
    entry.start();
  });
  reader.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += STEP)
    reader.push(zip.subarray(at, at + STEP), at + STEP >= zip.length);
  for (const [name, size] of sizes)
    if (contents.get(name)?.length !== size) throw new Error(`${name} is damaged or encrypted`);
  return contents;
}

/** The wanted files of a zip. Nothing is written to disk, so their names can do no harm. */
export async function listZip(
  zip: FoundFile,
  isWanted: (relativePath: string) => boolean,
): Promise<FoundFile[]> {
  const bytes = await zip.read();
  const pathOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\.?\//, '');
  const sizes = new Map<string, number>();
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!isIgnored(pathOf(name)) && isWanted(pathOf(name))) {
          checkSize(originalSize, `${zip.path}/${pathOf(name)}`, 'Unzipped, the file is');
          sizes.set(name, originalSize);
        }
        return false;
      },
    });
    const files = [...extract(bytes, sizes, zip.path)].map(([name, content]) => ({
      path: `${zip.path}/${pathOf(name)}`,
      relativePath: pathOf(name),
      read: async () => content,
    }));
    return inPathOrder(files);
  } catch (error) {
    if (error instanceof CatalogError) throw error;
    throw new CatalogError(`The zip cannot be read: ${(error as Error).message}`, zip.path);
  }
}
