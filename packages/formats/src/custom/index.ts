import { LoquoError, messagesOf, type SourceCatalog } from '@loquo/core';
import type { CatalogFile } from '../contract/file.ts';
import type { Format } from '../contract/format.ts';
import { compileIcu } from '../icu/compile.ts';
import { CatalogError } from '../shared/catalog-error.ts';
import { toLocaleTag } from '../shared/locale-name.ts';
import { keyPrefixOf, repeatReporter } from '../shared/tree.ts';
import type { CatalogReader, ReaderEntry } from './reader.ts';

function runReader(reader: CatalogReader, file: CatalogFile): ReaderEntry[] {
  const { path, locale } = file;
  const text = file.text();
  try {
    const result = reader.read(text, { path, locale });
    if (!result || typeof result !== 'object' || result instanceof Promise)
      throw new Error('"read" must return messages or a list of entries, and not a promise');
    if (Symbol.iterator in result) return [...(result as Iterable<ReaderEntry>)];
    return Object.entries(messagesOf(result as SourceCatalog)).map(([key, message]) => ({
      key,
      message: message as string,
    }));
  } catch (cause) {
    const { message = String(cause), line } = Object(cause) as { message?: string; line?: unknown };
    const error = new CatalogError(message, path, typeof line === 'number' ? line : undefined);
    throw Object.assign(error, { cause });
  }
}

/** Puts an app's own reader in the place of a format. */
export function customFormat(reader: CatalogReader): Format<'custom'> {
  if (!Array.isArray(reader?.extensions) || typeof reader.read !== 'function')
    throw new LoquoError('config', 'A reader needs a list of "extensions" and a "read" function');
  const entriesOf = new WeakMap<CatalogFile, ReaderEntry[]>();
  function readOnce(file: CatalogFile): ReaderEntry[] {
    if (!entriesOf.has(file)) entriesOf.set(file, runReader(reader, file));
    return entriesOf.get(file)!;
  }

  return {
    name: 'custom',
    extensions: reader.extensions.map((name: string) => name.replace(/^\./, '').toLowerCase()),
    namesLocales: true,
    recognise: (file) => (readOnce(file).some((entry) => entry?.locale) ? 'certain' : 'possible'),
    read(files, context) {
      const reportRepeat = repeatReporter(files, context);
      for (const file of files) {
        if (file.locale) context.addLocale(file.locale);
        for (const found of readOnce(file)) {
          const {
            key,
            message,
            description,
            line = 1,
            locale: name,
          } = Object(found) as ReaderEntry;
          const locale = name === undefined ? file.locale : toLocaleTag(name);
          if (
            !locale ||
            typeof key !== 'string' ||
            (typeof message !== 'string' && message !== null)
          ) {
            const problem = 'An entry of the reader needs a "key", a "message" and a valid locale';
            throw new CatalogError(problem, file.path, line, 'config');
          }
          const entry = {
            locale,
            message: undefined,
            key: keyPrefixOf(file) + key,
            source: message ?? '',
            description,
            file: file.path,
            line,
          };
          if (message !== null) compileIcu(entry, context);
          reportRepeat(entry, context.addEntry(entry));
        }
      }
    },
    writing: { refusal: 'A reader of your own only reads' },
  };
}
