/** The PO file's own syntax. No library for it tells an entry's line, or that an entry is repeated. */
import { STRAY_BYTES } from '../contract/file.ts';
import { CatalogError } from '../shared/catalog-error.ts';
import { quote } from '../shared/compiling.ts';

export interface PoItem {
  /** That of its msgid. */
  line: number;
  context?: string;
  id: string;
  idPlural?: string;
  translations: string[];
  flags: string[];
  /** The `#.` comments, which the program's authors wrote for translators. */
  notes: string[];
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\s*\[\s*(\d+)\s*\])?\s*(?="|$)/;
const ESCAPE = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2})){1,4096}|\\(.)/g;
const ESCAPES = new Map(
  Object.entries({
    n: '\n',
    t: '\t',
    r: '\r',
    a: '\x07',
    b: '\b',
    f: '\f',
    v: '\v',
    '"': '"',
    "'": "'",
    '\\': '\\',
  }),
);

/** Numeric escapes are bytes in the file's encoding. */
function decodeBytes(escapes: string, encoding: string): string {
  const bytes = Uint8Array.from(
    escapes
      .split('\\')
      .slice(1)
      .map((code) => (code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
  );
  if (!encoding.startsWith('utf')) return new TextDecoder(encoding).decode(bytes, { stream: true });
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return String.fromCharCode(...bytes);
  }
}

export function parsePo(text: string, file: string, encoding: string): PoItem[] {
  const items: PoItem[] = [];
  let comments: Pick<PoItem, 'flags' | 'notes'> = { flags: [], notes: [] };
  let line = 0;
  /** The keyword whose string is being read. */
  let field: string | undefined;

  function fail(problem: string, at = line): never {
    throw new CatalogError(`Invalid PO: ${problem}`, file, at);
  }

  /** The text of the one or more strings on a line. */
  function readStrings(rest: string): string {
    let result = '';
    let at = 0;
    while (rest[at] === '"') {
      const start = ++at;
      while (at < rest.length && rest[at] !== '"') at += rest[at] === '\\' ? 2 : 1;
      if (at >= rest.length) fail('a string is not closed');
      result += rest.slice(start, at++);
      while (rest[at] === ' ' || rest[at] === '\t') at++;
    }
    if (rest[at] === STRAY_BYTES) fail('the line holds a zero byte, or bytes that are not UTF-8');
    if (at < rest.length && rest[at] !== '#')
      fail(
        `unexpected ${quote(rest.slice(at))}. Text stands in quotes, and a quote in it is written \\"`,
      );
    return result.replace(ESCAPE, (escape, letter?: string) =>
      letter === undefined ? decodeBytes(escape, encoding) : (ESCAPES.get(letter) ?? escape),
    );
  }

  function startField(keyword: string, index: string | undefined): void {
    const isNew = keyword === 'msgctxt' || (keyword === 'msgid' && field !== 'msgctxt');
    const item = items.at(-1);
    if (isNew) {
      if (item && field !== 'msgstr') fail('the entry has no msgstr', item.line);
      items.push({ line, id: '', translations: [], ...comments });
      comments = { flags: [], notes: [] };
    } else if (keyword === 'msgid') item!.line = line;
    else if (!item || field === 'msgctxt') fail(`${keyword} comes before its msgid`);
    else if (keyword === 'msgid_plural') {
      if (field !== 'msgid') fail('msgid_plural must follow a msgid');
    } else {
      const isPlural = item.idPlural !== undefined;
      const position = item.translations.length;
      if (isPlural ? Number(index) !== position : index !== undefined || position > 0)
        fail(
          isPlural
            ? `expected msgstr[${position}]`
            : 'an entry without msgid_plural has one plain msgstr',
        );
      item.translations.push('');
    }
    field = keyword;
  }

  function append(piece: string): void {
    const item = items.at(-1) ?? fail('a string comes before any msgid');
    if (field === 'msgctxt') item.context = (item.context ?? '') + piece;
    else if (field === 'msgid') item.id += piece;
    else if (field === 'msgid_plural') item.idPlural = (item.idPlural ?? '') + piece;
    else item.translations[item.translations.length - 1] += piece;
  }

  for (const untrimmed of text.split('\n')) {
    line++;
    const content = untrimmed.trim();
    if (content.startsWith('#,'))
      for (const flag of content.slice(2).split(',')) comments.flags.push(flag.trim());
    else if (content.startsWith('#.')) comments.notes.push(content.slice(2).trim());
    // The comments so far belonged to an obsolete entry.
    else if (content.startsWith('#~')) comments = { flags: [], notes: [] };
    else if (content && content[0] !== '#') {
      const keyword = KEYWORD.exec(content);
      if (keyword) startField(keyword[1]!, keyword[2]);
      append(readStrings(content.slice(keyword?.[0].length)));
    }
  }
  if (field && field !== 'msgstr') fail('the entry has no msgstr', items.at(-1)!.line);
  return items;
}

/** What tells an entry from the others, as gettext joins it. */
export function fullIdOf(id: string, context: string | undefined): string {
  return context === undefined ? id : `${context}\x04${id}`;
}

export function isHeader({ id, context }: PoItem): boolean {
  return !id && context === undefined;
}

/** A field of the header entry. */
export function headerField(items: readonly PoItem[], name: string): string | undefined {
  const header = items.find(isHeader)?.translations[0] ?? '';
  return new RegExp(`^${name}:(.*)`, 'im').exec(header)?.[1]!.trim();
}
