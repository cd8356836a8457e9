/** When a key serves as its own text, so that the default locale needs no entry for it. */
import type { Message, Plugin } from '@loquo/core';
import type { Format, KeyRules } from './contract/format.ts';
import { crc32Plugin } from './crc32/plugin.ts';
import { areSentences } from './shared/tree.ts';

/** Whether a file holds this in the place of a key. */
export function isChecksum(key: string, plugins: readonly Plugin[]): boolean {
  return plugins.includes(crc32Plugin) && /^\d+$/.test(key);
}

/** The message that a key spells, as the translator reads it where no catalog has the key. */
export function templateOf(key: string, plugins: readonly Plugin[]): Message | undefined {
  if (isChecksum(key, plugins)) return undefined;
  return plugins.map(({ template }) => template?.(key)).find((message) => message !== undefined);
}

/** Whether an app's keys are its source texts, and not ids. */
export function areKeysTexts(catalogs: {
  formats: readonly Format[];
  plugins: readonly Plugin[];
  keys: readonly string[];
  hasSourceFile: boolean;
}): boolean {
  const { formats, plugins, keys, hasSourceFile } = catalogs;
  if (hasKeysOfKind(formats, 'id-or-text')) return !hasSourceFile || areSentences(keys);
  return hasKeysOfKind(formats, 'text') || plugins.some(({ template }) => template);
}

export function hasKeysOfKind(formats: readonly Format[], kind: KeyRules['kind']): boolean {
  return formats.some(({ keys }) => keys?.kind === kind);
}
