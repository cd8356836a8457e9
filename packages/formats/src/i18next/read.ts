/** The reader alone, which a browser can run on resources that were never files. */
import { LoquoError } from '@loquo/core';
import type { DataFile } from '../contract/file.ts';
import type { CatalogEntry, ReadContext } from '../contract/reading.ts';
import { addLocaleOf, aliasOf, tryCompile } from '../shared/compiling.ts';
import { textOf } from '../shared/data.ts';
import { dropEmptyTranslations } from '../shared/empty-texts.ts';
import { areSentences, forEachLeaf, repeatReporter } from '../shared/tree.ts';
import type { Version3 } from './compose.ts';
import { isWrapped, namespacePrefixOf, TRANSLATION } from './keys.ts';
import { parseI18next } from './parse.ts';
import { withVariants } from './variants.ts';

const SENTENCE_WITH_SYNTAX = /\{\{|\$t\(|<\/|\/>/;
const SUFFIX = /(_ordinal)?_[^_.]+$/;

/** A sentence that is a key is its own text where the default locale lacks it. */
function sentencesOf(
  entries: readonly CatalogEntry[],
  namespaceOf: (key: string) => string,
  { defaultLocale }: ReadContext,
): CatalogEntry[] {
  const sentences = new Map<string, CatalogEntry>();
  for (const entry of entries)
    if (SENTENCE_WITH_SYNTAX.test(entry.key) && entry.formOf === undefined)
      sentences.set(entry.key, entry);
  for (const { locale, key, message } of sentences.size ? entries : [])
    if (locale === defaultLocale && message !== undefined) sentences.delete(key);

  return [...sentences].flatMap(([key, { file, line }]) => {
    const source = key.slice(namespaceOf(key).length);
    try {
      const message = parseI18next(source, String, () => {});
      return {
        locale: defaultLocale,
        key,
        message,
        source,
        file,
        line,
        isFromKey: true,
        isImplied: true,
      };
    } catch (error) {
      // A key need not be a valid text.
      if (error instanceof LoquoError) return [];
      throw error;
    }
  });
}

/**
 * i18next passes over an empty source text too. That shows another form of the key, or the key where
 * it is a sentence. It would also show an id, and there an empty text is more likely meant.
 */
function dropEmptySources(source: ReadonlyMap<string, CatalogEntry> = new Map()): void {
  const keysShow = areSentences([...source.keys()]);
  for (const entry of source.values()) {
    if (entry.message !== '') continue;
    entry.isEmpty = true;
    const base = entry.key.replace(SUFFIX, '');
    const isVariant = [base, `${base}_other`].some((key) => key !== entry.key && source.has(key));
    if (keysShow || (base !== entry.key && isVariant)) entry.message = undefined;
  }
}

function checkDefaultNamespace(files: readonly DataFile[], context: ReadContext): void {
  const { defaultNamespace } = context;
  const names = [...new Set(files.map(({ prefix }) => prefix ?? defaultNamespace))];
  if (!files[0] || !defaultNamespace || names.includes(defaultNamespace)) return;
  const message = `No file holds the defaultNamespace "${defaultNamespace}". There are: ${names.join(', ')}`;
  context.report({
    severity: 'warning',
    code: 'unknown-namespace',
    message,
    file: files[0].path,
    line: 1,
  });
}

export function readI18next(
  files: readonly DataFile[],
  context: ReadContext,
  version3?: Version3,
): void {
  checkDefaultNamespace(files, context);
  const { defaultNamespace = TRANSLATION, defaultLocale, fallbackOnEmptyString = true } = context;
  const defaultPrefix = `${defaultNamespace}:`;
  const prefixOf = (file: DataFile): string => namespacePrefixOf(file, defaultNamespace);
  const prefixes = new Set(files.map(prefixOf));
  const namespaceOf = (key: string): string => {
    const prefix = key.slice(0, key.indexOf(':') + 1);
    return prefixes.has(prefix) ? prefix : '';
  };

  let keys: Set<string> | undefined;
  function listKeys(): Set<string> {
    const found = new Set<string>();
    for (const file of files) {
      const prefix = prefixOf(file);
      forEachLeaf(file, (_node, key) =>
        found.add(prefix + key).add(prefix + key.replace(SUFFIX, '')),
      );
    }
    return found;
  }

  /** A key without a namespace is sought in the message's own, then in the default one. */
  function resolveKey(key: string, prefix: string): string {
    if (key.startsWith(defaultPrefix)) return key.slice(defaultPrefix.length);
    if (!prefix || namespaceOf(key)) return key;
    keys ??= listKeys();
    return keys.has(key) && !keys.has(prefix + key) ? key : prefix + key;
  }

  const tables = new Map<string, Map<string, CatalogEntry>>();
  const reportRepeat = repeatReporter(files, context);
  for (const file of files) {
    const locale = addLocaleOf(file, context);
    const prefix = prefixOf(file);
    const table = tables.get(locale) ?? new Map<string, CatalogEntry>();
    tables.set(locale, table);
    const resolve = (key: string): string => resolveKey(key, prefix);
    forEachLeaf(file, (node, key, path) => {
      const text = textOf(node);
      const entry: CatalogEntry = {
        locale,
        key: prefix + key,
        message: undefined,
        source: text ?? '',
        file: file.path,
        line: node.line,
        path,
      };
      if (text !== undefined)
        entry.message = tryCompile(context, entry, (warn) => parseI18next(text, resolve, warn));
      const earlier = table.get(entry.key);
      reportRepeat(entry, earlier);
      const hasText = fallbackOnEmptyString ? entry.message : entry.message !== undefined;
      if (hasText || !earlier) table.set(entry.key, entry);
    });
  }

  if (fallbackOnEmptyString) {
    dropEmptySources(tables.get(defaultLocale));
    dropEmptyTranslations(tables, defaultLocale);
  }

  const entries = [...withVariants(tables, version3)];
  const wrapped = new Set(files.filter(isWrapped).map(({ path }) => path));
  for (const entry of [...entries, ...sentencesOf(entries, namespaceOf, context)]) {
    context.addEntry(entry);
    if (wrapped.has(entry.file))
      context.addEntry(aliasOf(entry, entry.key.slice(`${TRANSLATION}.`.length)));
    if (defaultNamespace !== TRANSLATION && !namespaceOf(entry.key))
      context.addEntry(aliasOf(entry, defaultPrefix + entry.key));
  }
}
