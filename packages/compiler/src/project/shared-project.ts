/**
 * The project of a webpack-style loader. A loader runs once for each module, perhaps in several
 * processes, and is told of no changes, so each run compares the files with those last read.
 */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OUTPUT_FOLDERS, SCRIPT } from '../scan/source-files.ts';
import type { LoquoOptions } from './options.ts';
import { openProject, type Project } from './project.ts';

/** The arguments of `openProject`. */
export interface Opening {
  options: LoquoOptions;
  root: string;
  owner: string;
  ownNames?: readonly string[];
}

interface Reading {
  project: Project;
  /** By file: its time and size. */
  stamps: Map<string, string>;
}

const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

const childrenOf = (folder: string): string[] =>
  readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules');

/** A package's root holds the bundler's own output too, which must not count as a change. */
function sourcesAt(path: string): string[] {
  if (!existsSync(join(path, 'package.json'))) return [path];
  return childrenOf(path)
    .filter((name) => name !== 'public' && !OUTPUT_FOLDERS.has(name))
    .map((name) => join(path, name))
    .filter((child) => isFolder(child) || SCRIPT.test(child));
}

const inputsOf = (project: Project): string[] => [
  ...project.watched,
  ...project.sourcePaths.flatMap(sourcesAt),
];

function stampsOf(project: Project): Reading['stamps'] {
  const stamps: Reading['stamps'] = new Map();
  const folders = new Set<number>();
  function add(path: string): void {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isFile()) stamps.set(path, `${found.mtimeMs} ${found.size}`);
    // A link may lead back to a folder above it.
    if (!found?.isDirectory() || folders.has(found.ino)) return;
    if (found.ino) folders.add(found.ino);
    for (const name of childrenOf(path)) add(join(path, name));
  }
  inputsOf(project).forEach(add);
  return stamps;
}

async function open({ options, root, owner, ownNames }: Opening): Promise<Reading> {
  const project = await openProject(options, root, owner, ownNames);
  const stamps = stampsOf(project);
  await project.read();
  return { project, stamps };
}

async function refresh({ project, stamps: before }: Reading, opening: Opening): Promise<Reading> {
  const stamps = stampsOf(project);
  const changed = [...new Set([...before.keys(), ...stamps.keys()])].filter(
    (file) => before.get(file) !== stamps.get(file),
  );
  if (changed.includes(project.settings.config.file!)) return open(opening);
  const affected = new Set(changed.flatMap((file) => project.affectedBy(file)));
  if (!affected.size) return { project, stamps };
  await project.read([...affected]);
  // Turbopack looks at a loader's files once it has returned, so it would miss an edit made meanwhile.
  return refresh({ project, stamps }, opening);
}

const readings = new Map<string, Promise<Reading>>();

/** The project for these options, read. With `isWatching`, what has changed since is read again. */
export async function sharedProject(
  opening: Opening,
  { isWatching }: { isWatching: boolean },
): Promise<Project> {
  const key = JSON.stringify(opening);
  const reading =
    readings.get(key)?.then(
      (last) => (isWatching ? refresh(last, opening) : last),
      () => open(opening),
    ) ?? open(opening);
  readings.set(key, reading);
  return (await reading).project;
}

/** Has a loader run again when the config, a catalog, or the code with its default texts changes. */
export function dependOn(
  loader: Record<'addDependency' | 'addContextDependency', (path: string) => void>,
  project: Project,
): void {
  for (const path of inputsOf(project)) {
    if (isFolder(path)) loader.addContextDependency(path);
    else loader.addDependency(path);
  }
}
