import type { DataFile } from '../contract/file.ts';
import { childrenOf, memberOf } from '../shared/data.ts';

/** The default namespace of i18next itself. The plug-in takes it off a key. */
export const TRANSLATION = 'translation';

export function namespacePrefixOf(
  { prefix }: Pick<DataFile, 'prefix'>,
  defaultNamespace = TRANSLATION,
): string {
  return prefix === undefined || prefix === defaultNamespace ? '' : `${prefix}:`;
}

/** i18next reaches `friend_male_one` by `friend_male` and by `friend`, with or without a namespace. */
export function callNamesOf(key: string, namespace = TRANSLATION): string[] {
  const names = [key, `${namespace}:${key}`];
  if (!key.includes('_')) return names;
  for (const { index } of [...key.matchAll(/_/g)].slice(-8))
    names.push(key.slice(0, index), `${namespace}:${key.slice(0, index)}`);
  return names;
}

/** Whether a file holds `{ translation: … }`, as a language does in i18next's `resources`. */
export function isWrapped({ prefix, data }: DataFile): boolean {
  return (
    prefix === undefined &&
    memberOf(data(), TRANSLATION)?.kind === 'map' &&
    childrenOf(data()).length === 1
  );
}
