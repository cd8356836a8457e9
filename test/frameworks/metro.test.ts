// The set-up of docs/react-native.md. The bundle runs in Node, with no DOM, and not on Hermes.
import { cpSync, realpathSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { hasTools, installedApp, packagePath } from './installed.ts';

test.skipIf(!hasTools)(
  "Metro bundles compiled catalogs with React Native's Babel preset",
  async () => {
    const app = installedApp(['metro', '@react-native/babel-preset'], {
      'package.json': { name: 'app' },
      'babel.config.json': { presets: ['module:@react-native/babel-preset'] },
      'locales/en.json': { inbox: '{count, plural, one {# message} other {# messages}}' },
      'locales/pl.json': { inbox: '{count, plural, one {# list} few {# listy} other {# listów}}' },
      'src/index.js': `import { createPageStore } from 'loquo/lite';
      import { I18nProvider } from 'loquo/react';
      import { createI18n } from './generated/index.js';
      const store = createPageStore(createI18n(), { locale: 'pl-PL' });
      async function main() {
        await store.ready;
        const first = store.t('inbox', { count: 3 });
        await store.setLocale('en');
        return [first, store.t('inbox', { count: 1 }), typeof I18nProvider];
      }
      main().then(report, report);`,
      'build.cjs': `const Metro = require('metro');
      const runtime = require('path').dirname(require.resolve('metro-runtime/package.json', { paths: [require.resolve('metro')] }));
      Metro.loadConfig({}, {
        maxWorkers: 1,
        cacheStores: [],
        reporter: { update() {} },
        watchFolders: [__dirname, runtime],
        transformer: { asyncRequireModulePath: runtime + '/src/modules/asyncRequire.js' },
        resolver: { useWatchman: false, nodeModulesPaths: [__dirname + '/node_modules'] },
      }).then((config) => Metro.runBuild(config, { entry: 'src/index.js', platform: 'ios', minify: false, out: 'bundle.js' }));`,
    });
    // Metro follows no link out of the folders that it watches.
    for (const name of ['react', '@babel/runtime'])
      cpSync(realpathSync(packagePath(name)), app.path(`node_modules/${name}`), {
        recursive: true,
      });
    await app.run('node_modules/loquo/dist/cli.js', 'compile', '--out', 'src/generated');
    await app.run('build.cjs');
    const result = await new Promise((report) =>
      runInNewContext(app.read('bundle.js'), { report, console }),
    );
    expect(result).toEqual(['3 listy', '1 message', 'function']);
  },
  180_000,
);
