import { resolve } from 'node:path';
import { openProject, type Project } from '@loquo/compiler';
import type { UserConfig } from 'vite';
import { OWN_OPTIONS, type LoquoOptions } from './options.ts';

/** Whether the app leaves out react-intl's parser, by the alias that FormatJS documents. */
const dropsParser = ({ resolve }: UserConfig): boolean =>
  /icu-messageformat-parser[\\/]+no-parser/.test(JSON.stringify(resolve?.alias ?? ''));

/** Adds to the plugin's config what leads the imports of replaced packages to the project's modules. */
export async function withReplacements(
  own: UserConfig,
  options: LoquoOptions,
  given: UserConfig,
): Promise<UserConfig> {
  const { root = '.' } = given;
  const { aliases } = (await openProject(options, resolve(root), 'loquo/vite', OWN_OPTIONS))
    .replacement;
  const names = Object.keys(aliases);
  return {
    ...own,
    ...(aliases['react-intl'] && dropsParser(given) && { define: { LOQUO_NO_PARSER: 'true' } }),
    // A text would also match the package's subpaths.
    resolve: {
      alias: names.map((name) => ({ find: RegExp(`^${name}$`), replacement: aliases[name]! })),
    },
    // Otherwise a dependency that imports one of them gets the original bundled in.
    optimizeDeps: { exclude: [...(own.optimizeDeps?.exclude ?? []), ...names] },
  };
}

/** Under `replace`, the best guess at the first locale is the one that i18next's detector has saved. */
export function withStartLocale(options: LoquoOptions, { replacement }: Project): LoquoOptions {
  if (!replacement.aliases.i18next) return options;
  return {
    ...options,
    startLocale: options.startLocale ?? (() => localStorage.getItem('i18nextLng')),
  };
}
