/** Mistakes in an app's set-up that Next would build without a word. */
import { dirname, join, relative } from 'node:path';
import { AppFolder } from './app-folder.ts';
import { rejectOption, type LoaderOptions, type LoquoOptions } from './options.ts';

/** Whether some page's address differs from its folder's path, so that the proxy has to rewrite it. */
export const isRewritten = ({ prefix = 'always', paths }: LoquoOptions): boolean =>
  prefix !== 'always' || paths !== undefined;

/** Throws where the app cannot work, and gives warnings for the rest. */
export function checkSetUp(
  { options, root, pageExtensions }: Pick<LoaderOptions, 'options' | 'root' | 'pageExtensions'>,
  isExport: boolean,
): string[] {
  if (isExport && isRewritten(options))
    rejectOption(
      options.paths ? 'paths' : 'prefix',
      'needs the proxy, which Next does not run with output: "export"',
    );
  const app = new AppFolder(root, pageExtensions);
  // Such an app may want only its catalogs compiled. If it wants more, it is told when it runs.
  if (app.obstacle) return [];

  const warnings = Object.keys(options.paths ?? {})
    .filter((route) => !app.hasFolderFor(route))
    .map((route) => `The option "paths" translates ${route}, but app/[locale] has no such route.`);
  const home = dirname(app.path);
  if (!isExport && !app.fileIn(home, 'proxy') && !app.fileIn(home, 'middleware'))
    warnings.push(
      `There is no ${relative(root, join(home, 'proxy.ts'))}, so no address without a locale leads to a page. It needs one line: export { proxy } from 'loquo/next/proxy';`,
    );
  return warnings;
}
