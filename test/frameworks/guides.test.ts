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

/** A guide's files, over the Vite guide's project without its sources and catalogs. */
function existingApp(page: string) {
  const bare = Object.entries(readGuideFiles(VITE)).filter(([path]) => !path.includes('/'));
  return { ...Object.fromEntries(bare), ...readGuideFiles(page) };
}

/** The guides that show a whole page all have this heading, link and switcher. */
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
    const { page, output } = await visitBuilt(VITE, existingApp('docs/lingui.md'));
    await switchToEnglish(page);
    expect(output).toEqual([]);
  });

  // The originals are not installed, so only the stand-ins can serve these apps.
  test.each([
    {
      guide: 'docs/i18next.md',
      'public/locales/en/common.json': { hi: 'Hello {{name}}' },
      'public/locales/de/common.json': { hi: 'Hallo {{name}}' },
      code: `import i18next from 'i18next';
        import { initReactI18next, useTranslation } from 'react-i18next';
        i18next.use(initReactI18next).init({ lng: 'de', fallbackLng: 'en', defaultNS: 'common' });
        export function App() {
          const { t, i18n } = useTranslation();
          return <button onClick={() => i18n.changeLanguage('en')}>{t('hi', { name: 'Ida' })}</button>;
        }`,
    },
    {
      guide: 'docs/react-intl.md',
      'src/lang/en.json': { hi: 'Hello {name}' },
      'src/lang/de.json': { hi: 'Hallo {name}' },
      code: `import { useState } from 'react';
        import { FormattedMessage, IntlProvider } from 'react-intl';
        import de from './lang/de.json';
        import en from './lang/en.json';
        export function App() {
          const [locale, setLocale] = useState('de');
          return <IntlProvider locale={locale} messages={{ en, de }[locale]}>
            <button onClick={() => setLocale('en')}><FormattedMessage id="hi" values={{ name: 'Ida' }} /></button>
          </IntlProvider>;
        }`,
    },
  ])('an app switches after the changes in $guide', async ({ guide, code, ...catalogs }) => {
    const { page, shows, output } = await visitBuilt(VITE, {
      ...existingApp(guide),
      ...catalogs,
      'package.json': { type: 'module', scripts: { build: 'vite build' } },
      'src/App.tsx': code,
      'src/main.tsx': `import { createRoot } from 'react-dom/client';
        import { App } from './App';
        createRoot(document.getElementById('root')).render(<App />);`,
    });
    await page.getByText('Hallo Ida').click();
    await shows('Hello Ida');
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
