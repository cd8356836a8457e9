/**
 * Which locale is the default, for `loadCatalogs` and so for every command and plugin.
 *
 *   named  the files       the default
 *   -      en, de          en
 *   -      en-US, en-GB    en-US, which is the same locale as `en`
 *   -      en-GB, de       en-GB; but en where keys are the source texts, and need no file
 *   en     en-US, de       en-US, which tools remark on
 *   fr     en, de          fr, with a warning
 */
import { findLocale, lineageOf, parseLocale } from '@loquo/core';
import { areKeysTexts, sourceLocaleOf, type Diagnostic } from '@loquo/formats';
import type { Reading } from './read.ts';

const USUAL = 'en';

function isSameLocale(a: string, b: string): boolean {
  const [first, second] = [parseLocale(a)!, parseLocale(b)!];
  return first.written === second.written && first.region === second.region;
}

/** From the paths alone, which is nearly always enough. */
export function guessDefaultLocale(
  named: string | undefined,
  fileLocales: readonly string[],
): string {
  const wanted = named ?? USUAL;
  if (lineageOf(wanted, fileLocales).some((locale) => fileLocales.includes(locale))) return wanted;
  const closest = findLocale([wanted], fileLocales);
  return closest && isSameLocale(closest, wanted) ? closest : wanted;
}

const filledLocalesOf = ({ tables }: Reading): string[] =>
  [...tables].flatMap(([locale, table]) => (table.size ? locale : []));

function lacksSource({ tables, defaultLocale, groups, plugins }: Reading): boolean {
  const source = tables.get(sourceLocaleOf(tables, defaultLocale))!;
  if ([...source.values()].some(({ isImplied }) => !isImplied)) return false;
  const keys = [...tables.values()].flatMap((table) => [...table.keys()]);
  const formats = groups.map(({ format }) => format);
  return (
    keys.length > 0 && !areKeysTexts({ formats, plugins: [...plugins], keys, hasSourceFile: true })
  );
}

/** The locale to take the place of a default that turned out to have no messages. */
export function findStandIn(named: string | undefined, reading: Reading): string | undefined {
  if (!lacksSource(reading)) return undefined;
  const closest = findLocale([named ?? USUAL], filledLocalesOf(reading));
  return closest && (!named || isSameLocale(closest, named)) ? closest : undefined;
}

/** `isProject` says that these are all of an app's catalogs. Else one language may be loaded to join others. */
export function checkDefaultLocale(
  named: string | undefined,
  reading: Reading,
  isProject: boolean,
): Diagnostic[] {
  const { defaultLocale, groups, tables } = reading;
  const files = groups.flatMap((group) => group.files);
  const file = (files.find(({ locale }) => locale === defaultLocale) ?? files[0])?.path ?? '';
  const warn = (code: string, message: string): Diagnostic[] => [
    { severity: 'warning', code, message, file, line: 1 },
  ];
  if (lacksSource(reading)) {
    const others = [...tables.keys()].filter((locale) =>
      [...tables.get(locale)!.values()].some(({ message }) => message),
    );
    if (!isProject && !named && others.length < 2) return [];
    const listed = others.slice(0, 8).join(', ') + (others.length > 8 ? ', …' : '');
    return warn(
      'no-source',
      `The default locale, ${defaultLocale}, has no messages. Add them, or set "defaultLocale" (--default-locale) to one that has: ${listed}`,
    );
  }
  if (!isProject || !named || named === defaultLocale) return [];
  return warn(
    'default-locale',
    `The default locale, ${named}, has no messages, so ${defaultLocale} takes its place. Set "defaultLocale" to ${defaultLocale}`,
  );
}
