import { LoquoError, numberPlugin, REFERENCE, textPlugin } from '@loquo/core';
import type { CatalogFile, DataNode } from '../contract/file.ts';
import type { Format } from '../contract/format.ts';
import type { ReadContext } from '../contract/reading.ts';
import { CatalogError } from '../shared/catalog-error.ts';
import { addLocaleOf, quote, reportSyntax, tryCompile } from '../shared/compiling.ts';
import { childrenOf, itemsOf, memberOf, membersOf, sourceOf, textOf } from '../shared/data.ts';
import { toLocaleTag } from '../shared/locale-name.ts';
import { printfPlugin } from '../shared/printf/plugin.ts';
import { gotextPlugin, withoutIndexes, withSpacesOf } from './plugin.ts';
import { compileText, toFormat, type Placeholder, type Placeholders } from './text.ts';

/** One item of a file's `messages`. */
interface Item {
  locale: string;
  /** The first is the key. */
  ids: string[];
  node: DataNode;
  file: string;
}

function addLanguageOf(file: CatalogFile, context: ReadContext): string {
  const language = memberOf(file.data(), 'language');
  const tag = textOf(language);
  if (!tag) return addLocaleOf(file, context);
  const locale = toLocaleTag(tag);
  if (!locale) throw new CatalogError(`${quote(tag)} is no locale`, file.path, language!.line);
  context.addLocale(locale);
  return locale;
}

function itemsIn(file: CatalogFile, context: ReadContext): Item[] {
  const root = membersOf(file.data(), 'The file', file);
  if (!root.size && !file.locale) return [];
  if (root.size && !root.has('messages')) {
    throw new CatalogError('A gotext file keeps its messages under "messages"', file.path, 1);
  }
  const locale = addLanguageOf(file, context);
  const seen = new Set<string>();
  return itemsOf(root.get('messages'), '"messages"', file).flatMap((node) => {
    const id = memberOf(node, 'id');
    const ids = (id?.kind === 'list' ? id.items : [id]).flatMap((each) => textOf(each) || []);
    const [key] = ids;
    const place = { locale, key, file: file.path, line: node.line };
    if (!key) {
      reportSyntax(context, 'error', 'A message needs an id', place);
      return [];
    }
    if (seen.has(key)) {
      const message = `The id ${quote(key)} is repeated; the later message counts`;
      context.report({ severity: 'warning', code: 'duplicate-key', message, ...place });
    }
    seen.add(key);
    return [{ locale, ids, node, file: file.path }];
  });
}

function declaredPlaceholders({ node }: Item): Placeholders | undefined {
  const list = memberOf(node, 'placeholders');
  if (list?.kind !== 'list' || !list.items.length) return undefined;
  return new Map(
    list.items.map((item) => {
      const field = (name: string): string | undefined => textOf(memberOf(item, name));
      const format = field('string') ?? `%[${field('argNum')}]v`;
      const argument = Number(field('argNum') ?? /\[(\d+)\]\w$/.exec(format)?.[1] ?? 0);
      return [field('id') ?? '', { format, argument, type: field('underlyingType') }];
    }),
  );
}

const sourceTextOf = ({ node, ids }: Item): string =>
  textOf(memberOf(node, 'message')) ||
  textOf(memberOf(memberOf(node, 'message'), 'msg')) ||
  ids.at(-1)!;

/** Without the program that declares them, placeholders take the arguments in the source's order. */
function inferPlaceholders(item: Item): Placeholders {
  const placeholders = new Map<string, Placeholder>();
  for (const [, written] of sourceTextOf(item).matchAll(/\{([^{}]*)\}/g)) {
    const name = written!.trim();
    const argument = placeholders.size + 1;
    if (!placeholders.has(name)) placeholders.set(name, { format: `%[${argument}]v`, argument });
  }
  return placeholders;
}

