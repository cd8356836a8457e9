/** Finds the maps that another library takes for one message, and that were read as groups of several. */
import type { CatalogEntry, Diagnostic } from '@loquo/formats';

/** Where translation platforms and extractors keep a message's text, and what they put beside it. */
const TEXT_FIELD = /^(message|messageformat|string|translation|text|value)$/;
const OTHER_FIELD =
  /^(description|(developer_)?comment|context|notes?|meaning|type|style|origin|placeholders)$/;

const fieldOf = ({ path = [] }: CatalogEntry): string => (path.length > 1 ? path.at(-1)! : '');

export function findForeignStructure(table: ReadonlyMap<string, CatalogEntry>): Diagnostic[] {
  const entries = [...table.values()].filter(({ isImplied }) => !isImplied);
  const warn = ({ file, line, locale, key }: CatalogEntry, message: string): Diagnostic[] => [
    { severity: 'warning', code: 'unknown-structure', message, file, line, locale, key },
  ];

  const texts = entries.filter((entry) => TEXT_FIELD.test(fieldOf(entry)));
  const fieldCount =
    texts.length + entries.filter((entry) => OTHER_FIELD.test(fieldOf(entry))).length;
  if (texts[0] && fieldCount > 1 && fieldCount >= entries.length * 0.9) {
    const field = fieldOf(texts[0]);
    const orFormat =
      field === 'message' ? `. For a browser extension, set "format" to 'webextension'` : '';
    return warn(
      texts[0],
      `Each message looks like a map with its text in "${field}". Such maps are read as groups, so the keys end in ".${field}". Export the texts alone, or under "defaultMessage"${orFormat}`,
    );
  }

  const plurals = entries.filter(
    (entry) =>
      fieldOf(entry) === 'other' &&
      /(\{\s*|%\()(count|n)\b/.test(entry.source) &&
      table.has(entry.key.replace(/other$/, 'one')),
  );
  if (!plurals[0]) return [];
  const others = plurals.length > 1 ? `, here and in ${plurals.length - 1} more` : '';
  return warn(
    plurals[0],
    `"one" and "other" look like the forms of a plural. This format reads them as two keys, and no count chooses between them${others}`,
  );
}
