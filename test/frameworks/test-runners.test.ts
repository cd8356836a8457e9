// The set-ups of docs/testing.md, as that page has them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/support.ts';
import { hasTools, installedApp } from './installed.ts';

const guide = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8');
const blocks = [...guide.matchAll(/```\w+\n\/\/ (\S+)\n([^]*?)```/g)];
const fromGuide = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, blocks.find((block) => block[1] === name)![2]]));

const APP = {
  'loquo.config.json': { packs: { cart: 'cart' } },
  'locales/en.yaml': 'inbox: "{count, plural, other {# new messages}}"',
  'locales/de.yaml': 'inbox: "{count, plural, other {# neue Nachrichten}}"',
  'cart/en.json': { empty: 'Empty' },
  'src/Inbox.jsx': `import { definePack } from 'loquo/lite';
    import { useT } from 'loquo/react';
    import cart from 'virtual:loquo/cart';
    export const pack = definePack('cart', cart);
    export const Inbox = ({ count }) => <h1>{useT()('inbox', { count })}</h1>;`,
  ...fromGuide('src/render.jsx', 'src/Inbox.test.jsx'),
};
const REACT = ['react', 'react-dom', '@testing-library/react', '@testing-library/dom'];

const BABEL = [
  '@babel/preset-react',
  '@babel/plugin-transform-modules-commonjs',
  '@babel/plugin-transform-dynamic-import',
];

test.skipIf(!hasTools)("Vitest renders a component with the app's catalogs", async () => {
  const app = installedApp([...REACT, 'vitest', 'vite', 'jsdom'], {
    ...APP,
    ...fromGuide('vitest.config.js'),
  });
  expect(await app.run('node_modules/vitest/vitest.mjs', 'run', '--no-color')).toMatch(
    /Tests +1 passed \(1\)/,
  );
});

test.skipIf(!hasTools)(
  'so does Jest, which also loads every run-time entry untransformed',
  async () => {
    const entries = [
      '',
      '/lite',
      '/react',
      '/server',
      '/node',
      '/runtime',
      '/i18next',
      '/react-i18next',
      '/react-intl',
    ];
    const app = installedApp([...REACT, ...BABEL, 'jest', 'jest-environment-jsdom'], {
      ...APP,
      ...fromGuide('jest.config.js'),
      'package.json': {},
      'babel.config.json': {
        presets: [[BABEL[0], { runtime: 'automatic' }]],
        plugins: BABEL.slice(1),
      },
      'src/server.test.js': `/** @jest-environment node */
      test('entries', async () => {
        for (const entry of ${JSON.stringify(entries)}) expect(Object.keys(require('loquo' + entry))).not.toEqual([]);
        const i18n = require('loquo').createI18n(await require('loquo/catalogs').loadCatalogs('locales'));
        expect((await i18n.load('de'))('inbox', { count: 2 })).toBe('2 neue Nachrichten');
      });`,
    });
    await app.run('node_modules/loquo/dist/cli.js', 'compile', '--out', 'generated');
    const output = await app.run(
      'node_modules/jest/bin/jest.js',
      '-i',
      '--no-watchman',
      '--cacheDirectory',
      '.cache',
    );
    expect(output).toMatch(/Tests: +2 passed, 2 total/);
  },
);
