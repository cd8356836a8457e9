import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './support.ts';

const manifest = (dependencies: object) => ({ 'package.json': { type: 'module', dependencies } });

test('init sets up a react-i18next app, and lists what is not supported', () => {
  const { loquo, json } = project({
    ...manifest({ vite: '^4.1.0', 'react-i18next': '^15.0.0' }),
    'vite.config.ts': '',
    'public/locales/de/main.json': { hi: 'Hallo' },
    'public/locales/de/mail.json': { title: 'Post' },
    'public/locales/en/main.json': { hi: 'Hello' },
    'src/dates/de.json': {},
    'src/dates/fr.json': {},
    'src/i18n.ts': `import i18n from 'i18next';
      const ns = ['main', 'mail'];
      i18n.use(Backend).init({ ns, fallbackLng: { default: ['de'] },
        updateMissing: true });
      i18n.t('hi'); i18n.t('mail:title');`,
  });
  const { status, stdout } = loquo('init');
  expect(status).toBe(0);
  expect(json('loquo.config.json')).toEqual({
    locales: 'public/locales',
    src: 'src',
    defaultLocale: 'de',
    format: 'i18next',
    defaultNamespace: 'main',
    replace: ['react-i18next'],
    split: true,
  });
  expect(stdout).toMatch(
    /Passed over +src\/dates[^]*Upgrade Vite[^]*vite\.config\.ts:\n.*loquo\/vite/,
  );
  expect(stdout).toMatch(/src.i18n\.ts:4: .*"updateMissing"/);
  expect(loquo('check').stdout).toContain('0 errors');
});

test.each([
  [{ vite: '^7.3.1', react: '^17.0.2' }, ['React from 17 to 18.2']],
  [{ vite: '^4.1.0', react: '18.1.0' }, ['React from 18.1 to 18.2', 'Vite from 4 to 5.0']],
  [
    { webpack: '~5.70.0', preact: '10.5.1' },
    ['Preact from 10.5 to 10.19', 'webpack from 5.70 to 5.80'],
  ],
  [{ next: '16.1.0', react: '19.0.0' }, ['Next from 16.1 to 16.3']],
  [{ vite: '5.0.0', webpack: '^4.0.0', react: '^18.0.0' }, []],
  [{ vite: 'catalog:', react: '^17.0.0 || ^18.0.0' }, []],
])('init names what is too old in %j', (dependencies, upgrades) => {
  const { stdout } = project({ ...manifest(dependencies), 'src/app.js': '' }).loquo('init');
  expect(stdout.match(/(?<=Upgrade ).*(?= or later)/g) ?? []).toEqual(upgrades);
});

test.each([
  [{ 'react-intl': '7' }, true],
  [{ 'react-i18next': '15' }, true],
  [{ 'react-i18next': '15', 'i18next-browser-languagedetector': '8' }, false],
])('init tells of startLocale where a saved choice is out of sight: %j', (libraries, isTold) => {
  const { loquo } = project({
    ...manifest({ vite: '8', ...libraries }),
    'locales/en.json': { hi: 'Hello' },
    'src/app.js': '',
  });
  expect(loquo('init').stdout.includes('startLocale')).toBe(isTold);
});

test('init starts a project that has no translations', () => {
  const { loquo, json, write } = project({ ...manifest({ preact: '11' }), 'src/app.js': '' });
  expect(loquo('init').stdout).toMatch(/loquo compile --out src\/generated[^]*'loquo\/preact'/);
  expect(json('loquo.config.json')).toEqual({
    locales: 'locales',
    src: 'src',
    defaultLocale: 'en',
  });
  write('src/app.js', "t('hello')");
  expect(loquo('check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 warnings'),
  });
});

test.each([
  [
    { 'messages/en-US.json': { a: 'A' }, 'messages/de.json': { a: 'B', b: 'B' } },
    'messages',
    'en-US',
  ],
  [
    {
      'src/i18n/mail/fr.json': { a: 'A' },
      'src/i18n/mail/de.json': {},
      'src/i18n/shop/fr.json': {},
      'src/i18n/shop/de.json': {},
    },
    'src/i18n',
    'fr',
  ],
  [{ 'app/po/app.de.po': 'msgid "A"\nmsgstr "B"\n', 'dist/locales/en.json': {} }, 'app/po', 'en'],
])('init finds catalogs and their default locale: %#', (files, locales, defaultLocale) => {
  const { loquo, json } = project(files);
  expect(loquo('init').status).toBe(0);
  expect(json('loquo.config.json')).toMatchObject({ locales, defaultLocale });
});

test('init overwrites nothing', () => {
  const files = { 'loquo.config.json': '{} // mine', 'locales/en.json': '{"a":"A"}' };
  const { loquo, read } = project(files);
  expect(loquo('init').stdout).toContain('loquo.config.json stays as it is');
  expect(Object.keys(files).map(read)).toEqual(Object.values(files));
});

test('init offers aliases to an app whose messages are in its code, and needs a package', () => {
  const { loquo, path } = project({
    ...manifest({ vite: '8', 'react-i18next': '15' }),
    'src/app.js': '',
  });
  expect(loquo('init').stdout).toContain("'react-i18next': 'loquo/react-i18next'");
  expect(['loquo.config.json', 'locales'].map((name) => existsSync(path(name)))).toEqual([
    false,
    false,
  ]);
  rmSync(path('package.json'));
  expect(loquo('init')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no package.json'),
  });
});
