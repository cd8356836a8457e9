// How a page gets at its text, wherever it is served from.
import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { LoquoOptions } from 'loquo/vite';
import { chromium } from 'playwright-core';
import { build, createServer, mergeConfig, type InlineConfig } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath, OFFLINE_FLAGS } from '../support/browser.ts';
import { filesIn, serve, visitor } from './site.ts';
import { APP, html } from './split-app.ts';
import { viteProject } from './support.ts';

const script = (body: string) => `import { createPageStore } from 'loquo/lite';
  import { createI18n } from 'virtual:loquo';
  const store = (window.store = createPageStore(createI18n()));
  const show = (text) => document.body.append(Object.assign(document.createElement('p'), { textContent: text }));
  ${body}`;

const lines = (route: string) =>
  `export const text = (t) => [${Array.from({ length: 20 }, (_, line) => `t('${route}.line${line}')`)}][0];`;

/** Without React, it builds quickly. */
const PLAIN = {
  ...Object.fromEntries(Object.entries(APP).filter(([name]) => !name.startsWith('src/'))),
  'index.html': html('/src/main.js'),
  'src/main.js': script(`show(store.t('app.title'));
    import('./route.js').then(({ text }) => show(text(store.t)));`),
  'src/route.js': lines('r1'),
};

async function built(files = {}, options?: LoquoOptions, config: InlineConfig = {}) {
  const app = viteProject({ ...PLAIN, ...files });
  await build(mergeConfig(app.config(options), config));
  return { ...app, dist: app.path('dist') };
}

async function expectWorks(url: string, word = 'DE') {
  const visit = await visitor();
  await visit.page.goto(url);
  await visit.shows(`${word} title`);
  await visit.shows(`${word} r1 line0`);
  return visit;
}

