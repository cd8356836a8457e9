import { build } from 'vite';
import { expect, test } from 'vitest';
import { viteProject } from './support.ts';

const FILE = '../locales/en/translation.json';
const FOR_LOQUO =
  "console.log(createI18n({ defaultLocale: 'en', messages: { en } }).translator('en')('hi', { name: 'Ann' }));";

/** What an app prints that runs these modules, and has i18next too. */
async function linesOf(modules: Record<string, string>) {
  const app = viteProject({
    'locales/en/translation.json': { hi: 'Hello {{name}}' },
    'node_modules/i18next/index.js': 'export const init = (en) => console.log(en.hi);',
    'node_modules/i18next/package.json': { type: 'module', main: 'index.js' },
    'src/resources.js': `export { default as en } from '${FILE}';`,
    'src/gathered.js': "export * from './resources.js';",
    ...Object.fromEntries(Object.entries(modules).map(([name, text]) => [`src/${name}.js`, text])),
    'src/main.js': Object.keys(modules)
      .map((name) => `import './${name}.js';`)
      .join('\n'),
  });
  await build({ ...app.config(), build: { ssr: 'src/main.js' } });
  const { stdout, stderr } = app.node(['dist/main.js']);
  return (stdout + stderr).trimEnd().split('\n');
}

test("beside the generated instance, a catalog's import stays as it is for another library", async () => {
  const lines = await linesOf({
    i18n: "import { createI18n } from 'virtual:loquo'; createI18n();",
    direct: `import { init } from 'i18next'; import en from '${FILE}'; init(en);`,
    far: "import { init } from 'i18next'; import { en } from './gathered.js'; init(en);",
    asked: `import { createI18n } from 'loquo/lite'; import en from '${FILE}?loquo'; ${FOR_LOQUO}`,
  });
  expect(lines).toEqual(['Hello {{name}}', 'Hello {{name}}', 'Hello Ann']);
});

test('so it does in an app that has not set loquo up', async () => {
  const far = "import { init } from 'i18next'; import { en } from './gathered.js'; init(en);";
  expect(await linesOf({ far })).toEqual(['Hello {{name}}']);
});

test('and beside imports for loquo, where the other library is at most a module away', async () => {
  const lines = await linesOf({
    own: `import { createI18n } from 'loquo/lite'; import en from '${FILE}'; ${FOR_LOQUO}`,
    direct: `import { init } from 'i18next'; import en from '${FILE}'; init(en);`,
    near: "import { init } from 'i18next'; import { en } from './resources.js'; init(en);",
  });
  expect(lines).toEqual(['Hello Ann', 'Hello {{name}}', 'Hello {{name}}']);
});

test('otherwise the import is compiled, however it reaches loquo', async () => {
  const lines = await linesOf({
    i18n: "import { createI18n } from 'loquo/lite'; import catalogs from 'virtual:loquo'; createI18n(catalogs);",
    far: `import { createI18n } from 'loquo/lite'; import { en } from './gathered.js'; ${FOR_LOQUO}`,
    other: `import 'i18next'; export { default as en } from '${FILE}';`,
    beside: `import { createI18n } from 'loquo/lite'; import { en } from './other.js'; ${FOR_LOQUO}`,
  });
  expect(lines).toEqual(['Hello Ann', 'Hello Ann']);
});
