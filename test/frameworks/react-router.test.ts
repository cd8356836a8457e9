// The React Router example and the guide without a server, with enough further text to be split.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../cli/support.ts';
import { required } from '../support/availability.ts';
import { chromiumPath } from '../support/browser.ts';
import { stop } from '../support/processes.ts';
import { readGuideFiles } from '../support/samples.ts';
import { filesIn, serve, visitor } from '../vite/site.ts';
import { installedApp } from './installed.ts';

const EXAMPLE = join(ROOT, 'apps/react-router');
const isInstalled = required(
  existsSync(join(EXAMPLE, 'node_modules/react-router')),
  'React Router is not installed. Run: npm run pnpm -- install',
);
const read = (name: string) => readFileSync(join(EXAMPLE, name), 'utf8');
const LINES = Array.from({ length: 40 }, (_, index) => `line${index}`);

/** The example's project and catalogs, with these sources. */
function appWith(sources: Record<string, string>) {
  const manifest = JSON.parse(read('package.json'));
  const app = installedApp([], {
    ...sources,
    ...Object.fromEntries(
      ['package.json', 'vite.config.ts', 'loquo.config.json', 'public/icon.svg'].map((name) => [
        name,
        read(name),
      ]),
    ),
  });
  for (const locale of ['en', 'de']) {
    const terms = Object.fromEntries(LINES.map((line) => [line, `${locale} ${line}`]));
    app.write(`locales/${locale}.json`, { ...JSON.parse(read(`locales/${locale}.json`)), terms });
  }
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
    if (name === 'loquo') continue;
    mkdirSync(dirname(app.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(join(EXAMPLE, 'node_modules', name), app.path(`node_modules/${name}`), 'junction');
  }
  return app;
}

function example() {
  const sources = Object.entries(filesIn(join(EXAMPLE, 'app')));
  return appWith({
    ...Object.fromEntries(sources.map(([name, text]) => [`app/${name}`, text])),
    'app/routes/contact.tsx': read('app/routes/contact.tsx').replace(
      '</Form>',
      `${LINES.map((line) => `<p>{t('terms.${line}')}</p>`).join('')}</Form>`,
    ),
  });
}

async function start(app: ReturnType<typeof example>) {
  const env = { ...app.env, HOST: '127.0.0.1' };
  const args = ['node_modules/@react-router/serve/bin.js', 'build/server/index.js'];
  const server = spawn(process.execPath, args, { cwd: app.path('.'), env });
  onTestFinished(() => stop(server));
  return new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data) => {
      const port = /:(\d+)/.exec(String(data))?.[1];
      if (port) resolve(`http://127.0.0.1:${port}`);
    });
    server.on('exit', reject);
  });
}

describe.skipIf(!isInstalled || !chromiumPath)('React Router', () => {
  test('translates everything, and split costs no round trip', { timeout: 240_000 }, async () => {
    const app = example();
    await app.run('node_modules/@react-router/dev/bin.js', 'build');
    const url = await start(app);

    // The first request of a cold server.
    const missing = await fetch(`${url}/nowhere`, { headers: { 'Accept-Language': 'de' } });
    expect([missing.status, missing.headers.get('vary')]).toEqual([
      404,
      expect.stringContaining('Accept-Language'),
    ]);
    const html = await missing.text();
    expect(html).toContain('<h1>Diese Seite gibt es nicht.</h1>');
    expect(html).not.toMatch(/Posteingang|Schreib uns|de line/);

    const { page, shows, output, textRequests, everShown } = await visitor();
    await page.goto(url, { waitUntil: 'networkidle' });
    await shows('3 neue Nachrichten');
    expect(await page.title()).toBe('Dein Posteingang');

    // The route's text is requested while its code is still on its way.
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/contact-*.js', (route) => released.then(() => route.continue()));
    textRequests.length = 0;
    await page.getByText('Kontakt').click();
    await expect.poll(() => textRequests, { timeout: 20_000 }).toHaveLength(1);
    release();
    await shows('de line39');
    expect(
      (await everShown()).filter((text) => text.includes('Senden') !== text.includes('de line39')),
    ).toEqual([]);

    await page.getByRole('textbox').fill('Ada');
    const [answer] = await Promise.all([
      page.waitForResponse(/contact\.data/),
      page.getByText('Senden').click(),
    ]);
    await shows('Danke, Ada!');
    expect(await answer.text()).not.toContain('de line');

    await page.getByText('Start').click();
    await page.getByRole('combobox').selectOption('en');
    await shows('3 new messages');
    await expect.poll(() => page.title(), { timeout: 20_000 }).toBe('Your inbox');
    expect(await page.getAttribute('html', 'lang')).toBe('en');
    expect(output).toEqual([]);
  });

  test(
    'the guide without a server starts in German, and switches',
    { timeout: 240_000 },
    async () => {
      const app = appWith(readGuideFiles('docs/react-router-spa.md'));
      await app.run('node_modules/@react-router/dev/bin.js', 'build');
      const url = await serve(app.path('build/client'));
      const { page, shows, output, everShown } = await visitor();

      // A host answers every path with the one page.
      await page.route('**/nowhere', (route) =>
        route.fulfill({ path: app.path('build/client/index.html') }),
      );
      await page.goto(`${url}nowhere`);
      await shows('Diese Seite gibt es nicht.');

      await page.goto(url);
      await shows('3 neue Nachrichten');
      expect((await everShown()).join()).not.toMatch(/new messages|home\.unread/);
      expect([await page.title(), await page.getAttribute('html', 'lang')]).toEqual([
        'Dein Posteingang',
        'de',
      ]);
      await page.getByLabel('Sprache').selectOption('en');
      await shows('3 new messages');
      await expect.poll(() => page.title(), { timeout: 20_000 }).toBe('Your inbox');
      expect(output).toEqual([]);
    },
  );
});