describe.skipIf(!chromiumPath)('a page gets its text', () => {
  test.each([
    ['under a base', { base: '/shop/' }],
    ['with a relative base', { base: './' }],
    ['with other folders', { base: '/shop/', build: { assetsDir: '', sourcemap: true } }],
    ['for an old target', { base: '/shop/', build: { target: 'es2018', modulePreload: false } }],
  ])('%s', async (_, config) => {
    const { dist } = await built({}, {}, config);
    const { output, textRequests } = await expectWorks(await serve(dist, { base: '/shop/' }));
    expect([output, textRequests.length]).toEqual([[], 2]);
  });

  test('without split, in one request that leaves with the script', async () => {
    const { dist } = await built({}, { split: false });
    expect((await expectWorks(await serve(dist))).textRequests).toEqual(['de/all']);
  });

  test('from a CDN', async () => {
    const app = viteProject(PLAIN);
    const cdn = await serve(app.path('dist'), { headers: { 'Access-Control-Allow-Origin': '*' } });
    await build({ ...app.config(), base: cdn });
    app.write('site/index.html', app.read('dist/index.html'));
    const { output, textRequests } = await expectWorks(await serve(app.path('site')));
    expect([output, textRequests.length]).toEqual([[], 2]);
  });

  test('on each of several pages, with only its own', async () => {
    const { dist } = await built(
      {
        'admin/index.html': html('/src/admin.js'),
        'src/admin.js': script(`${lines('r2')} show(text(store.t));`),
      },
      {},
      { base: './', build: { rollupOptions: { input: ['index.html', 'admin/index.html'] } } },
    );
    const url = await serve(dist);
    await expectWorks(url);
    const { page, shows, textRequests } = await visitor();
    await page.goto(`${url}admin/`);
    await shows('DE r2 line0');
    const files = Object.entries(filesIn(dist));
    const fetched = files.filter(([path]) =>
      textRequests.includes(path.replace(/^assets.text.|-\w+|\.json$/g, '')),
    );
    expect(fetched.join()).toContain('DE r2');
    expect(fetched.join()).not.toContain('DE r1');
  });

  test('where no HTML is built', async () => {
    const main = script(`await store.ready; show(store.t('app.title'));
      import('./route.js').then(({ text }) => show(text(store.t)));`);
    for (const split of [true, false]) {
      const output = { entryFileNames: 'main.js' };
      const app = await built(
        { 'src/main.js': main },
        { split },
        { build: { rollupOptions: { input: 'src/main.js', output } } },
      );
      app.write('dist/index.html', html('/main.js'));
      expect((await expectWorks(await serve(app.dist))).output).toEqual([]);
    }
  });

  test('when it is opened from a disk', async () => {
    const { dist } = await built({}, {}, { base: './' });
    const args = [...OFFLINE_FLAGS, '--allow-file-access-from-files'];
    const browser = await chromium.launch({ executablePath: chromiumPath, args });
    onTestFinished(() => browser.close());
    const tab = await browser.newPage({ locale: 'de' });
    await tab.goto(pathToFileURL(`${dist}/index.html`).href);
    await expect
      .poll(() => tab.locator('p').allInnerTexts(), { timeout: 20_000 })
      .toEqual(['DE title', 'DE r1 line0']);
  });

  test("in the locale that the app's own rule gives", async () => {
    const { dist } = await built(
      {
        'src/main.js': PLAIN['src/main.js'].replace(
          'createI18n())',
          "createI18n(), { locale: 'fr' })",
        ),
      },
      { startLocale: () => new URLSearchParams(location.search).get('in') },
    );
    const { textRequests } = await expectWorks(`${await serve(dist)}?in=fr`, 'FR');
    expect(textRequests.filter((name) => !name.startsWith('fr/'))).toEqual([]);
  });

  describe('under a strict Content-Security-Policy', () => {
    const under = (dist: string, sources: string) =>
      serve(dist, {
        headers: { 'Content-Security-Policy': `default-src 'self'; script-src 'self' ${sources}` },
      });

    test('that blocks the inline script', async () => {
      const { output } = await expectWorks(await under((await built()).dist, ''));
      expect(output).toEqual([expect.stringContaining('inline script')]);
    });

    test('with its hash, which no translation changes', async () => {
      const hashOf = (html: string) =>
        createHash('sha256')
          .update(/<script>(.*?)<\/script>/.exec(html)![1]!)
          .digest('base64');
      const hash = hashOf((await built()).read('dist/index.html'));
      const { dist } = await built({ 'locales/ja.json': { app: { title: 'JA' } } });
      expect((await expectWorks(await under(dist, `'sha256-${hash}'`))).output).toEqual([]);
    });

    test('with a nonce', async () => {
      const { dist } = await built({}, {}, { html: { cspNonce: 'abc' } });
      expect((await expectWorks(await under(dist, "'nonce-abc'"))).output).toEqual([]);
    });

    test('in the page, or without the inline script', async () => {
      const meta = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`;
      for (const { dist } of [
        await built({ 'index.html': html('/src/main.js', meta) }),
        await built({}, { inlineScript: false }),
      ])
        expect((await expectWorks(await under(dist, ''))).output).toEqual([]);
    });
  });

  describe('with a default text that no catalog has yet', () => {
    const files = {
      'src/main.js': script(`import { toHtml } from 'loquo/lite';
        show(toHtml(store.t.parts('new', { n: 1000 }, '{n, plural, other {<b>#</b> things}}')));
        show(store.t('app.title', {}, 'A second copy'));`),
    };

    test('in a build, which holds no second copy of a known one', async () => {
      const { dist } = await built(files);
      const { page, shows } = await visitor();
      await page.goto(await serve(dist));
      await shows('<b>1.000</b> things');
      expect(Object.values(filesIn(dist)).join()).not.toContain('A second copy');
    });

    test('on the dev server, where modules can translate as they load too', async () => {
      const server = await createServer(viteProject({ ...PLAIN, ...files }).config());
      onTestFinished(() => server.close());
      const { page, shows } = await visitor();
      await page.goto((await server.listen()).resolvedUrls!.local[0]!);
      await shows('<b>1.000</b> things');
      await shows('DE title');
    });
  });
});

test.each([
  ['fetchText: false', { fetchText: false }, {}],
  ['a library', {}, { build: { lib: { entry: 'src/main.js', formats: ['es'] } } }],
  ['a service worker that keeps scripts', {}, { plugins: [{ name: 'vite-plugin-pwa' }] }],
  ["an extension's manifest", {}, { plugins: [{ name: 'crx:manifest-post' }] }],
])(
  'with %s, catalogs stay modules, and split says that it has no effect',
  async (_, options, config) => {
    const { dist, warnings } = await built({}, options, config as InlineConfig);
    const files = filesIn(dist);
    expect(Object.keys(files).filter((name) => name.endsWith('.json'))).toEqual([]);
    expect(Object.values(files).join()).toContain('DE title');
    expect(warnings).toEqual([expect.stringContaining('"split" has no effect')]);
  },
);

test('fetchText: true fetches beside a service worker', async () => {
  const { dist, warnings } = await built(
    {},
    { fetchText: true },
    { plugins: [{ name: 'vite-plugin-pwa' }] },
  );
  expect(Object.keys(filesIn(dist))).toContain('loquo-text.json');
  expect(warnings).toEqual([]);
});

describe.skipIf(!chromiumPath)("with a policy in the page's head", () => {
  const meta = (policy: string) =>
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`;

  test.each([
    [meta("default-src 'none'; script-src 'self'; img-src 'self'"), false],
    [meta("default-src 'self'; connect-src https://api.example.com"), false],
    [meta("default-src 'none'; script-src 'self'; img-src 'self'; connect-src *"), true],
    [meta("script-src 'self'"), true],
    [`<!-- ${meta("default-src 'none'")} -->`, true],
  ])('%s lets text be fetched: %s', async (head, isFetched) => {
    const { dist } = await built({
      'index.html': html('/src/main.js', head),
      'src/main.js': script(`store.ready.then(() => show(store.t('app.title')))
        .then(() => import('./route.js')).then(({ text }) => show(text(store.t)));`),
    });
    const { output, textRequests } = await expectWorks(await serve(dist));
    expect([textRequests.length > 0, output]).toEqual([isFetched, []]);
  });
});

test('a script that waits for an event which may be over is pointed out', async () => {
  const { warnings } = await built({
    'src/main.js': script(`addEventListener('load', () => show(store.t('app.title')));`),
  });
  expect(warnings).toEqual([expect.stringContaining('readyState')]);
});
