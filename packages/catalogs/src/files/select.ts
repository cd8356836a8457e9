/** Picks the files of a source that may be catalogs, by their paths alone. */
import { CatalogError, readLocaleName } from '@loquo/formats';
import {
  compilePattern,
  extensionOf,
  placeByConvention,
  prefixPatternOf,
  type Placement,
} from './layout.ts';
import type { FoundFile, Source } from './source.ts';

export type PlacedFile = FoundFile & Partial<Placement> & { prefixPattern?: string };

export const OWN_READER =
  'For another format, give the "format" option of loadCatalogs a reader of your own';

export const listExtensions = (extensions: Iterable<string>): string =>
  [...extensions].map((name) => `.${name}`).join(', ');

export interface Selection {
  extensions: readonly string[];
  pattern: string | undefined;
  /** The locale of a single file, and of those in a folder whose paths name none. */
  locale: string | undefined;
}

const isZip = ({ relativePath }: FoundFile): boolean => extensionOf(relativePath) === 'zip';
const isInMod = (path: string): boolean => /(^|\/)locale\/[^/]+\/[^/]+\.cfg$/i.test(path);

async function listZip(zip: FoundFile, isWanted: (path: string) => boolean): Promise<FoundFile[]> {
  return (await import('./zip.ts')).listZip(zip, isWanted);
}

function place(files: FoundFile[], source: Source, { pattern, locale }: Selection): PlacedFile[] {
  if (pattern !== undefined) {
    const match = compilePattern(pattern);
    return files.flatMap((file) => {
      const placement = match(file.relativePath);
      return placement ? { ...file, ...placement, locale: placement.locale ?? locale } : [];
    });
  }
  const paths = files.map(({ relativePath }) => relativePath);
  let placements = placeByConvention(paths);
  const { folderName = '', isFile } = source;
  if (isFile && locale) return files.map((file, at) => ({ ...file, ...placements[at], locale }));

  const isNamed = (path: string, at: number): boolean =>
    Boolean(placements[at]) && readLocaleName(path.split(/[./]/)[0]!)?.isSure !== false;
  if (!locale && readLocaleName(folderName)?.isSure && !paths.some(isNamed))
    placements = placeByConvention(paths.map((path) => `${folderName}/${path}`));
  return files.map((file, at) => ({
    ...file,
    locale,
    ...placements[at],
    prefixPattern: prefixPatternOf(file.relativePath),
  }));
}

/** The files of the Factorio mods in a folder, zipped or not, mod after mod. */
async function listMods(files: FoundFile[]): Promise<FoundFile[]> {
  const lists: FoundFile[][] = [];
  for (const file of files) {
    if (isInMod(file.relativePath)) lists.push([file]);
    else if (isZip(file) && !file.relativePath.includes('/'))
      lists.push(await listZip(file, isInMod));
  }
  return lists.flat();
}

export async function selectFiles(source: Source, selection: Selection): Promise<PlacedFile[]> {
  const { extensions, pattern } = selection;
  const isReadable = (path: string): boolean => extensions.includes(extensionOf(path));
  const [only] = source.isFile ? source.files : [];
  const mayBeMods = pattern === undefined && extensions.includes('cfg');

  if (only && isZip(only)) {
    const inMod = mayBeMods ? await listZip(only, isInMod) : [];
    const files = inMod.length ? inMod : await listZip(only, isReadable);
    return place(files, { path: source.path, files, isFile: false }, selection);
  }
  if (only && !isReadable(only.relativePath)) {
    const problem = `A catalog's name ends in ${listExtensions(extensions)}. ${OWN_READER}`;
    throw new CatalogError(problem, only.path, undefined, 'config');
  }

  const loose = place(
    source.files.filter(({ relativePath }) => isReadable(relativePath)),
    source,
    selection,
  );
  // Beside other catalogs, a zip is a stray file. In a mod, all but its locale folder is.
  const isModFolder =
    loose.some(({ relativePath }) => isInMod(relativePath)) || !loose.some(({ locale }) => locale);
  const inMods = mayBeMods && isModFolder ? await listMods(source.files) : [];
  return inMods.length ? place(inMods, source, selection) : loose;
}
