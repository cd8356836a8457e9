/** Nested texts as i18n-js reads them, where a group of CLDR forms is also a plural on `count`. */
import { CHOICE, type Case, type Message } from '@loquo/core';
import type { DataFile } from '../contract/file.ts';
import type { CatalogEntry, ReadContext } from '../contract/reading.ts';
import { quote, tryCompile, type Warn } from '../shared/compiling.ts';
import { textOf } from '../shared/data.ts';
import { parsePlaceholders } from '../shared/percent-placeholders.ts';
import { PLURAL_CATEGORIES, pluralFactsOf } from '../shared/plural-rules.ts';
import { forEachLeaf, repeatReporter } from '../shared/tree.ts';

/** The part of a file that holds one locale's messages. */
export interface Section extends DataFile {
  locale: string;
  keyPrefix: string;
}

type Table = Map<string, CatalogEntry>;

const PLACEHOLDER = /(?:%\{|\{\{)([^{}\n]*)\}\}?/;
const RUBY_FORMAT = /%<\w+>[\d.]*[a-z]/;
const FORM = /^(.+)\.(zero|one|two|few|many|other)$/s;

/** A call reaches `inbox.one` by `inbox` too. */
export const callNamesOf = (key: string): string[] => [...new Set([key, key.replace(FORM, '$1')])];

function parseText(text: string, warn: Warn): Message {
  const [format] = RUBY_FORMAT.exec(text) ?? [];
  if (format) warn(`Only Ruby fills in ${quote(format)}; as in i18n-js, it stays as written`);
  return parsePlaceholders(text, PLACEHOLDER);
}

/** Where a group has other members, one named `other` or `one` is just another of them. */
function findPlurals(tables: Iterable<Table>): Set<string> {
  const formsByKey = new Map<string, Set<string>>();
  const groups = new Set<string>();
  for (const table of tables) {
    for (const key of table.keys()) {
      const [, parent, form] = FORM.exec(key) ?? [];
      if (parent) formsByKey.set(parent, (formsByKey.get(parent) ?? new Set<string>()).add(form!));
      const inner = parent ?? key;
      groups.add(inner.slice(0, Math.max(inner.lastIndexOf('.'), 0)));
    }
  }
  const isPlural = ([key, forms]: [string, Set<string>]): boolean =>
    forms.has('other') && (forms.size > 1 || !groups.has(key));
  return new Set([...formsByKey].filter(isPlural).map(([key]) => key));
}

function composePlural(
  forms: Table,
  locale: string,
  hasOwnRules: boolean,
  isTranslation: boolean,
): Message | undefined {
  const categories = pluralFactsOf(locale)?.categories;
  const cases: Case[] = [];
  for (const category of PLURAL_CATEGORIES) {
    const message = forms.get(category)?.message;
    if (message === undefined) continue;
    // `zero` serves the number 0 in every language.
    if (category === 'zero') cases.push([0, message]);
    if (category === 'other') cases.push([true, message]);
    else if (!hasOwnRules) cases.push(...(category === 'one' ? [[1, message] as Case] : []));
    else if (category !== 'zero' || categories?.includes('zero')) cases.push([category, message]);
  }
  if (!cases.length) return undefined;
  // Translators add forms to a source text that has none, whose callers may give no count.
  const other = forms.get('other');
  if (isTranslation && other?.message !== undefined && !other.source.includes('{count}'))
    cases.unshift([null, other.message]);
  return [hasOwnRules ? [CHOICE, 'count', cases, 'cardinal'] : [CHOICE, 'count', cases]];
}

function addPlurals(
  table: Table,
  plurals: ReadonlySet<string>,
  locale: string,
  isTranslation: boolean,
): void {
  const families = new Map<string, Table>();
  // i18n-js counts as English does, until the app registers a rule. These forms show that it has.
  let hasOwnRules = false;
  for (const entry of table.values()) {
    const [, key = '', form = ''] = FORM.exec(entry.key) ?? [];
    if (!plurals.has(key) || table.get(key)?.message !== undefined) continue;
    entry.formOf = key;
    families.set(key, (families.get(key) ?? new Map()).set(form, entry));
    hasOwnRules ||=
      /two|few|many/.test(form) &&
      entry.message !== undefined &&
      (pluralFactsOf(locale)?.categories.includes(form) ?? true);
  }
  for (const [key, forms] of families) {
    const { file, line, source, path } = forms.get('other') ?? [...forms.values()][0]!;
    const message = composePlural(forms, locale, hasOwnRules, isTranslation);
    table.set(key, { locale, key, file, line, source, path: path?.slice(0, -1), message });
  }
}

export function readSections(sections: readonly Section[], context: ReadContext): void {
  const tables = new Map<string, Table>();
  const reportRepeat = repeatReporter(sections, context);
  for (const section of sections) {
    const { locale, keyPrefix, path: file } = section;
    const table: Table = tables.get(locale) ?? new Map();
    tables.set(locale, table);
    context.addLocale(locale);
    forEachLeaf(section, (node, name, path) => {
      const text = textOf(node);
      const key = keyPrefix + name;
      const entry = { locale, key, source: text ?? '', file, line: node.line, path };
      const message = tryCompile(context, entry, (warn) => text && parseText(text, warn));
      const earlier = table.get(key);
      reportRepeat(entry, earlier);
      if (message !== undefined || !earlier) table.set(key, { ...entry, message });
    });
  }

  const plurals = findPlurals(tables.values());
  for (const [locale, table] of tables) {
    addPlurals(table, plurals, locale, locale !== context.defaultLocale);
    for (const entry of table.values()) context.addEntry(entry);
  }
}
