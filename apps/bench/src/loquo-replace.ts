import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loquo } from 'loquo/vite';
import { build } from 'vite';
import { mapValues, nest, toI18next, type Texts } from './messages.ts';

/** Writes the catalogs as i18next's files beside `folder`, and into it the modules that `replace` makes of them. */
export async function runReplace(folder: string, catalogs: Record<string, Texts>): Promise<void> {
  const root = `${folder}-source`;
  mkdirSync(join(root, 'locales'), { recursive: true });
  const files = mapValues(catalogs, (texts) => JSON.stringify(nest(toI18next(texts))));
  for (const [locale, json] of Object.entries(files))
    writeFileSync(join(root, `locales/${locale}.json`), json);
  writeFileSync(join(root, 'index.js'), 'export { default } from "i18next";');
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      loquo({ replace: ['react-i18next'], defaultLocale: Object.keys(catalogs)[0], types: false }),
    ],
    build: {
      ssr: 'index.js',
      outDir: folder,
      // loquo is left for the benchmark's own bundler, like every other library.
      rollupOptions: {
        external: /^loquo\//,
        output: { entryFileNames: '[name].js', chunkFileNames: '[name].js' },
      },
    },
  });
}
