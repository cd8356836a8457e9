import { build, type BuildOptions } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { textsOf } from './messages.ts';
import { HOME, sourcePath, workFolder } from './paths.ts';
import { PRODUCTION } from './production.ts';
import { nameOf, type Catalogs, type Setup } from './setups.ts';
import type { Locale, Mix } from './workload.ts';

export interface Bundle {
  /** The path of the entry point. */
  path: string;
  /** The code of all its chunks. */
  code: string;
}

interface Job extends Pick<BuildOptions, 'external' | 'format' | 'globalName' | 'splitting'> {
  /** A path under `src`. */
  entry: string;
  catalogs: Catalogs;
  eager?: boolean;
}

export function catalogsOf(mix: Mix, ...locales: Locale[]): Catalogs {
  return Object.fromEntries(locales.map((locale) => [locale, textsOf(mix, locale)]));
}

/**
 * Bundles `entry` with one set-up. Each contestant thus has its own copy of React and of the timing
 * loop, and what the engine learns from one cannot slow another.
 */
export async function bundle(setup: Setup, job: Job): Promise<Bundle> {
  const { entry, catalogs, eager = false, ...options } = job;
  const keyCount = Object.keys(Object.values(catalogs)[0]!).length;
  const folder = workFolder(entry, `${nameOf(setup)} ${keyCount}`);
  const catalogFolder = join(folder, 'catalogs');
  mkdirSync(catalogFolder);
  await setup.writeCatalogs(catalogFolder, catalogs, eager);

  await build({
    ...PRODUCTION,
    ...options,
    absWorkingDir: HOME,
    entryPoints: { index: sourcePath(entry) },
    outdir: folder,
    sourcemap: 'external',
    define: { ...PRODUCTION.define, ...setup.define },
    alias: {
      ...setup.alias,
      // Two peers ship this stand-in for React 17, which cannot be bundled with React left out.
      'use-sync-external-store/shim': 'react',
      'use-sync-external-store/shim/index.js': 'react',
      'bench:catalogs': join(catalogFolder, 'index.js'),
      'bench:contestant': sourcePath(`contestants/${setup.file}.tsx`),
    },
  });
  const chunks = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const code = chunks.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  return { path: join(folder, 'index.js'), code };
}

export function importBundle<Exports>({ path }: Bundle): Promise<Exports> {
  return import(pathToFileURL(path).href) as Promise<Exports>;
}

/** Runs a bundle in a fresh process, and returns the JSON that it prints. */
export function runBundle<Result>(
  { path }: Bundle,
  argument: string,
  flags: string[] = [],
): Result {
  const output = execFileSync(process.execPath, [...flags, path, argument], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
    maxBuffer: Infinity,
  });
  return JSON.parse(output) as Result;
}
