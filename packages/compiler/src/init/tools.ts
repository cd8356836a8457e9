/** What a project's package.json tells: its bundler, and the library that it translates with. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.ts';
import { LIBRARIES, STAND_INS, type Library } from '../replace/stand-ins.ts';

/** Each by the package that shows it, with the name of its config file. A framework comes before what it builds on. */
const BUNDLERS = [
  ['next', 'Next', 'next.config'],
  ['vite', 'Vite', 'vite.config'],
  ['@rsbuild/core', 'Rsbuild', 'rsbuild.config'],
  ['@rspack/core', 'Rspack', 'rspack.config'],
  ['webpack', 'webpack', 'webpack.config'],
] as const;

/** Libraries whose catalogs loquo may read, but whose code has to be rewritten. */
const OTHER_LIBRARIES = [
  'next-i18next',
  'next-intl',
  'use-intl',
  '@lingui/core',
  '@inlang/paraglide-js',
  'node-polyglot',
  'i18n-js',
];

export interface Bundler {
  name: (typeof BUNDLERS)[number][1];
  major: number | undefined;
  /** Its config file, which may not exist yet. */
  configFile: string;
}

export interface Tools {
  bundler: Bundler | undefined;
  /** The library that loquo can stand in for. */
  replaceable: Library | undefined;
  /** One that it cannot. */
  otherLibrary: string | undefined;
  has: (dependency: string) => boolean;
}

function readDependencies(root: string): Map<string, unknown> {
  const file = join(root, 'package.json');
  if (!existsSync(file))
    throw new UsageError('There is no package.json here. Run loquo init in the folder of your app');
  try {
    const manifest = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    return new Map(
      Object.entries({
        ...manifest.peerDependencies,
        ...manifest.devDependencies,
        ...manifest.dependencies,
      }),
    );
  } catch (error) {
    throw new UsageError(`package.json cannot be read: ${(error as Error).message}`);
  }
}

export function findTools(root: string): Tools {
  const dependencies = readDependencies(root);
  const has = (name: string): boolean => dependencies.has(name);
  const [bundler] = BUNDLERS.filter(([dependency]) => has(dependency)).map(
    ([dependency, name, stem]): Bundler => {
      const files = ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `${stem}.${extension}`);
      // Only a range that stays within one major version tells which is installed.
      const major = /^[\^~=]?(\d+)[\w.-]*$/.exec(String(dependencies.get(dependency)))?.[1];
      return {
        name,
        major: major ? Number(major) : undefined,
        configFile: files.find((file) => existsSync(join(root, file))) ?? files[0]!,
      };
    },
  );
  const otherLibrary = OTHER_LIBRARIES.find(has);
  const replaceable = otherLibrary
    ? undefined
    : LIBRARIES.find((name) => STAND_INS[name].support.packages.some(has));
  return { bundler, replaceable, otherLibrary, has };
}
