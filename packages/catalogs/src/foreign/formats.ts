/** Finds the formats that an i18next app adds in its code, without which values would show bare. */
import { outlineOf, quote, type CatalogEntry, type Diagnostic } from '@loquo/formats';

const MAX_NAMES = 10;

function ownFormatsIn({ message = '' }: CatalogEntry): string[] {
  if (typeof message === 'string') return [];
  return outlineOf(message)
    .values.flatMap(({ calls }) => calls)
    .flatMap(([name, argument]) => (name === 'i18next-format' ? (argument as string[])[0]! : []));
}

/** One warning for all that the source texts name. */
export function findOwnFormats(table: ReadonlyMap<string, CatalogEntry>): Diagnostic[] {
  const users = [...table.values()].filter((entry) => ownFormatsIn(entry).length);
  if (!users[0]) return [];
  const { file, line, locale, key } = users[0];
  const names = [...new Set(users.flatMap(ownFormatsIn))];
  const listed = names
    .slice(0, MAX_NAMES)
    .map((name) => quote(name))
    .join(', ');
  const others = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  const message = `Values go through formats that the app's code has to define: ${listed}${others}. Give each in "functions", and set "format" to 'i18next' to end this warning`;
  return [{ severity: 'warning', code: 'unknown-syntax', message, file, line, locale, key }];
}
