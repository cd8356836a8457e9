/** Finds the syntax of libraries that loquo does not read, which would else show as text without a word. */
import { VALUE } from '@loquo/core';
import { quote, type CatalogEntry, type Diagnostic } from '@loquo/formats';

interface Syntax {
  name: string;
  /** Gives the piece of the text that has it. */
  find: (text: string, isKey: (key: string) => boolean) => string | undefined;
  /** Whether ordinary text may look so too, as a date pattern looks like printf. */
  isDoubtful?: boolean;
}

const matching =
  (pattern: RegExp): Syntax['find'] =>
  (text) =>
    pattern.exec(text)?.[0].trim();

/** "Home | Acme" is a title, but "car | cars" and "one cat | {n} cats" are plurals. */
function findPipePlural(text: string): string | undefined {
  const forms = text.split('|').map((form) => form.trim().toLowerCase());
  if (forms.length < 2 || forms.length > 6 || !forms.every(Boolean)) return undefined;
  // So a regular expression writes its alternatives.
  if (/\(\w+\|\w/.test(text)) return undefined;
  const [singular, plural] = forms.slice(-2) as [string, string];
  // The forms of one text are of a similar length, and the halves of a pattern or a table seldom are.
  if (plural.length > 2 * singular.length + 20) return undefined;
  const stemOf = (word: string): string => word.slice(0, Math.max(3, word.length - 2));
  const words = singular.match(/\p{L}{3,}/gu) ?? [];
  const kept = words.filter((word) => plural.includes(stemOf(word)));
  const hasCount = /\{(n|count)\}|[:%]count\b/.test(plural);
  return (
    hasCount
      ? kept.length || forms.length > 2 || words.length < 2
      : words.length && kept.length === words.length
  )
    ? text
    : undefined;
}

const SYNTAXES: Syntax[] = [
  { name: 'a plural of vue-i18n, Laravel or Symfony', find: findPipePlural },
  {
    name: 'a linked message of vue-i18n',
    find(text, isKey) {
      const [link, key = ''] = /(?<![\p{L}\d])@(?:\.\w+)?:[({']{0,2}([\w.-]*\w)/u.exec(text) ?? [];
      return link && (isKey(key) || key.includes('.')) ? link : undefined;
    },
  },
  { name: 'a choice of ICU', find: matching(/\{\s*\w+\s*,\s*(plural|select(ordinal)?)\s*,/) },
  {
    name: 'a plural of i18next-intervalPlural',
    find: matching(/\(\d+(-(\d+|inf))?\)\[[^\]]{0,200}\];/),
  },
  { name: 'a placeholder of sprintf or counterpart', find: matching(/%(\(\w+\)[sdif]|\d\$[sd@])/) },
  {
    name: 'a placeholder of sprintf',
    find: matching(/(?<![%\d])%[sd@](?![\p{L}\d])/u),
    isDoubtful: true,
  },
  {
    name: 'a placeholder of Qt or MediaWiki',
    find: matching(/(?<![\w%$])[%$]1(?![\w.,%$]\w|\d)/),
    isDoubtful: true,
  },
  { name: 'a placeholder of Symfony', find: matching(/%[a-z]\w+%/), isDoubtful: true },
  {
    name: 'a placeholder of Laravel',
    find: matching(/(?<!\S):[a-z]\w+(?![\w:])/),
    isDoubtful: true,
  },
  {
    name: 'a placeholder of i18next 1',
    find: matching(/\s__[a-z][a-zA-Z\d]*__(?!\w)/),
    isDoubtful: true,
  },
  { name: 'a placeholder of Polyglot or Rails', find: matching(/%\{\w+\}/), isDoubtful: true },
];

/** Any text that has one of the syntaxes has one of these. */
const SIGN = /[|%$]|:[a-z({]|__|\];|plural|select/;

/** Says so if a text has syntax that surely is another library's. */
export function describeForeignSyntax(text: string): string | undefined {
  for (const { name, find, isDoubtful } of SIGN.test(text) ? SYNTAXES : []) {
    const piece = isDoubtful ? undefined : find(text, () => false);
    if (piece !== undefined) return `${quote(piece)} looks like ${name}`;
  }
  return undefined;
}

/** What the message shows, with `{name}` for a value. */
function shownTextOf({ message = '', ownMessage = message }: CatalogEntry): string {
  if (typeof ownMessage === 'string') return ownMessage;
  return ownMessage
    .map((node) =>
      typeof node === 'string'
        ? node
        : node[0] === VALUE && typeof node[1] === 'string'
          ? `{${node[1]}}`
          : '{}',
    )
    .join('');
}

/** One warning for each syntax in the source texts. An app that names its format hears of no doubtful one. */
export function findForeignSyntax(
  table: ReadonlyMap<string, CatalogEntry>,
  isFormatGiven: boolean,
): Diagnostic[] {
  const entries = [...table.values()].filter(({ isImplied }) => !isImplied);
  const understood = entries.filter(({ message }) => Array.isArray(message)).length;
  const suspects = entries.filter(({ source, quotes }) => !quotes && SIGN.test(source));

  return SYNTAXES.flatMap(({ name, find, isDoubtful }): Diagnostic[] => {
    const found = suspects.flatMap((entry) => {
      const piece = find(shownTextOf(entry), (key) => table.has(key));
      return piece === undefined ? [] : { entry, piece };
    });
    // Beside many placeholders that are read, a few lookalikes are text.
    if (!found[0] || (isDoubtful && (isFormatGiven || found.length * 4 < understood))) return [];
    const {
      entry: { file, line, locale, key },
      piece,
    } = found[0];
    const others = found.length > 1 ? `, here and in ${found.length - 1} more` : '';
    const message = `${quote(piece)} looks like ${name}. That syntax is not read, so it shows as it is written${others}`;
    return [{ severity: 'warning', code: 'unknown-syntax', message, file, line, locale, key }];
  });
}
