// The other Vite tests run on the newest.
import { utimesSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loquo } from 'loquo/vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chromiumPath } from '../support/browser.ts';
import { filesIn, serve, visitor } from '../vite/site.ts';
import { APP, html } from '../vite/split-app.ts';
import { hasTools, installedApp, packagePath } from './installed.ts';

async function viteApp(major: number, files: object = APP) {
  const vite = await import(
    pathToFileURL(`${packagePath(`vite-${major}`)}/dist/node/index.js`).href
  );
  const app = installedApp(['react', 'react-dom'], { ...files });
  const config = {
    root: app.path('.'),
    configFile: false,
    logLevel: 'error',
    esbuild: { jsx: 'automatic' },
    plugins: [loquo()],
    // Else Vite searches for this in the background, which outlasts a build that is refused.
    css: { postcss: {} },
    build: { minify: false, reportCompressedSize: false },
    optimizeDeps: { include: ['react', 'react/jsx-dev-runtime', 'react-dom/client'] },
    server: { host: '127.0.0.1', port: 0 },
  };
  return { vite, app, config };
}

test.skipIf(!hasTools)('Vite 4 is told that it is too old', async () => {
  const { vite, config } = await viteApp(4);
  await expect(vite.build(config)).rejects.toThrow('loquo/vite needs Vite 5 or later');
});

describe.skipIf(!hasTools)('before Vite 8', () => {
  test('a watching build of split pages builds again when a catalog changes', async () => {
    const { vite, app, config } = await viteApp(7, {
      'loquo.config.json': { split: true },
      'locales/en.json': { title: 'Title' },
      'index.html': html('/src/main.js'),
      'src/main.js': "import { createI18n } from 'virtual:loquo'; console.log(createI18n());",
    });
    // It writes nothing, since closing a watcher does not wait for a build under way.
    const watcher = await vite.build({
      ...config,
      plugins: [loquo({ types: false })],
      build: { write: false, watch: { skipWrite: true } },
    });
    onTestFinished(() => watcher.close());
    const outcomes: unknown[] = [];
    watcher.on('event', ({ code, error }) => {
      if (code === 'BUNDLE_END' || code === 'ERROR') outcomes.push(error ?? 'built');
    });
    await vi.waitFor(
      () => {
        // Again and again, as a change made before the watcher is ready goes unseen.
        if (outcomes.length === 1) utimesSync(app.path('locales/en.json'), new Date(), new Date());
        expect(outcomes.length).toBeGreaterThan(1);
      },
      { timeout: 50_000, interval: 500 },
    );
    expect(outcomes.slice(0, 2)).toEqual(['built', 'built']);
  });

  test('a lazy import waits for its text, however it is written', async () => {
    const calls = [
      `import(/* webpackChunkName: "(r0)" */ './r0.jsx')`,
      `import(\n// isn't needed at first\n'./r1.jsx'\n)`,
      `import('./r2.jsx' /* last */)`,
      'import (`./r3.jsx`)',
      `import("./r4.jsx",)`,
    ];
    const { vite, app, config } = await viteApp(7, {
      ...APP,
      'src/main.jsx': `import './i18n.js'; window.routes = [${calls.map((call) => `() => ${call}`)}];`,
    });
    await vite.build(config);
    const code = Object.values(filesIn(app.path('dist'))).join();
    expect(code.match(/__loquoNeed\(\)\.then\(\(\) => import\b/g)).toHaveLength(calls.length);
  });

  test('a split react-intl app builds for the default target', async () => {
    const { vite, app, config } = await viteApp(6, {
      'loquo.config.json': { split: true, replace: ['react-intl'] },
      'locales/en.json': { title: 'Title' },
      'index.html': html('/src/main.js'),
      'src/main.js': "import('../locales/en.json').then(console.log);",
    });
    await vite.build(config);
    expect(Object.values(filesIn(app.path('dist'))).join()).toMatch(/^await \w+\.load\("en"\)/m);
  });
});

describe.skipIf(!hasTools || !chromiumPath).each([5, 6, 7])('Vite %i', (major) => {
  test("a split build fetches a route's text with the route", async () => {
    const { vite, app, config } = await viteApp(major);
    await vite.build(config);
    const { page, shows, textRequests, output } = await visitor();
    await page.goto(await serve(app.path('dist')));
    await shows('DE early');
    const before = textRequests.length;
    await page.evaluate('go("r3")');
    await shows('DE r3 line7');
    await shows('DE lazy early');
    expect(textRequests.length).toBeGreaterThan(before);
    expect(textRequests.filter((request) => !request.startsWith('de/'))).toEqual([]);
    expect(await page.evaluate('errors.map(String)')).toEqual([]);
    expect(output.filter((line) => !line.includes('React DevTools'))).toEqual([]);
  });

  test('the dev server changes saved text in place, for pages and for the server', async () => {
    const { vite, app, config } = await viteApp(major);
    const server = await vite.createServer(config);
    onTestFinished(() => server.close());
    await server.listen();
    const titleOnServer = async () =>
      (await (await server.ssrLoadModule('virtual:loquo')).createI18n().load('de'))('app.title');
    const { page, shows } = await visitor();
    await page.goto(server.resolvedUrls.local[0]);
    await shows('DE title');
    expect(await titleOnServer()).toBe('DE title');
    await page.evaluate('go("r3")');
    app.write('locales/de.json', app.read('locales/de.json').replace('DE title', 'Neuer Titel'));
    await shows('Neuer Titel');
    await shows('DE r3 line7');
    expect(await titleOnServer()).toBe('Neuer Titel');
  });
});
