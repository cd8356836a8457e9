import type { CatalogFile } from '../contract/file.ts';
import type { CatalogEntry, ReadContext } from '../contract/reading.ts';
import { quote, reportSyntax } from '../shared/compiling.ts';

/** Reads the `[section]` and `key=value` lines of a `.cfg` file. */
export function readCfg(
  file: CatalogFile,
  locale: string,
  context: ReadContext,
): Omit<CatalogEntry, 'message'>[] {
  const entries = new Map<string, Omit<CatalogEntry, 'message'>>();
  const sections = new Set<string>();
  let prefix = '';

  for (const [index, indented] of file.text().split('\n').entries()) {
    const text = indented.trimStart();
    if (!text || text[0] === '#' || text[0] === ';') continue;
    const place = { locale, file: file.path, line: index + 1 };
    const reportRepeat = (message: string, key?: string): void =>
      context.report({ severity: 'warning', code: 'duplicate-key', message, ...place, key });

    const section = /^\[([^\]]*)\]\s*$/.exec(text)?.[1];
    if (section !== undefined) {
      if (sections.has(section)) reportRepeat(`The section ${quote(section)} is repeated`);
      sections.add(section);
      prefix = section && `${section}.`;
      continue;
    }
    const equals = text.indexOf('=');
    if (equals < 1) {
      reportSyntax(context, 'error', `${quote(text)} is not [section] or key=value`, place);
      continue;
    }
    const key = prefix + text.slice(0, equals);
    if (/\s$/.test(key)) {
      reportSyntax(context, 'warning', 'The space before "=" is part of the key', {
        ...place,
        key,
      });
    }
    if (entries.has(key)) reportRepeat(`${quote(key)} is repeated; the later value counts`, key);
    entries.set(key, { ...place, key, source: text.slice(equals + 1) });
  }
  return [...entries.values()];
}
