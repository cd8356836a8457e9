/**
 * The PO files that loquo writes. A translator's tool shows the msgid, so that holds the source text
 * and the msgctxt holds the key, unless the two are the same. A header field says so.
 */
import type { CatalogFile } from '../contract/file.ts';
import type { CatalogEntry, ReadContext } from '../contract/reading.ts';
import { compileIcu } from '../icu/compile.ts';
import { reportSyntax } from '../shared/compiling.ts';
import { readPoFile, type PoText } from './file.ts';
import { headerField, parsePo, type PoItem } from './syntax.ts';

export const KEYS_FIELD = 'X-Loquo-Keys';

/**
 * To gettext an empty text is untranslated, and a line break at either end must be in both texts or
 * in neither. `{}`, which is not ICU, stands for nothing in those places.
 */
export function guard(text: string): string {
  return text ? text.replace(/^(?=\n)|(?<=\n|\{\})$/g, '{}') : '{}';
}

function unguard(text: string): string {
  return text.replace(/^\{\}|\{\}$/g, '');
}

export function hasKeyedHeader(items: readonly PoItem[]): boolean {
  return headerField(items, KEYS_FIELD) === 'msgctxt';
}

export function hasKeyedText({ path, text, encoding }: PoText): boolean {
  return text.includes(KEYS_FIELD) && hasKeyedHeader(parsePo(text, path, encoding));
}

/** An empty file, which starts a language, is of the kind that the others are. */
export function followsOthers({ text }: PoText): boolean {
  return !text.trim();
}

export function readKeyed(file: CatalogFile, context: ReadContext): void {
  const { locale, items } = readPoFile(file, context);
  for (const { context: name, id, idPlural, translations, flags, notes, line } of items) {
    const place = { locale, key: name ?? id, file: file.path, line };
    if (idPlural !== undefined)
      reportSyntax(
        context,
        'error',
        'In this file a plural is written in ICU, without msgid_plural',
        place,
      );
    const [text = ''] = flags.includes('fuzzy') || idPlural !== undefined ? [] : translations;
    const description = notes.length ? notes.join('\n') : undefined;
    const entry: CatalogEntry = {
      ...place,
      message: undefined,
      source: unguard(text),
      description,
    };
    if (text) compileIcu(entry, context);
    context.addEntry(entry);
  }
}
