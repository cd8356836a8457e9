import { existsSync } from 'node:fs';
import { formatOf, type Diagnostic } from '@loquo/formats';
import { openTextFile } from '../edit/text-file.ts';
import type { LoadedFile } from '../load.ts';

/** What loading passes over though it is someone's work, such as a fuzzy translation. */
export async function findOmitted(files: readonly LoadedFile[]): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const file of files) {
    const find = formatOf(file).findOmitted;
    // A file in a zip has no path of its own.
    if (!find || !existsSync(file.path)) continue;
    for (const omitted of find(await openTextFile(file.path)))
      found.push({ ...omitted, locale: file.locale });
  }
  return found;
}
