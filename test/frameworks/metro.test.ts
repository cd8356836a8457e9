// The files of docs/react-native.md. The bundle runs in Node, with no DOM, and not on Hermes.
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { readGuideFiles, readGuidePackages } from '../support/samples.ts';
import { hasTools, installedApp, packagePath } from './installed.ts';

const GUIDE = 'docs/react-native.md';
const STATIC_BLOCKS = '@babel/plugin-transform-class-static-block';

/** Both need a device. These render the app to plain objects. */
const STAND_INS = {
  'node_modules/react-native/package.json': { name: 'react-native' },
  'node_modules/react-native/index.js': `export const Button = 'Button', Text = 'Text', View = 'View';`,
  'node_modules/expo/package.json': { name: 'expo' },
  'node_modules/expo/index.js': `import { createElement } from 'react';
    import { create } from 'react-test-renderer';
    export const registerRootComponent = (App) => show(create(createElement(App)));`,
};

/** Metro follows no link out of the folders that it watches. */
function copyWithDependencies(app, name: string, from = packagePath(name)) {
  const target = app.path(`node_modules/${name}`);
  if (existsSync(target)) return;
  const source = realpathSync(from);
  // The polyfills have the data of some hundred languages.
  const filter = (path: string) => !/locale-data.(?!(de|en)\.js$)/.test(path);
  cpSync(source, target, { recursive: true, filter });
  const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  for (const other of Object.keys(dependencies))
    copyWithDependencies(app, other, join(source.slice(0, -name.length), other));
}

test.skipIf(!hasTools)(
  "the React Native guide switches, bundled by Metro, on the polyfills' plural rules",
  async () => {
    const app = installedApp(['metro', '@react-native/babel-preset', STATIC_BLOCKS], {
      ...readGuideFiles(GUIDE),
      ...STAND_INS,
      'babel.config.json': {
        presets: ['module:@react-native/babel-preset'],
        plugins: [STATIC_BLOCKS],
      },
      'build.cjs': `const Metro = require('metro');
      const runtime = require('path').dirname(require.resolve('metro-runtime/package.json', { paths: [require.resolve('metro')] }));
      Metro.loadConfig({}, {
        maxWorkers: 1,
        cacheStores: [],
        reporter: { update() {} },
        watchFolders: [__dirname, runtime],
        transformer: { asyncRequireModulePath: runtime + '/src/modules/asyncRequire.js' },
        resolver: { useWatchman: false, nodeModulesPaths: [__dirname + '/node_modules'] },
      }).then((config) => Metro.runBuild(config, { entry: 'index.js', platform: 'ios', minify: false, out: 'bundle.js' }));`,
    });
    const packages = readGuidePackages(GUIDE).filter((name) => name !== 'expo');
    for (const name of [...packages, 'react', 'react-test-renderer', '@babel/runtime'])
      copyWithDependencies(app, name);
    const [, ...compile] = app.json('package.json').scripts.text.split(' ');
    await app.run('node_modules/loquo/dist/cli.js', ...compile);
    await app.run('build.cjs');

    let screen;
    const logged = [];
    const log = (text) => logged.push(String(text));
    runInNewContext(`delete Intl.Locale; delete Intl.PluralRules;\n${app.read('bundle.js')}`, {
      show: (rendered) => (screen = rendered),
      console: { warn: log, error: log },
      setTimeout,
      clearTimeout,
    });
    const shown = () =>
      expect.poll(() => screen.toJSON()?.children[0].children[0], { timeout: 30_000 });
    const press = (title) => screen.root.findByProps({ title }).props.onPress();
    // In the machine's language.
    await shown().toMatch(/^3 ne/);
    await press('Deutsch');
    await shown().toBe('3 neue Nachrichten');
    await press('English');
    await shown().toBe('3 new messages');
    expect(logged).toEqual([]);
  },
  400_000,
);
