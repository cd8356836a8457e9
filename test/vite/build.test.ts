import { existsSync, symlinkSync } from 'node:fs';
import type { LoquoOptions } from 'loquo/vite';
import { build, type Rollup } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn } from './site.ts';
import { viteProject } from './support.ts';

type App = ReturnType<typeof viteProject>;

const CATALOGS = {
  'locales/en.json': { files: '{n, plural, one {# file} other {# files}}', only: 'Only English' },
  'locales/de.json': { files: '{n, plural, one {# Datei} other {# Dateien}}' },
};

const main = (body: string) => `import { createI18n, definePack } from 'loquo/lite';
  import catalogs from 'virtual:loquo';
  const i18n = createI18n({ ...catalogs, onError() {} });
  const t = await i18n.load('de');
  ${body}`;

const FILES = { ...CATALOGS, 'src/main.js': main(`console.log(t('files', { n: 2 }), t('only'));`) };

/** Builds `src/main.js` for a server, and gives what it prints. */
async function buildAndRun(app: App, options?: LoquoOptions) {
  await build({ ...app.config(options), build: { ssr: 'src/main.js' } });
  const { stdout, stderr } = app.node(['dist/main.js']);
  expect(stderr).toBe('');
  return stdout.trim();
}

test('a server build runs, and the types are written', async () => {
  const app = viteProject(FILES);
  expect(await buildAndRun(app)).toBe('2 Dateien Only English');
  expect(app.warnings).toEqual([]);
  expect(app.read('src/loquo-env.d.ts')).toContain('"files"');
  expect(app.loquo('types').stdout).toContain('up to date');
});

test('a browser build has a text file a locale, and neither parser nor development code', async () => {
  const app = viteProject({
    ...FILES,
    'index.html': '<script type="module" src="/src/main.js"></script>',
  });
  await build(app.config({ types: false }));
  const files = filesIn(app.path('dist/assets'));
  const names = Object.keys(files).sort();
  expect(names.map((name) => name.split('-')[0])).toEqual(['index', 'text/de', 'text/en']);
  const [index, de, en] = names.map((name) => files[name]);
  expect(de).toMatch(/Dateien.*Only English/);
  expect(index).not.toMatch(/Dateien|Only English|selectordinal|RelativeTimeFormat/);
  expect(de! + en! + index!).not.toMatch(/loquo:(pull|change)|virtual:|WeakRef/);
  expect(existsSync(app.path('src/loquo-env.d.ts'))).toBe(false);
});

test('packs come from a virtual module, or from directly imported files', async () => {
  const app = viteProject({
    ...CATALOGS,
    'loquo.config.json': { packs: { '@shop/cart': 'cart' } },
    'cart/en.yaml': 'items: "{n, plural, other {# items}}"',
    'cart/de.json': { items: '{n, plural, other {# Artikel}}' },
    'cart/settings.json': { plain: 'data' },
    'src/de.po': 'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "Yes"\nmsgstr "Ja"\n',
    'src/de.json': { plain: 'data too' },
    'src/main.js': main(`
      import cart from 'virtual:loquo/@shop/cart';
      import en from '../cart/en.yaml';
      import settings from '../cart/settings.json';
      import other from './de.json';
      const say = async (name, options, key) =>
        console.log((await i18n.load('de', { pack: definePack(name, options) }))(key, { n: 1000 }));
      const alone = (de) => ({ defaultLocale: 'de', messages: { de } });
      await say('virtual', cart, 'items');
      await say('eager', { defaultLocale: 'en', messages: { en } }, 'items');
      await say('lazy', alone(() => import('../cart/de.json')), 'items');
      await say('query', alone(() => import('./help/de.json?loquo')), 'topics');
      await say('po', alone(() => import('./de.po')), 'Yes');
      console.log(settings.plain, other.plain);`),
    'src/help/de.json': { topics: '{n, plural, other {# Themen}}' },
  });
  expect((await buildAndRun(app)).split('\n')).toEqual([
    '1.000 Artikel',
    '1.000 items',
    '1.000 Artikel',
    '1.000 Themen',
    'Ja',
    'data data too',
  ]);
  expect(app.warnings).toEqual([]);
});

