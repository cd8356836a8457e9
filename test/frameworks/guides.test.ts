/** The manual's guides, followed as they are written. next-dev.test.ts follows the one for Next. */
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project, ROOT } from '../cli/support.ts';
import { chromiumPath } from '../support/browser.ts';
import { readCommands, readGuideFiles } from '../support/samples.ts';
import { filesIn, serve, visitor } from '../vite/site.ts';
import { installedApp } from './installed.ts';
import { canRun, nextSite } from './next-site.ts';

const VITE = 'docs/vite-app.md';
const REACT_PLUGIN = '@vitejs/plugin-react';
const BINS = { loquo: 'loquo/dist/cli.js', tsc: 'typescript/bin/tsc', vite: 'vite/bin/vite.js' };

/** Installs what a guide says to, runs its `build` script, and opens the site in German. */
async function visitBuilt(page: string, files = readGuideFiles(page)) {
  const packages = readCommands(page)
    .filter((line) => line.startsWith('npm install '))
    .flatMap((line) => line.split(' ').slice(2))
    .filter((word) => !word.startsWith('--'));
  const app = installedApp(
    packages.filter((name) => name !== REACT_PLUGIN),
    files,
  );
  if (packages.includes(REACT_PLUGIN)) {
    mkdirSync(app.path('node_modules/@vitejs'));
    const link = `node_modules/${REACT_PLUGIN}`;
    symlinkSync(join(ROOT, 'apps/demo', link), app.path(link), 'junction');
  }
  for (const command of app.json('package.json').scripts.build.split(' && ')) {
    const [bin, ...args] = command.split(' ');
    expect(await app.run(`node_modules/${BINS[bin]}`, ...args)).not.toMatch(/warn/i);
  }
  const visit = await visitor();
  await visit.page.goto(await serve(app.path('dist')));
  return { app, ...visit };
}

/** Every guide's page has the same heading, link and switcher. */
async function switchToEnglish(page) {
  await page.getByRole('heading', { name: '3 neue Nachrichten' }).waitFor();
  await page.getByRole('link', { name: 'Hilfeseiten' }).waitFor();
  await page.getByLabel('Sprache').selectOption('en');
  await page.getByRole('link', { name: 'help pages' }).waitFor();
  await page.reload();
  await page.getByRole('heading', { name: '3 new messages' }).waitFor();
  expect(await page.getAttribute('html', 'lang')).toBe('en');
}

describe.skipIf(!chromiumPath)('built from the packed package', { timeout: 180_000 }, () => {
  test('the Vite guide switches, also outside components, with no parser', async () => {
    const { app, page, output } = await visitBuilt(VITE);
    expect(
      Object.values(filesIn(app.path('dist')))
        .join()
        .includes('selectordinal'),
    ).toBe(false);
    const alerts = [];
    page.on('dialog', (dialog) => (alerts.push(dialog.message()), dialog.accept()));
    await page.getByRole('button').click();
    await switchToEnglish(page);
    await page.getByRole('button').click();
    expect(alerts).toEqual(['Ins Archiv verschoben', 'Moved to the archive']);
    expect(output).toEqual([]);
  });

  test('the Preact guide switches, with no React installed', async () => {
    const { app, page, output } = await visitBuilt('docs/preact.md');
    await switchToEnglish(page);
    expect([existsSync(app.path('node_modules/react')), output]).toEqual([false, []]);
  });

  test("the Lingui guide switches, on Lingui's files", async () => {
    const bareApp = Object.entries(readGuideFiles(VITE)).filter(([path]) => !path.includes('/'));
    const files = { ...Object.fromEntries(bareApp), ...readGuideFiles('docs/lingui.md') };
    const { page, output } = await visitBuilt(VITE, files);
    await switchToEnglish(page);
    expect(output).toEqual([]);
  });
});

describe.skipIf(!canRun)('the next-intl guide', () => {
  const files = {
    ...readGuideFiles('docs/next-intl.md'),
    'app/[locale]/help/page.tsx': 'export default function Help() { return null; }',
    'app/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  };
  const site = nextSite('next-intl-guide', files, { isEmpty: true });

  test("switches, and reads next-intl's cookie", { timeout: 600_000 }, async () => {
    await site.build();
    await site.serve('start');
    const returning = await site.get('/', { Cookie: 'NEXT_LOCALE=de' });
    expect(returning.headers.get('location')).toMatch(/\/de$/);
    const { page } = await site.visit('/', 'de');
    await switchToEnglish(page);
  });
});

test('the React Router guide shows the files of the example, which react-router.test.ts builds', () => {
  const shown = readGuideFiles('docs/react-router.md');
  const read = (path) => readFileSync(join(ROOT, 'apps/react-router', path), 'utf8');
  expect(Object.keys(shown)).toContain('app/root.tsx');
  expect(shown).toEqual(Object.fromEntries(Object.keys(shown).map((path) => [path, read(path)])));
});

test("the translators' round trip keeps a key that was added meanwhile, and passes the checks for CI", () => {
  const app = project(readGuideFiles(VITE));
  const run = (line: string) => {
    const { status, stderr } = app.loquo(...line.split(' && ')[0].split(' ').slice(2));
    expect(status, `${line}\n${stderr}`).toBe(0);
  };
  const addKey = (key: string, text: string) => {
    app.write(
      `src/${key}.ts`,
      `import { store } from './i18n';\nstore.t('${key}', {}, '${text}');`,
    );
    run('npx loquo extract');
  };
  const [send, takeBack] = readCommands('docs/translators.md').filter((line) =>
    line.includes(' convert '),
  );

  addKey('empty', 'No mail');
  run(send);
  app.write('po/de.po', app.read('po/de.po').replace(/(?<="No mail"\nmsgstr )""/, '"Keine Post"'));
  addKey('later', 'Later');
  const english = app.read('locales/en.json');
  run(takeBack);
  run('npx loquo extract');

  expect(app.read('locales/en.json')).toBe(english);
  expect(app.json('locales/de.json')).toMatchObject({ empty: 'Keine Post', later: null });
  readCommands('docs/ci.md').forEach(run);
});
