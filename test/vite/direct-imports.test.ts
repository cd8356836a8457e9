import { build } from 'vite';
import { expect, test } from 'vitest';
import { viteProject } from './support.ts';

const FILE = "'../locales/en/translation.json'";
const FOR_LOQUO =
  "console.log(createI18n({ defaultLocale: 'en', messages: { en } }).translator('en')('hi', { name: 'Ann' }));";

test("a catalog's import stays as it is for another library, and is compiled for loquo", async () => {
  const app = viteProject({
    'locales/en/translation.json': { hi: 'Hello {{name}}' },
    'node_modules/i18next/index.js': 'export const init = (en) => console.log(en.hi);',
    'node_modules/i18next/package.json': { type: 'module', main: 'index.js' },
    'src/old.js': `import { init } from 'i18next'; import en from ${FILE}; init(en);`,
    'src/resources.js': `export { default as en } from ${FILE};`,
    'src/old-gathered.js':
      "import { init } from 'i18next'; import { en } from './resources.js'; init(en);",
    'src/both.js': `import { init } from 'i18next'; import { createI18n } from 'virtual:loquo'; import en from ${FILE}; createI18n(); init(en);`,
    'src/new.js': `import { createI18n } from 'loquo/lite'; import en from ${FILE}; ${FOR_LOQUO}`,
    'src/catalogs.js': `export { default as en } from ${FILE};`,
    'src/new-gathered.js': `import { createI18n } from 'loquo/lite'; import { en } from './catalogs.js'; ${FOR_LOQUO}`,
    'src/main.js': ['old', 'old-gathered', 'both', 'new', 'new-gathered']
      .map((name) => `import './${name}.js';`)
      .join('\n'),
  });
  await build({ ...app.config(), build: { ssr: 'src/main.js' } });
  const { stdout, stderr } = app.node(['dist/main.js']);
  expect((stdout + stderr).trimEnd().split('\n')).toEqual([
    ...Array(3).fill('Hello {{name}}'),
    'Hello Ann',
    'Hello Ann',
  ]);
});
