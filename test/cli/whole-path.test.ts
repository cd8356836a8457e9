import { expect, it } from 'vitest';
import { BIN, project } from './support.ts';
import { openInEditor } from './typescript.ts';

const TEXT = `import type { Translator } from 'loquo';
import { Plural } from 'loquo/react';

export function greet(t: Translator, name: string) {
  return t('home.greeting', { name }, 'Hello, {name}!');
}
export const Files = ({ count }: { count: number }) => (
  <Plural id="home.files" count={count} one="# file" other="# files" />
);
`;

const MAIN = `import { createI18n, definePack } from 'loquo/lite';
import catalogs from './generated/index.js';
import shopCatalogs from './generated/packs/shop/index.js';

const shop = definePack('shop', shopCatalogs);
const i18n = createI18n({ ...catalogs, onError() {} });
const t = await i18n.load(process.argv[2]);
const say = await i18n.load(process.argv[2], { pack: shop });
console.log(t('home.greeting', { name: 'Ola' }), t('home.files', { count: 5 }), say('buy', {}, 'Buy'));
`;

it('takes a project from its first t() to a checked, typed and compiled catalog', () => {
  const app = project({
    'loquo.config.json': { locales: 'locales', src: ['src', 'main.js'], packs: { shop: 'shop' } },
    'src/home.tsx': TEXT,
    'main.js': MAIN,
  });
  const { write, json } = app;
  // A process for each command, as in a shell.
  const loquo = (...args: string[]) => app.node([BIN, ...args]);

  expect(loquo('extract').status).toBe(0);
  expect(json('shop/en.json')).toEqual({ buy: 'Buy' });
  write('locales/pl.json', '');
  expect(loquo('extract').status).toBe(0);
  expect(json('locales/pl.json')).toEqual({ home: { greeting: null, files: null } });
  expect(loquo('check', '--strict').status).toBe(1);

  const files = '{count, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}';
  write('locales/pl.json', { home: { greeting: 'Cześć, {imię}!', files } });
  expect(loquo('check').stdout).toMatch(/pl\.json:3: error: home\.greeting/);
  write('locales/pl.json', { home: { greeting: 'Cześć, {name}!', files } });
  expect(loquo('check', '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 errors, 0 warnings'),
  });

  expect(loquo('types').status).toBe(0);
  write(
    'src/wrong.test.ts',
    "import { msg } from 'loquo';\nmsg('home.greting');\nmsg('home.greeting', {});\n",
  );
  expect(
    openInEditor(app)
      .errors()
      .map(({ code }) => code),
  ).toEqual(["msg('home.greting');", "msg('home.greeting', {});"]);

  expect(loquo('compile', '--out', 'generated').status).toBe(0);
  expect(app.node(['main.js', 'pl-PL']).stdout).toBe('Cześć, Ola! 5 plików Buy\n');
  expect(app.node(['main.js', 'en']).stdout).toBe('Hello, Ola! 5 files Buy\n');

  // The generated files name every key, and must not keep one alive.
  write('main.js', MAIN.replace("t('home.files', { count: 5 })", "''"));
  write('src/home.tsx', '');
  expect(loquo('extract', '.', '--clean').stdout).toContain('- home.files');
});
