import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { APP_MODULE, openProject, shortHash, type Project } from '@loquo/compiler';
import type { NextConfig } from 'next';
import { entriesOf } from './build/app-folder.ts';
import { loaderFile, turbopackConfig, webpackConfig, type Wiring } from './build/bundlers.ts';
import { checkSetUp, isRewritten } from './build/check-set-up.ts';
import { appSourceOf, localesOf } from './build/filled-modules.ts';
import { checkOwnOptions, OWN_OPTIONS, OWNER, type LoquoOptions } from './build/options.ts';
import { resolveRouting } from './build/resolve-routing.ts';

export type { LoquoOptions };

type ConfigFunction<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result;

/** Next does not tell a config its folder, and `next build apps/web` runs in another. */
function folderOfCaller(): string {
  const found = /(?:\(|at (?:async )?)((?:file:|\/|\w:\\).*?[\\/])next\.config\./.exec(
    new Error().stack ?? '',
  )?.[1];
  return realpathSync(found?.startsWith('file:') ? fileURLToPath(found) : (found ?? '.'));
}

/** The first with `next/root-params`. */
const OLDEST_NEXT = '16.3';

function checkNextVersion(root: string): void {
  const { version } = createRequire(join(root, 'next.config.js'))('next/package.json') as {
    version: string;
  };
  if (version.localeCompare(OLDEST_NEXT, 'en', { numeric: true }) < 0)
    throw new Error(`${OWNER} needs Next ${OLDEST_NEXT} or later, but this is Next ${version}`);
}

/** Next reads its config again in each worker, and those inherit the environment. */
function isFirstReading(root: string): boolean {
  const isFirst = process.env.LOQUO_CHECKED !== root;
  process.env.LOQUO_CHECKED = root;
  return isFirst;
}

/** Stops a build at a broken catalog, and writes the types ahead of Next's type check. */
async function prepare(project: Project, { options }: Wiring, config: NextConfig): Promise<void> {
  const source = appSourceOf(project);
  await project.read();
  const { error, warning } = options.isDevelopment ? { error: '', warning: '' } : project.verdict();
  if (error) throw new Error(error);
  const { split, replace } = project.settings.config;
  const unsplit =
    split &&
    replace?.length &&
    'In Next, a replaced library gets each language whole: "split" has no effect on it.';
  if (source.set) resolveRouting({ ...options, isBrowser: false }, localesOf(source));
  const ofSetUp = checkSetUp(options, config.output === 'export');
  for (const text of [...project.setupWarnings(), ...ofSetUp, warning, unsplit].filter(Boolean))
    console.warn(`[loquo] ${text}`);
  await project.writeTypes();
}

function aliasesOf(project: Project): Wiring['aliases'] {
  const packs = project.configured.flatMap(({ place }) => place.pack ?? []);
  const ids = [APP_MODULE, ...packs.map((pack) => `${APP_MODULE}/${pack}`)];
  return { ...Object.fromEntries(ids.map((id) => [id, id])), ...project.replacement.aliases };
}

/** Compiles the app's catalogs, keeps their types current, and gives each page of `app/[locale]` its own text. */
export function withLoquo(
  nextConfig: NextConfig | ConfigFunction<NextConfig | Promise<NextConfig>> = {},
  options: LoquoOptions = {},
): ConfigFunction<Promise<NextConfig>> {
  const root = folderOfCaller();
  return async (phase, context) => {
    const config = await (typeof nextConfig === 'function'
      ? nextConfig(phase, context)
      : nextConfig);
    // A deployed server has the built app, and may lack the catalogs.
    if (phase === 'phase-production-server') return config;

    checkNextVersion(root);
    checkOwnOptions(options, root);
    const project = await openProject(options, root, OWNER, OWN_OPTIONS);
    const wiring: Wiring = {
      aliases: aliasesOf(project),
      options: {
        options,
        root,
        isDevelopment: phase === 'phase-development-server',
        basePath: config.basePath ?? '',
        pageExtensions: config.pageExtensions ?? ['tsx', 'ts', 'jsx', 'js'],
        publicNames: entriesOf(join(root, 'public')).map(({ name }) => name),
        // The names of the files that it imports hold their hashes.
        stamp: shortHash(readFileSync(loaderFile(), 'utf8')),
      },
    };
    if (isFirstReading(root)) await prepare(project, wiring, config);

    const replaced = Object.keys(project.replacement.aliases).filter(
      (name) => !name.startsWith('loquo/'),
    );
    return {
      ...config,
      // The router would guess a route from its URL, and take "/order" for the locale "order".
      ...(isRewritten(options) && {
        experimental: { optimisticRouting: false, ...config.experimental },
      }),
      // Otherwise the Pages Router would load the original packages on the server.
      transpilePackages: [...(config.transpilePackages ?? []), 'loquo', ...replaced],
      turbopack: turbopackConfig(config.turbopack, wiring),
      webpack: webpackConfig(config.webpack, wiring),
    };
  };
}
