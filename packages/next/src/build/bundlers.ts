/** The same rules and aliases, as Turbopack and as webpack spell them. */
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { NextConfig } from 'next';
import { ROUTE_FILES } from './app-folder.ts';
import { APP_FILE, queryOf } from './filled-modules.ts';
import type { LoaderOptions } from './options.ts';

/** All of the package's built files are in one folder. */
const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const loaderFile = (): string => ownFile('next-loader.js');

export interface Wiring {
  options: Omit<LoaderOptions, 'isBrowser'>;
  /** The id of the project's module that each specifier leads to. */
  aliases: Readonly<Record<string, string>>;
}

const PLACEHOLDER = /[\\/]loquo-next-(app|routing|request)\.js$/;
const CATALOG_QUERY = /^\?loquo$/;
const PO_FILE = /\.po$/;

function routeFilePattern({ options }: Wiring): RegExp {
  const endings = options.pageExtensions.filter((ending) => /[jt]sx?$/.test(ending));
  const name = `(${ROUTE_FILES.join('|')})\\.(${endings.join('|').replaceAll('.', '\\.')})`;
  return new RegExp(`\\[locale\\][\\\\/](.*[\\\\/])?${name}$`);
}

const loadersOf = (
  { options }: Wiring,
  isBrowser: boolean,
): { loader: string; options: Record<string, string> }[] => [
  // Turbopack refuses an `undefined`.
  { loader: loaderFile(), options: JSON.parse(JSON.stringify({ ...options, isBrowser })) },
];

type Turbopack = NonNullable<NextConfig['turbopack']>;

export function turbopackConfig(present: Turbopack = {}, wiring: Wiring): Turbopack {
  const [server, browser] = [loadersOf(wiring, false), loadersOf(wiring, true)];
  const rules: NonNullable<Turbopack['rules']>[string] = [
    { condition: { all: ['browser', { path: PLACEHOLDER }] }, loaders: browser },
    { condition: { all: [{ not: 'browser' }, { path: PLACEHOLDER }] }, loaders: server },
    {
      condition: { any: [{ query: CATALOG_QUERY }, { path: PO_FILE }] },
      loaders: server,
      as: '*.js',
    },
    {
      condition: {
        all: [{ not: 'browser' }, { not: 'foreign' }, { path: routeFilePattern(wiring) }],
      },
      loaders: server,
    },
  ];
  const appFile = `./${relative(wiring.options.root, ownFile(APP_FILE)).replaceAll(sep, '/')}`;
  const aliases = Object.entries(wiring.aliases).map(([name, id]) => [name, appFile + queryOf(id)]);
  const { '*': theirs = [], ...others } = present.rules ?? {};
  return {
    ...present,
    rules: { '*': [...rules, ...[theirs].flat()], ...others },
    resolveAlias: { ...present.resolveAlias, ...Object.fromEntries(aliases) },
  };
}

type Webpack = NonNullable<NextConfig['webpack']>;

interface Optimization {
  splitChunks?: { cacheGroups?: { vendor?: { test?: unknown } } };
}

/** `next dev` moves the server's packages into vendor chunks, and tells no page of a change in those. */
function keepPlaceholdersWithPages({ splitChunks }: Optimization = {}): void {
  const vendor = splitChunks?.cacheGroups?.vendor;
  const isVendor = vendor?.test;
  if (!vendor || !(isVendor instanceof RegExp)) return;
  vendor.test = (module: { nameForCondition: () => string | null }): boolean => {
    const file = module.nameForCondition() ?? '';
    return isVendor.test(file) && !PLACEHOLDER.test(file);
  };
}

export function webpackConfig(present: NextConfig['webpack'], wiring: Wiring): Webpack {
  return (config, context) => {
    const rule = { enforce: 'pre', use: loadersOf(wiring, !context.isServer) };
    config.module.rules.push(
      { ...rule, test: PLACEHOLDER },
      { ...rule, resourceQuery: CATALOG_QUERY, type: 'javascript/auto' },
      { ...rule, test: PO_FILE, resourceQuery: /^$/, type: 'javascript/auto' },
      ...(context.isServer
        ? [
            {
              ...rule,
              test: routeFilePattern(wiring),
              exclude: /node_modules/,
              resourceQuery: /^$/,
            },
          ]
        : []),
    );
    // An alias cannot catch `virtual:loquo`, which webpack takes for a URL.
    config.plugins.push(
      new context.webpack.NormalModuleReplacementPlugin(/./, (data: { request: string }) => {
        if (Object.hasOwn(wiring.aliases, data.request))
          data.request = ownFile(APP_FILE) + queryOf(wiring.aliases[data.request]!);
      }),
    );
    if (context.dev && context.isServer) keepPlaceholdersWithPages(config.optimization);
    return present ? present(config, context) : config;
  };
}
