import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { build, createBuilder } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { chromiumPath } from '../support/browser.ts';
import { filesIn, serve, visitor } from './site.ts';
import { APP, html } from './split-app.ts';
import { viteProject } from './support.ts';

const built = mkdtempSync(join(tmpdir(), 'loquo-split-'));
afterAll(() => rmSync(built, { recursive: true }));

let building: Promise<void> | undefined;
async function buildOnce() {
  const app = viteProject(APP);
  await build(app.config());
  expect(app.warnings).toEqual([]);
  cpSync(app.path('dist'), built, { recursive: true });
}

async function open(prepare?: (page: Page) => Promise<unknown>) {
  await (building ??= buildOnce());
  const visit = await visitor();
  await prepare?.(visit.page);
  await visit.page.goto(await serve(built), { waitUntil: 'commit' });
  return visit;
}

async function start() {
  const visit = await open();
  await visit.shows('DE title');
  return visit;
}

/** Holds back the requests that match, until `release` is called. */
async function hold(page: Page, url: string) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

const KEY = /\b(app|r\d+|lazy|errors)\.\w+/;
const codesOf = (page: Page) => page.evaluate('errors.map((error) => error.code)');

describe.skipIf(!chromiumPath)('a split app', () => {
  test('downloads the text of its entry and of each route, in one language', async () => {
    const { page, shows, textRequests, output, everShown } = await open();
    const bodies: Promise<string>[] = [];
    page.on('response', (response) => bodies.push(response.text().catch(() => '')));
    await shows('DE early');
    expect(textRequests).toHaveLength(1);
    await page.evaluate(`go('r3')`);
    await shows('DE r3 line19');
    await shows('DE lazy early');
    expect(textRequests).toHaveLength(2);
    expect((await Promise.all(bodies)).join()).not.toMatch(/DE r4|EN r|FR r/);
    expect((await everShown()).join()).not.toMatch(KEY);
    expect(await page.locator('h1').evaluate((h1) => getComputedStyle(h1).color)).toBe(
      'rgb(1, 2, 3)',
    );
    expect(await codesOf(page)).toEqual([]);
    expect(output.filter((line) => !line.includes('React DevTools'))).toEqual([]);
  });

  test("requests the entry's text and code before any script has come", async () => {
    const scripts: string[] = [];
    const { textRequests } = await open((page) =>
      page.route('**/*.js', (route) => void scripts.push(route.request().url())),
    );
    await expect.poll(() => textRequests).toHaveLength(1);
    await expect.poll(() => scripts.join()).toMatch(/\/main-/);
  });

  test("requests a route's text and code together, and runs the code only with the text", async () => {
    const { page, shows } = await start();
    const release = await hold(page, '**/text/**');
    await Promise.all([
      page.waitForResponse(/\/r1-.*\.js/),
      page.waitForRequest(/\/text\/de-/),
      page.evaluate(`go('r1')`),
    ]);
    expect(await page.locator('main').count()).toBe(0);
    release();
    await shows('DE lazy early');
  });

  test('renders nothing again for the text of a new route', async () => {
    const { page, shows } = await start();
    await page.evaluate(`window.before = store.get().t; go('r1')`);
    await shows('DE r1 line0');
    expect(await page.evaluate('store.get().t === before')).toBe(true);
  });

  test('switches at once, also when a navigation comes during the switch', async () => {
    const { page, shows, everShown, textRequests } = await start();
    await page.evaluate(`go('r1')`);
    await shows('DE r1 line0');
    const release = await hold(page, '**/text/fr-*/**');
    await page.evaluate(`void store.setLocale('fr'); go('r2')`);
    await page.waitForResponse(/\/r2-.*\.js/);
    release();
    await shows('FR r2 line0');
    // Text that a module translated as it loaded stays as it was.
    const texts = (await everShown()).map((text) => text.replace(/\w\w (lazy )?early/g, ''));
    expect(texts.filter((text) => /DE/.test(text) && /FR/.test(text))).toEqual([]);
    expect(texts.join()).not.toMatch(KEY);

    textRequests.length = 0;
    await page.evaluate(`go('r3')`);
    await shows('FR r3 line0');
    expect(textRequests).toEqual([expect.stringMatching(/^fr\//)]);
    await page.evaluate(`store.setLocale('de')`);
    await shows('DE r3 line0');
    expect(await codesOf(page)).toEqual([]);
  });

  test('switches with one request after many routes', async () => {
    const { page, shows, textRequests } = await start();
    for (let index = 0; index < 12; index++) {
      await page.evaluate(`go('r${index}')`);
      await shows(`DE r${index} line0`);
    }
    textRequests.length = 0;
    await page.evaluate(`store.setLocale('fr')`);
    await shows('FR r11 line0');
    expect(textRequests).toEqual(['fr/all']);
  });

  test('has the text of a key from a server', async () => {
    const { page, shows, textRequests } = await start();
    await page.evaluate(`answer({ code: 'errors.quota' })`);
    await shows('DE quota');
    expect(textRequests).toHaveLength(1);
  });

  test('heals a key of an unloaded route, and reports it once', async () => {
    const { page, shows, everShown } = await start();
    await page.evaluate(`answer({ code: 'r7.line3' })`);
    await shows('DE r7 line3');
    expect((await everShown()).join()).not.toMatch(KEY);
    expect(await page.evaluate('errors.map(({ code, key }) => [code, key])')).toEqual([
      ['late-message', 'r7.line3'],
    ]);
  });

  test('shows a key that no catalog has, once one slice of the catalog has made that certain', async () => {
    const { page, shows, textRequests } = await start();
    await page.evaluate(`answer({ code: 'no.such' })`);
    await shows('no.such');
    expect(textRequests.slice(1)).toEqual([expect.stringMatching(/^de\/s\d+$/)]);
    expect(new Set((await codesOf(page)) as string[])).toEqual(new Set(['missing-message']));
  });

  test('stays in its language when the old files are gone, and can try again', async () => {
    const { page, shows, everShown } = await start();
    await page.route('**/text/**', (route) => route.fulfill({ status: 404 }));
    await page.evaluate(`store.setLocale('fr')`);
    await shows('load-failed');
    await page.evaluate(`go('r1')`);
    await page.locator('main').waitFor({ state: 'attached' });
    await shows('DE title');

    await page.unroute('**/text/**');
    await page.evaluate(`store.setLocale('de')`);
    await shows('DE r1 line0');
    expect(await page.locator('u').count()).toBe(0);
    await page.evaluate(`store.setLocale('fr')`);
    await shows('FR r1 line0');
    expect((await everShown()).join()).not.toMatch(KEY);
  });

  test("exposes the failure of a route's text, and mends it with the next route", async () => {
    const { page, shows } = await start();
    await page.route('**/text/**', (route) => route.abort());
    await page.evaluate(`go('r1')`);
    await shows('load-failed');
    await page.unroute('**/text/**');
    await page.evaluate(`go('r2')`);
    await shows('DE r2 line0');
    await page.evaluate(`go('r1')`);
    await shows('DE r1 line0');
    expect(await page.locator('u').count()).toBe(0);
  });

  test('starts in the default language when its own cannot be had', async () => {
    const { shows } = await open((page) => page.route('**/text/de-*/**', (route) => route.abort()));
    await shows('EN title');
    await shows('load-failed');
  });
});

test('editing a translation changes no script, and no text file of another language', async () => {
  const app = viteProject(APP);
  await build(app.config());
  const before = filesIn(app.path('dist'));
  const edited = '{n, plural, other {# Titel}} {@r1.line1}';
  app.write('locales/de.json', { ...APP['locales/de.json'], app: { title: edited } });
  await build(app.config());
  const after = filesIn(app.path('dist'));
  const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
  expect(changed.filter((name) => !name.startsWith('assets/text/de-')).sort()).toEqual([
    'index.html',
    'loquo-text.json',
  ]);
  expect(changed.length).toBeGreaterThan(2);
});

describe.skipIf(!chromiumPath)('a split build', () => {
  test("brings the text of a page's inline script", async () => {
    const script =
      "import { store } from '/src/i18n.js'; document.body.append(store.t('r9.line1'))";
    const app = viteProject({
      ...APP,
      'index.html': html('/src/main.jsx', `<script type="module">${script}</script>`),
    });
    await build(app.config());
    const { page, shows } = await visitor();
    await page.goto(await serve(app.path('dist')));
    await shows('DE early');
    expect(await page.innerText('body')).toContain('DE r9 line1');
  });

  test('works while the same plugin builds the server', async () => {
    const app = viteProject({
      ...APP,
      'src/server.js': `import { createI18n } from 'virtual:loquo';
        console.log((await createI18n().load('de'))('app.title'));`,
    });
    const builder = await createBuilder({
      ...app.config(),
      environments: { client: {}, ssr: { build: { outDir: 'out', ssr: 'src/server.js' } } },
      builder: { sharedPlugins: true, sharedConfigBuild: true },
    });
    await Promise.all(Object.values(builder.environments).map((each) => builder.build(each)));
    expect(app.node(['out/server.js']).stdout).toBe('DE title\n');
    const { page, shows } = await visitor();
    await page.goto(await serve(app.path('dist')));
    await shows('DE early');
  });
});

test('the build says what the text costs, and which call cannot be known', async () => {
  const app = viteProject(APP);
  const config = app.config();
  const lines: string[] = [];
  config.customLogger!.info = (line) => void lines.push(line);
  await build(config);
  expect(lines.join('\n')).toMatch(
    /kB {2}assets\/main-[\w-]+\.js \(entry\)[^]*src\/main\.jsx:17 \(1 key\)/,
  );
});
