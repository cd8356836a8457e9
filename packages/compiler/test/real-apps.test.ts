// Splitting, on the import graphs and catalogs of real apps.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measurePlan, openProject } from '@loquo/compiler';
import { sliceOf, SLICES } from '@loquo/core';
import { expect, it } from 'vitest';
import { testData } from '../../../test/support/availability.ts';
import { moduleOf, translatorOf } from './support.ts';

const APPS = testData('apps');

function chunksOf(app: string) {
  const outline = JSON.parse(readFileSync(join(APPS, app, 'outline.json'), 'utf8'));
  const lazy = new Set(outline.flatMap((module) => module.lazy ?? []));
  return outline.map(
    ({ imports = [], keys = [], templates = [], spelled = [], unknown = 0 }, at) => {
      const code = [
        ...keys.map((key) => `t(${JSON.stringify(key)});`),
        ...templates.map((key) => `t(\`${key.replaceAll('*', '${x}')}\`);`),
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

const CATALOGS = testData('catalogs');
const folders = [APPS, CATALOGS].flatMap((parent) =>
  (parent ? readdirSync(parent, { withFileTypes: true }) : [])
    // One is read above, and the other holds unrelated samples.
    .filter((entry) => entry.isDirectory() && !['frigate', 'i18n4v'].includes(entry.name))
    .map(({ name }) => [name, join(parent, name)]),
);

it.skipIf(!folders.length).each(folders)(
  'a key of %s reads the same from its part as from the whole',
  async (_name, folder) => {
    const locales = readdirSync(folder).includes('outline.json') ? 'locales' : '.';
    const project = await openProject({ locales, types: false }, folder, 'test');
    await project.read();
    const [app] = project.configured;
    const { keysOf, catalogOf } = app.splitter();
    const { catalogs } = app.get().compiled;
    const locale = [...catalogs.keys()].at(-1);
    const whole = translatorOf(app, locale);
    const values = { count: 2, n: 2, name: 'Ada', 0: 2, 1: 3, context: 'male' };
    // Messages that are more than text come first, since they are the ones that need others.
    const { messages: own, fallbacks = {} } = catalogs.get(locale);
    const messages = [own, ...Object.values(fallbacks)].flatMap(Object.entries);
    const keys = messages
      .sort(([, a], [, b]) => Number(Array.isArray(b)) - Number(Array.isArray(a)))
      .slice(0, 20)
      .map(([key]) => key);
    expect(keys).not.toEqual([]);
    for (const key of keys) {
      const part = catalogOf(keysOf([moduleOf(`t(${JSON.stringify(key)})`)]), locale);
      expect(translatorOf(app, locale, [part])(key, values), key).toBe(whole(key, values));
    }
  },
);

it.skipIf(!APPS)("has each of Frigate's keys in the slice that a page would ask for", async () => {
  const options = { defaultNamespace: 'common', types: false };
  const project = await openProject(options, join(APPS, 'frigate'), 'test');
  await project.read();
  const plan = project.configured[0].splitter().plan(chunksOf('frigate'));
  const tablesOf = ({ messages, fallbacks }) => [messages, fallbacks?.en ?? {}];
  const slices = new Map(SLICES.map((slice) => [slice, tablesOf(plan.catalogOf(slice, 'de'))]));
  const lacking = tablesOf(plan.catalogOf('all', 'de')).flatMap((table, at) =>
    Object.keys(table).filter((key) => !(key in slices.get(sliceOf(key))[at])),
  );
  expect(lacking).toEqual([]);
});
