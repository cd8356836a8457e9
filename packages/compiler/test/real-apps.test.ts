// Splitting, on the import graphs and catalogs of two real apps.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measurePlan, openProject } from '@loquo/compiler';
import { expect, it } from 'vitest';
import { testData } from '../../../test/support/availability.ts';
import { moduleOf } from './support.ts';

const APPS = testData('apps');

function chunksOf(app: string) {
  const outline = JSON.parse(readFileSync(join(APPS, app, 'outline.json'), 'utf8'));
  const lazy = new Set(outline.flatMap((module) => module.lazy ?? []));
  return outline.map(
    ({ imports = [], keys = [], templates = [], spelled = [], unknown = 0 }, at) => {
      const code = [
        ...keys.map((key) => `t(${JSON.stringify(key)});`),
        ...templates.map(
          (key) =>
            `t(${key
              .split('*')
              .map((piece) => JSON.stringify(piece))
              .join(' + x + ')});`,
        ),
        `list(${JSON.stringify(spelled)});`,
        't(x);'.repeat(unknown),
      ];
      const kind = at === 0 ? 'entry' : lazy.has(at) ? 'lazy' : undefined;
      return {
        id: String(at),
        kind,
        imports: imports.map(String),
        modules: [moduleOf(code.join('\n'))],
      };
    },
  );
}

// The budgets for a route's library and text, less 7,500 bytes for the library.
it.skipIf(!APPS).each([
  ['overseerr', {}, 3500],
  ['frigate', { defaultNamespace: 'common' }, 22_500],
])("keeps the German text of %s's median route small", async (app, options, budget) => {
  const project = await openProject({ ...options, types: false }, join(APPS, app), 'test');
  await project.read();
  const splitter = project.configured[0].splitter();
  const { loads } = measurePlan(splitter, splitter.plan(chunksOf(app)), 'de');
  const routes = loads.filter(({ isEntry }) => !isEntry);
  const entry = loads.find(({ isEntry }) => isEntry).bytes;
  expect(entry + routes[routes.length >> 1].bytes).toBeLessThan(budget);
});
