import { resolve } from 'node:path';
import { openProject } from '@loquo/compiler';
import type { UserConfig } from 'vite';
import { OWN_OPTIONS, type LoquoOptions } from './options.ts';

/** Adds to the plugin's config what leads the imports of replaced packages to the project's modules. */
export async function withReplacements(
  own: UserConfig,
  options: LoquoOptions,
  { root = '.' }: UserConfig,
): Promise<UserConfig> {
  const { aliases } = (await openProject(options, resolve(root), 'loquo/vite', OWN_OPTIONS))
    .replacement;
  const names = Object.keys(aliases);
  return {
    ...own,
    // A text would also match the package's subpaths.
    resolve: {
      alias: names.map((name) => ({ find: RegExp(`^${name}$`), replacement: aliases[name]! })),
    },
    // Otherwise a dependency that imports one of them gets the original bundled in.
    optimizeDeps: { exclude: [...(own.optimizeDeps?.exclude ?? []), ...names] },
  };
}
