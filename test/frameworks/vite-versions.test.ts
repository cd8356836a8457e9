// The other Vite tests run on the newest.
import { pathToFileURL } from 'node:url';
import { loquo } from 'loquo/vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath } from '../support/browser.ts';
import { serve, visitor } from '../vite/site.ts';
import { APP } from '../vite/split-app.ts';
import { hasTools, installedApp, packagePath } from './installed.ts';

async function viteApp(major: number) {
  const vite = await import(
    pathToFileURL(`${packagePath(`vite-${major}`)}/dist/node/index.js`).href
  );
  const app = installedApp(['react', 'react-dom'], APP);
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