/** The printf string that a Go program looks the message up by. */
function programKeyOf(item: Item, placeholders: Placeholders): string | undefined {
  try {
    return (
      textOf(memberOf(item.node, 'key')) ||
      withoutIndexes(toFormat(sourceTextOf(item), placeholders, ({ format }) => format))
    );
  } catch (error) {
    // A source text with braces of its own is only ever found by its id.
    if (error instanceof LoquoError) return undefined;
    throw error;
  }
}

/** Adds one text of an item under its key and its other names. Says whether there was such a text. */
function addItem(
  item: Item,
  field: 'translation' | 'message',
  placeholders: Placeholders,
  keys: ReadonlySet<string>,
  context: ReadContext,
): boolean {
  const { locale, node, file } = item;
  const [key, ...aliases] = item.ids as [string, ...string[]];
  const text = memberOf(node, field);
  const notes = ['meaning', 'comment'].flatMap((name) => textOf(memberOf(node, name)) || []);
  const entry = {
    locale,
    key,
    source: text ? sourceOf(text) : '',
    description: notes.join('\n') || undefined,
    file,
    line: (text ?? node).line,
    ...(field === 'message' && { isFromKey: true }),
  };
  const message = tryCompile(context, entry, (warn) => compileText(text, placeholders, warn));
  context.addEntry({ ...entry, message });
  if (message === undefined) return false;

  for (const alias of new Set([...aliases, programKeyOf(item, placeholders)])) {
    if (!alias?.trim() || keys.has(alias)) continue;
    const reference = withSpacesOf(alias, [[REFERENCE, key]]);
    context.addEntry({ ...entry, key: alias, message: reference, isImplied: true });
  }
  return true;
}

function read(files: readonly CatalogFile[], context: ReadContext): void {
  const items = files.flatMap((file) => itemsIn(file, context));
  const keys = new Set(items.map(({ ids }) => ids[0]!));
  const declared = new Map<string, Placeholders>();
  for (const item of items) {
    const placeholders = declaredPlaceholders(item);
    if (placeholders) declared.set(item.ids[0]!, placeholders);
  }

  const placeholdersOf = (item: Item): Placeholders =>
    declaredPlaceholders(item) ?? declared.get(item.ids[0]!) ?? inferPlaceholders(item);

  const { defaultLocale } = context;
  const inDefaultLocale = new Set<string>();
  for (const item of items) {
    const isTranslated = addItem(item, 'translation', placeholdersOf(item), keys, context);
    if (isTranslated && item.locale === defaultLocale) inDefaultLocale.add(item.ids[0]!);
  }
  // Every file holds the source text, so the default locale needs no translations of its own.
  const ownFirst = items.toSorted(
    (a, b) => Number(b.locale === defaultLocale) - Number(a.locale === defaultLocale),
  );
  for (const item of ownFirst) {
    if (inDefaultLocale.has(item.ids[0]!) || !memberOf(item.node, 'message')) continue;
    inDefaultLocale.add(item.ids[0]!);
    addItem({ ...item, locale: defaultLocale }, 'message', placeholdersOf(item), keys, context);
  }
}

/** The `messages.gotext.json` files of Go's `x/text`: placeholders, selects and localised printf. */
export const gotext: Format<'gotext'> = {
  name: 'gotext',
  extensions: ['json'],
  namesLocales: true,
  // The tool writes these two from the translators' files.
  includes: ({ relativePath }) => !/(^|\/)(out|extracted)\.gotext\.json$/i.test(relativePath),
  recognise(file) {
    const root = file.data();
    if (root.kind === 'map' && !root.entries.size) return 'possible';
    const messages = memberOf(root, 'messages');
    const isShaped =
      /\.gotext\.json$/i.test(file.relativePath) ||
      (messages?.kind === 'list' && childrenOf(messages).some(([, item]) => memberOf(item, 'id')));
    return isShaped && messages ? 'certain' : 'no';
  },
  read,
  plugins: { gotextPlugin, printfPlugin, numberPlugin, textPlugin },
  writing: {
    refusal: 'gotext files get their ids and placeholders from the Go program, by "gotext update"',
  },
};
