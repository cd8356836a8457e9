import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { hasErrorCode, UsageError } from '@loquo/compiler';

/** The same for all the paths of a file, through links and in any letter case. */
async function identityOf(path: string): Promise<string | undefined> {
  try {
    const { dev, ino } = await stat(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch (error) {
    if (hasErrorCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  }
}

function withParents(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withParents(dirname(path))];
}

/** Throws if the output would replace a file that was read, or be read by the next run. */
export async function checkOutputs(
  folder: string,
  outputs: readonly string[],
  sources: readonly string[],
  inputs: readonly string[],
): Promise<void> {
  const read = new Map<string | undefined, string>();
  for (const path of [...sources, ...inputs]) read.set(await identityOf(path), path);
  read.delete(undefined);

  for (const parent of withParents(resolve(folder))) {
    const source = read.get(await identityOf(parent));
    if (source !== undefined)
      throw new UsageError(`--out must be a folder outside of ${source}, which is being converted`);
  }
  for (const output of outputs) {
    const input = read.get(await identityOf(output));
    if (input !== undefined)
      throw new UsageError(
        `${output} would replace ${input}, which is being converted. Choose another --out`,
      );
  }
}
