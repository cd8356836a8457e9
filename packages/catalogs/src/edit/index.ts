import type { LoadedFile } from '../load.ts';
import { LoquoError } from '@loquo/core';
import { editCrc32 } from './crc32.ts';
import type { Editor } from './editor.ts';
import { extensionOf } from './text-file.ts';

/** Throws if a catalog is of a kind that cannot be written. */
export function checkEditable({ path, format }: LoadedFile): void {
  const reason =
    (/\.zip[\\/!:]/i.test(path) && 'It is inside a zip; unpack that first') ||
    (format === 'gotext' &&
      'gotext files get their ids and placeholders from the Go program, by "gotext update"') ||
    (format !== 'crc32' &&
      extensionOf(path) === 'toml' &&
      'TOML has no null to mark a message as untranslated; use JSON or YAML');
  if (reason)
    throw new LoquoError(
      'config',
      `${path} cannot be edited. ${reason}. "loquo check --src" lists its unknown and unused keys.`,
    );
}

export async function loadEditor({ format }: Pick<LoadedFile, 'format'>): Promise<Editor> {
  if (format === 'po') return (await import('./po.ts')).editPo;
  if (format === 'factorio') return (await import('./cfg.ts')).editCfg;
  if (format === 'crc32') return editCrc32;
  return (await import('./tree/index.ts')).editTree;
}
