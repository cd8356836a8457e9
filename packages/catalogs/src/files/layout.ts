/** What the path of a file says: its locale, and a prefix for its keys. */
import { LoquoError } from '@loquo/core';
import { readLocaleName, toLocaleTag } from '@loquo/formats';

export interface Placement {
  locale: string;
  prefix: string | undefined;
}

/** A placement, with the folders above the locale, which are a prefix only where files differ in them. */
interface Reading {
  locale: string;
  above: string[];
  below: string[];
  /** Whether the file's own name gives the locale, and no folder's. */
  isInName: boolean;
  /** From the surest: a whole name, a name that may be a word, the end of a longer name or a long code. */
  doubt: 0 | 1 | 2;
}

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

/** The ways to read a path, the likeliest first. */
function readPath(path: string): Reading[] {
  const names = path.replace(/\.[^./]+$/, '').split('/');
  const readings: Reading[] = [];
  function consider(name: string, index: number, leastDoubt: 0 | 2): void {
    const found = readLocaleName(name);
    if (!found || (leastDoubt && !found.isSure)) return;
    // What lies in a folder named "locale" is one, whatever else it might be.
    const isSure = found.isSure || /^locales?$/i.test(names[index - 1] ?? '');
    readings.push({
      locale: found.tag,
      above: names.slice(0, index),
      below: names.slice(index + 1).filter((other) => other !== 'LC_MESSAGES'),
      isInName: index === names.length - 1,
      doubt: leastDoubt || (isSure ? 0 : found.isLongCode ? 2 : 1),
    });
  }

  const container = names.findLastIndex(
    (name, at) => at < names.length - 1 && /^locales?$/i.test(name),
  );
  if (container >= 0) consider(names[container + 1]!, container + 1, 0);
  names.forEach((name, index) => consider(name, index, 0));
  const stem = names.at(-1)!;
  const last = names.length - 1;
  const afterDot = stem.slice(stem.lastIndexOf('.') + 1);
  if (readLocaleName(afterDot)?.isSure) consider(afterDot, last, 0);
  for (const { index } of stem.matchAll(/[-_]/g)) consider(stem.slice(index + 1), last, 2);
  return readings.sort((a, b) => a.doubt - b.doubt);
}

const isEnglish = ({ locale }: Reading): boolean => /^en\b/.test(locale);
const folderOf = ({ above, locale }: Reading): string => [...above, locale].join('/');
const inNameOf = (readings: Reading[]): Reading | undefined =>
  readings.find(({ isInName, doubt }) => isInName && !doubt);

/**
 * Picks a reading for each path. `hr/en.json` may be a Croatian file named "en", or the English file
 * of a folder named "hr", and the other files show which.
 */
function chooseReadings(all: Reading[][]): (Reading | undefined)[] {
  const localeFolders = new Set<string>();
  const prefixFolders = new Set<string>();
  let namesInFolders = 0;
  for (const readings of all) {
    const [[first], inName] = [readings, inNameOf(readings)];
    if (!first) continue;
    if (first.isInName) namesInFolders += Number(first.above.length > 0 && !first.doubt);
    else if (!inName) localeFolders.add(folderOf(first));
    else if (isEnglish(inName) && !isEnglish(first)) prefixFolders.add(folderOf(first));
  }
  return all.map((readings) => {
    const [first] = readings;
    if (!first || first.isInName) return first;
    const folder = folderOf(first);
    const isPrefix =
      !localeFolders.has(folder) &&
      (prefixFolders.has(folder) || namesInFolders > localeFolders.size);
    return isPrefix ? inNameOf(readings) : first;
  });
}

/** The name of `de/de.json` or `de/app.de.json` without its locale, which would give each language other keys. */
function withoutOwnLocale({ locale, below }: Reading): string[] | undefined {
  const name = below.at(-1) ?? '';
  const starts = [0, ...[...name.matchAll(/[-_.]/g)].map(({ index }) => index + 1)];
  const start = starts.find((at) => readLocaleName(name.slice(at))?.tag === locale);
  if (start === undefined) return undefined;
  return [...below.slice(0, -1), ...(start ? [name.slice(0, start - 1)] : [])];
}

/** Places the files of one folder: `de.json`, `app.de.json`, `de/common.json`, `common/de.json`. */
export function placeByConvention(paths: readonly string[]): (Placement | undefined)[] {
  let readings = chooseReadings(paths.map(readPath));
  // `messages_de.json` is a catalog among its like, and `user-id.json` beside `de.json` is none.
  if (readings.some((reading) => reading?.doubt === 0))
    readings = readings.map((reading) => (reading?.doubt === 2 ? undefined : reading));

  const placed = readings.filter((reading) => reading !== undefined);
  const inFolders = placed.filter(({ isInName }) => !isInName);
  if (inFolders.every(withoutOwnLocale))
    for (const reading of inFolders) reading.below = withoutOwnLocale(reading)!;
  const differing = placed[0]?.above.findIndex((name, at) =>
    placed.some(({ above }) => above[at] !== name),
  );
  const shared = differing === -1 ? placed[0]!.above.length : differing;
  return readings.map(
    (reading) =>
      reading && {
        locale: reading.locale,
        prefix: [...reading.above.slice(shared), ...reading.below].join('/') || undefined,
      },
  );
}

/** The `pattern` that takes a locale and a prefix from a name that has both: `en.shop.json`, `shop_de.json`. */
export function prefixPatternOf(path: string): string | undefined {
  const [, folders, stem = '', ending] = /^(.*\/)?(.*)(\.[^.]+)$/.exec(path) ?? [];
  if (readLocaleName(stem)) return undefined;
  const isLocale = (name: string): boolean => readLocaleName(name)?.isSure ?? false;
  const marks = [...stem.matchAll(/[-_.]/g)];
  const before = marks.find(({ index }) => isLocale(stem.slice(index + 1)));
  const after = marks.findLast(({ index }) => isLocale(stem.slice(0, index)));
  const name = before ? `{prefix}${before[0]}{locale}` : after && `{locale}${after[0]}{prefix}`;
  return name && `${folders ? '**/' : ''}${name}${ending}`;
}

const PATTERN_PARTS = new Map([
  ['{locale}', '(?<locale>[a-z]{2,3}(?:[-_@][a-z\\d]+)*?)'],
  ['{prefix}', '(?<prefix>.+?)'],
  ['**/', '(?:.*/)?'],
  ['*', '[^/]*'],
]);

/** Compiles the `pattern` option to a function that places a path, or says `undefined` to skip it. */
export function compilePattern(pattern: string): (path: string) => Partial<Placement> | undefined {
  const parts: string[] = pattern.replace(/^\.\//, '').match(/\{\w*\}|\*\*\/|[^]/g) ?? [];
  const source = parts.map((part, index) => {
    const known = PATTERN_PARTS.get(part);
    if (part.length > 1 && part[0] === '{' && (!known || parts.indexOf(part) < index))
      throw new LoquoError(
        'config',
        `The pattern "${pattern}" may hold {locale} and {prefix}, once each`,
      );
    return known ?? part.replace(/[^\w/]/, '\\$&');
  });
  const expression = new RegExp(`^${source.join('')}$`, 'i');
  return (path) => {
    const match = expression.exec(path);
    const { locale: name, prefix } = match?.groups ?? {};
    const locale = name && (readLocaleName(name)?.tag ?? toLocaleTag(name));
    return match && (locale || !name) ? { locale, prefix } : undefined;
  };
}
