/** Lists the files behind a path, on disk or in memory, without reading them. */
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { CatalogError, checkSize } from '@loquo/formats';
import { extensionOf } from './layout.ts';

export interface FoundFile {
  path: string;
  /** Below the folder or zip, with `/` between names. */
  relativePath: string;
  read: () => Promise<Uint8Array>;
}

/** One of the paths that were given. */
export interface Source {
  path: string;
  /** In path order. */
  files: FoundFile[];
  /** Whether the path is that of the one file, which is then no stray. */
  isFile: boolean;
  /** The name of the folder that holds the files, which may be their locale. */
  folderName?: string;
  /** The folders in it that hold nothing. */
  emptyFolders?: string[];
}

/** Hidden files, editors' lock files, and folders that tools fill. */
export function isIgnored(relativePath: string): boolean {
  return /(^|\/)([.~#]|(node_modules|__MACOSX)(\/|$))/.test(relativePath);
}

export function inPathOrder(files: FoundFile[]): FoundFile[] {
  return files.sort((a, b) => (a.relativePath < b.relativePath ? -1 : 1));
}

async function naming<Result>(path: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'No such file or folder' : `Cannot be read: ${message}`;
    throw new CatalogError(problem, path, undefined, 'config');
  }
}

function fileOnDisk(path: string, relativePath: string): FoundFile {
  async function read(): Promise<Uint8Array> {
    // A mod's zip holds its graphics too, so the limit is on what comes out of it.
    if (extensionOf(relativePath) !== 'zip') checkSize((await naming(path, stat(path))).size, path);
    return naming(path, readFile(path));
  }
  return { path, relativePath, read };
}

async function listFolder(root: string): Promise<Pick<Source, 'files' | 'emptyFolders'>> {
  const emptyFolders: string[] = [];
  const files: FoundFile[] = [];
  async function visit(folder: string, prefix: string, ancestors: string[]): Promise<void> {
    const real = await naming(folder, realpath(folder));
    // A link may lead back to a folder that holds it.
    if (ancestors.some((ancestor) => join(ancestor, '/').startsWith(join(real, '/')))) return;
    const all = await naming(folder, readdir(folder, { withFileTypes: true }));
    const entries = all.filter(({ name }) => !isIgnored(name));
    if (prefix && !entries.length) emptyFolders.push(folder);
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (target?.isDirectory()) await visit(path, `${prefix}${entry.name}/`, [...ancestors, real]);
      // A broken link is listed, so that it is an error if its name is a catalog's.
      else if (!target || target.isFile()) files.push(fileOnDisk(path, prefix + entry.name));
    }
  }
  await visit(root, '', []);
  return { files: inPathOrder(files), emptyFolders };
}

function nameOf(folder: string): string {
  return basename(basename(folder) === 'LC_MESSAGES' ? dirname(folder) : folder);
}

export async function sourceOnDisk(path: string): Promise<Source> {
  const stats = await naming(path, stat(path));
  if (stats.isDirectory())
    return {
      path,
      ...(await listFolder(path)),
      isFile: false,
      folderName: nameOf(resolve(path)),
    };
  if (!stats.isFile()) throw new CatalogError('Not a file or folder', path, undefined, 'config');
  const files = [fileOnDisk(path, basename(path))];
  return { path, files, isFile: true, folderName: nameOf(dirname(resolve(path))) };
}

export function sourceInMemory(contents: Readonly<Record<string, string | Uint8Array>>): Source {
  const files = Object.entries(contents).map(([path, content]): FoundFile => {
    const relativePath = path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '');
    async function read(): Promise<Uint8Array> {
      if (typeof content !== 'string' && !ArrayBuffer.isView(content))
        throw new CatalogError('The content must be a string or bytes', path, undefined, 'config');
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      if (extensionOf(relativePath) !== 'zip') checkSize(bytes.length, path);
      return bytes;
    }
    return { path, relativePath, read };
  });
  const listed = inPathOrder(files.filter(({ relativePath }) => !isIgnored(relativePath)));
  const isFile = listed.length === 1;
  return { path: isFile ? listed[0]!.path : 'The given files', files: listed, isFile };
}
