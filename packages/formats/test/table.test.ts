import { join } from 'node:path';
import { FORMATS, type Format } from '@loquo/formats';
import * as runtime from 'loquo/runtime';
import { build } from 'vite';
import { expect, test } from 'vitest';

test.each<Format>([...FORMATS])('loquo/runtime exports the plug-ins of $name', (format) => {
  const named = Object.entries({ ...format.plugins, ...format.optionalPlugins });
  expect(named.filter((pair) => runtime[pair[0] as keyof typeof runtime] !== pair[1])).toEqual([]);
});

/** The folders of this package, and the dependencies, that leave code in a bundle of one export. */
async function foldersBehind(name: string, module: string): Promise<string[]> {
  const path = JSON.stringify(join(import.meta.dirname, '../src', module));
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : null),
        load: (id) => (id === '\0entry' ? `import { ${name} } from ${path}; use(${name});` : null),
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'entry' } },
  })) as { output: { modules: Record<string, { renderedLength: number }> }[] };
  const folders = Object.entries(output[0]!.modules)
    .filter(([, { renderedLength }]) => renderedLength)
    .flatMap(([id]) => /(?:formats\/src|node_modules)\/([^/]+)/.exec(id)?.[1] ?? []);
  return [...new Set(folders)].sort();
}

test('a bundle of one plug-in holds no other format', async () => {
  expect(await foldersBehind('goyaiPlugin', 'runtime.ts')).toEqual(['goyai']);
});

test('a bundle of one reader holds no other format', async () => {
  expect(await foldersBehind('readI18next', 'index.ts')).toEqual(['i18next', 'shared']);
});
