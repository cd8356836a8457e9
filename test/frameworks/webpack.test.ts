import { describe, expect, test } from 'vitest';
import { chromiumPath } from '../support/browser.ts';
import { filesIn, serve, visitor } from '../vite/site.ts';
import { hasTools, installedApp } from './installed.ts';

const APP = {
  'loquo.config.json': { packs: { '@shop/cart': 'cart' } },
  'locales/en.json': { title: 'Shop', only: 'Only English' },
  'locales/de.json': { title: 'Laden' },
  'cart/en.yaml': 'items: "{n, plural, other {# items}}"',
  'cart/de.yaml': 'items: "{n, plural, other {# Artikel}}"',
  'src/help/de.json': { topics: '{n, plural, other {# Themen}}' },
  'src/index.js': `import { definePack } from 'loquo/lite';
    import { I18nProvider, LocaleSwitcher, useT } from 'loquo/react';
    import { createElement as h, Suspense } from 'react';
    import { createRoot } from 'react-dom/client';
    import { createI18n } from 'virtual:loquo';
    import cartCatalogs from 'virtual:loquo/@shop/cart';
    import de from './help/de.json?loquo';
    const cart = definePack('@shop/cart', cartCatalogs);
    const help = definePack('help', { defaultLocale: 'de', messages: { de } });
    function App() {
      const t = useT();
      const texts = [t('title'), t('only'), useT(cart)('items', { n: 1000 }), useT(help)('topics', { n: 2 }),
        t('new', { n: 1 }, '{n, plural, one {# novelty} other {# novelties}}')];
      return h('main', null, h('h1', null, texts.join(' | ')), h(LocaleSwitcher));
    }
    createRoot(document.getElementById('root')).render(h(I18nProvider, { i18n: createI18n() }, h(Suspense, null, h(App))));`,
};

const I18NEXT_APP = {
  'loquo.config.json': { replace: ['react-i18next'] },
  'locales/en/translation.json': { item_one: '{{count}} item', item_other: '{{count}} items' },
  'locales/de/translation.json': { item_one: '{{count}} Ding', item_other: '{{count}} Dinge' },
  'src/index.js': `import i18next from 'i18next';
    import { createElement as h, Suspense } from 'react';
    import { createRoot } from 'react-dom/client';
    import { initReactI18next, useTranslation } from 'react-i18next';
    i18next.use(initReactI18next).init({ lng: 'de', fallbackLng: 'en' });
    const App = () => h('h1', null, useTranslation().t('item', { count: 2 }));
    createRoot(document.getElementById('root')).render(h(Suspense, null, h(App)));`,
};

/** Each script builds once, or watches, and prints a line of JSON for each build. */
const PRELUDE = `import loquo from 'loquo/webpack';
  const watch = process.argv[2] === 'watch';
  const plugins = [loquo()];
  const vendors = { test: /node_modules/, name: 'vendors', chunks: 'async', enforce: true };
  const splitChunks = { cacheGroups: { vendors } };
  function print(stats) {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    console.log(JSON.stringify([...errors, ...warnings].map(({ message }) => message)));
  }`;

const BUNDLERS = {
  webpack: {
    'dist/index.html':
      '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="main.js"></script>',
    'build.js': `${PRELUDE}
      import webpack from 'webpack';
      const config = { mode: watch ? 'development' : 'production', optimization: { minimize: false, splitChunks }, performance: false };
      webpack({ ...config, watch, plugins }, (error, stats) => { if (error) throw error; print(stats); });`,
  },
  '@rsbuild/core': {
    'build.js': `${PRELUDE}
      import { createRsbuild } from '@rsbuild/core';
      const config = { logLevel: 'silent', mode: watch ? 'development' : 'production', tools: { rspack: { plugins, optimization: { splitChunks } } } };
      const rsbuild = await createRsbuild({ rsbuildConfig: config });
      rsbuild.onAfterBuild(({ stats }) => print(stats));
      await rsbuild.build({ watch });`,
  },
};

const TOOLS = [...Object.entries(BUNDLERS), ['webpack=webpack-oldest', BUNDLERS.webpack]];

describe.skipIf(!hasTools).each(TOOLS)('%s', (bundler, setUp) => {
  const appWith = (files) => installedApp([bundler, 'react', 'react-dom'], { ...setUp, ...files });

  async function visit(app) {
    expect(await app.run('build.js')).toBe('[]\n');
    const guest = await visitor();
    const chunks: string[] = [];
    guest.page.on('request', (request) =>
      chunks.push(...(/loquo-[\w-]+/.exec(request.url()) ?? [])),
    );
    await guest.page.goto(await serve(app.path('dist')));
    return { ...guest, chunks };
  }

  test.skipIf(!chromiumPath)("a page loads only its own locale's text, and switches", async () => {
    const app = appWith(APP);
    const { page, shows, chunks, output } = await visit(app);
    await shows('Laden | Only English | 1.000 Artikel | 2 Themen | 1 novelty');
    expect(chunks).toEqual(['loquo-de', expect.stringMatching(/^loquo-shopcart-\w+-de$/)]);
    await page.selectOption('select', 'en');
    await shows('Shop | Only English | 1,000 items | 2 Themen | 1 novelty');
    // The two texts that German lacks.
    expect(output).toEqual([expect.stringContaining('"only"'), expect.stringContaining('"new"')]);
    expect(app.read('src/loquo-env.d.ts')).toContain('"title": { text: "Shop" }');
  });

  test.skipIf(!chromiumPath)('"replace" runs react-i18next code without that package', async () => {
    const { shows, output } = await visit(appWith(I18NEXT_APP));
    await shows('2 Dinge');
    expect(output).toEqual([]);
  });

  test('"split" is refused by name', async () => {
    const app = appWith({ ...APP, 'loquo.config.json': { split: true } });
    await expect(app.run('build.js')).rejects.toThrow('loquo/webpack does not support "split"');
  });

  test('a watching build follows the catalogs and the default texts, and outlives a broken message', async () => {
    const entry = "import catalogs from 'virtual:loquo'; console.log(catalogs);";
    const app = appWith({ 'locales/en.json': { title: 'Shop' }, 'src/index.js': entry });
    const printed = app.start('build.js', 'watch');
    const soon = (read) => expect.poll(read, { timeout: 60_000 });
    const report = () => printed().trimEnd().split('\n').at(-1);
    const built = () =>
      Object.entries(filesIn(app.path('dist')))
        .filter(([path]) => /loquo-\w+\.js$/.test(path))
        .join();

    await soon(report).toBe('[]');
    app.write('locales/en.json', { title: 'Bazaar' });
    await soon(built).toContain('Bazaar');
    expect(app.read('src/loquo-env.d.ts')).toContain('Bazaar');
    app.write('locales/fr.json', { title: 'Magasin {' });
    await soon(report).toMatch(/fr\.json:2/);
    app.write('locales/fr.json', { title: 'Magasin' });
    await soon(report).toBe('[]');
    await soon(built).toContain('Magasin');
    app.write(
      'src/unused.js',
      "import { useT } from 'loquo/react'; useT()('fresh', { n: 1 }, 'Fresh text {n, number}');",
    );
    await soon(built).toContain('Fresh text');
  });
});