test('a directly imported catalog that needs a plug-in says so', async () => {
  const app = viteProject({
    'src/de.po': 'msgid ""\nmsgstr "Language: de\\n"\n\n#, c-format\nmsgid "%05d"\nmsgstr "%05d"\n',
    'src/main.js': `import de from './de.po'; console.log(de.$loquo);`,
  });
  await buildAndRun(app);
  expect(app.warnings.join()).toMatch(/de\.po needs printfPlugin.*virtual:loquo/);
});

test('a file in a linked catalog folder is compiled too', async () => {
  const app = viteProject({
    'shared/en.json': { a: 'A' },
    'src/main.js': `import en from '../locales/en.json'; console.log(en.messages.a);`,
  });
  symlinkSync(app.path('shared'), app.path('locales'), 'junction');
  expect(await buildAndRun(app)).toBe('A');
});

test('options win over the config file', async () => {
  const app = viteProject({
    'loquo.config.json': { locales: 'nowhere', defaultLocale: 'fr' },
    'text/de.json': { a: 'Ja' },
    'src/main.js': main(`console.log(i18n.defaultLocale, (await i18n.load('en-XA'))('a'));`),
  });
  expect(await buildAndRun(app, { locales: 'text', defaultLocale: 'de', pseudo: true })).toBe(
    'de [Ĵáá]',
  );
});

test('a broken message fails the build with its place, unless told otherwise', async () => {
  const app = viteProject({ ...FILES, 'locales/de.json': { ok: 'Gut', files: '{n, plural' } });
  await expect(buildAndRun(app)).rejects.toThrow(/de\.json:3: files: [^]*failOnError/);
  expect(await buildAndRun(app, { failOnError: false })).toBe('2 files Only English');
  expect(app.warnings.at(-1)).toContain('de.json:3: files: ');
});

test.each([
  ['an unreadable file', { 'locales/de.json': '{\n"a": }' }, { failOnError: false }, /de\.json:2/],
  [
    'a broken imported file',
    { 'src/main.js': `import './de.json?loquo';`, 'src/de.json': { a: '{n, plural' } },
    {},
    /de\.json:2: a: /,
  ],
  ['an unknown pack', { 'src/main.js': `import 'virtual:loquo/cart';` }, {}, /cart is no pack/],
  ['a missing folder', {}, { locales: 'nowhere' }, /nowhere: No such file/],
  ['an unknown option', {}, { locale: 'locales' }, /no option "locale"/],
  ['a wrong option', {}, { format: 'xliff' }, /"format" of loquo\/vite must be one of/],
])('%s fails the build', async (_, files, options, error) => {
  const app = viteProject({ ...FILES, ...files });
  await expect(buildAndRun(app, options as LoquoOptions)).rejects.toThrow(error);
});

test('a watching build follows the catalogs', async () => {
  const app = viteProject(FILES);
  const watcher = await build({ ...app.config(), build: { ssr: 'src/main.js', watch: {} } });
  onTestFinished(() => (watcher as Rollup.RollupWatcher).close());
  const prints = (text: string) =>
    vi.waitFor(() => expect(app.node(['dist/main.js']).stdout).toContain(text), {
      timeout: 20_000,
      interval: 200,
    });
  await prints('2 Dateien');
  app.write('locales/de.json', { files: '{n} Akten' });
  await prints('2 Akten');
});

test('a build warns where the format had to be assumed', async () => {
  const app = viteProject({ 'locales/de/mail.json': { a: 'A' }, 'src/main.js': main('') });
  await buildAndRun(app);
  expect(app.warnings).toEqual([expect.stringContaining('No message shows the format')]);
});
