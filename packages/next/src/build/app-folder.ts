/** Next's conventions for the files of `app`. */
import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { basename, join } from 'node:path';
import { isParameter, segmentsOf } from '../routing/translate-path.ts';

export const LOCALE_FOLDER = '[locale]';

/** The files whose default export Next renders inside the layouts above them. */
export const ROUTE_FILES = [
  'layout',
  'template',
  'page',
  'default',
  'loading',
  'error',
  'not-found',
  'forbidden',
  'unauthorized',
];

export const entriesOf = (folder: string): Dirent[] =>
  existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];

/** A group or a slot adds nothing to a path. */
const isPathless = (name: string): boolean => /^(\(.*\)|@.*)$/.test(name);

const foldersOf = (folder: string): string[] =>
  entriesOf(folder)
    .filter((entry) => !entry.isFile() && !/^[_.]/.test(entry.name))
    .map(({ name }) => join(folder, name));

/** The folders that make the next segment of a path. */
const segmentsIn = (folder: string): string[] =>
  foldersOf(folder).flatMap((inner) => (isPathless(basename(inner)) ? segmentsIn(inner) : inner));

const hasInterception = (folder: string): boolean =>
  basename(folder).startsWith('(.') || foldersOf(folder).some(hasInterception);

export class AppFolder {
  readonly path: string;
  readonly #pages: string;
  readonly #public: string;
  readonly #extensions: readonly string[];

  constructor(root: string, pageExtensions: readonly string[]) {
    const find = (name: string): string =>
      join(root, existsSync(join(root, name)) ? '' : 'src', name);
    this.path = find('app');
    this.#pages = find('pages');
    this.#public = join(root, 'public');
    this.#extensions = pageExtensions;
  }

  /** A folder's file of a kind, such as its `layout`. */
  fileIn(folder: string, kind: string): string | undefined {
    return this.#extensions.map((ending) => join(folder, `${kind}.${ending}`)).find(existsSync);
  }

  /** The layouts of a folder and of those above it, outermost first. */
  layoutsOver(folder: string): string[] {
    if (!folder.startsWith(this.path)) return [];
    const own = this.fileIn(folder, 'layout');
    return [...this.layoutsOver(join(folder, '..')), ...(own ? [own] : [])];
  }

  /** The route files in and below a folder, but for the folders whose layout `stopsAt`. */
  routeFilesUnder(folder: string, stopsAt: (layout: string) => boolean): string[] {
    const below = foldersOf(folder).filter((inner) => {
      const layout = this.fileIn(inner, 'layout');
      return !layout || !stopsAt(layout);
    });
    return [
      ...ROUTE_FILES.flatMap((kind) => this.fileIn(folder, kind) ?? []),
      ...below.flatMap((inner) => this.routeFilesUnder(inner, stopsAt)),
    ];
  }

  get #localeFolders(): string[] {
    return segmentsIn(this.path).filter((folder) => basename(folder) === LOCALE_FOLDER);
  }

  /** The first segments of the routes that have a locale. */
  get sections(): string[] {
    const names = this.#localeFolders.flatMap(segmentsIn).map((folder) => basename(folder));
    return [...new Set(names.filter((name) => !/^[[(]/.test(name)))];
  }

  /** The first segments of the other routes. A generated image, as from `icon.tsx`, is one too, and so is a public file without an ending. */
  get outside(): string[] {
    const stemsIn = (folder: string): string[] =>
      entriesOf(folder).map(({ name }) => name.replace(/\..*/, ''));
    const names = [
      ...segmentsIn(this.path).map((folder) => basename(folder)),
      ...stemsIn(this.path).filter((stem) => /^((apple-)?icon|\w+-image)\d?$/.test(stem)),
      ...stemsIn(this.#pages).filter((stem) => stem !== 'index'),
      ...entriesOf(this.#public).flatMap((entry) =>
        entry.isFile() && !entry.name.includes('.') ? entry.name : [],
      ),
    ];
    return [...new Set(names.filter((name) => /^[^[_]/.test(name)))];
  }

  get intercepts(): boolean {
    return this.#localeFolders.some(hasInterception);
  }

  /** Whether a route such as `/teas/[name]` has a folder, or one with a parameter takes it. */
  hasFolderFor(route: string): boolean {
    const leadsOn = (folder: string, [first, ...rest]: string[]): boolean =>
      first === undefined ||
      segmentsIn(folder).some((inner) => {
        const name = basename(inner);
        return (
          name.includes('[...') || ((name === first || isParameter(name)) && leadsOn(inner, rest))
        );
      });
    return this.#localeFolders.some((folder) => leadsOn(folder, segmentsOf(route)));
  }

  /** Why Next would not take the locale for a root parameter. */
  get obstacle(): string | undefined {
    if (!this.#localeFolders.length)
      return `Put the app's layout and pages in a folder named app/${LOCALE_FOLDER}`;
    const [above] = this.#localeFolders.flatMap((folder) => this.layoutsOver(join(folder, '..')));
    const shown = above && join('app', above.slice(this.path.length));
    return (
      shown &&
      `Move ${shown} into ${LOCALE_FOLDER}: below another layout, Next does not tell components the locale`
    );
  }
}
