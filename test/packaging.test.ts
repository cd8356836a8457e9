import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { project, ROOT } from './cli/support.ts';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const subpaths = Object.keys(exports).filter((subpath) => !subpath.endsWith('.json'));

test.each(subpaths)(
  '%s has one module for Node and bundlers, and CommonJS for others',
  (subpath) => {
    const name = subpath.slice(2).replace('/', '-') || 'index';
    const module = `./dist/${name}.js`;
    expect(Object.entries(exports[subpath]).slice(-4)).toEqual([
      ['module-sync', module],
      ['module', module],
      ['require', `./dist/cjs/${name}.js`],
      ['default', module],
    ]);
    expect(existsSync(join(ROOT, exports[subpath].require))).toBe(true);
  },
);

test("Node's require gets the same copy as import", () => {
  const entries = subpaths.filter((path) => !/\/next(\/proxy)?$/.test(path));
  const script = `(async () => {
    for (const entry of ${JSON.stringify(entries.map((path) => `loquo${path.slice(1)}`))}) {
      for (const [name, value] of Object.entries(await import(entry)))
        if (require(entry)[name] !== value) console.log(entry, name);
    }
    console.log('compared');
  })()`;
  expect(project({ 'main.cjs': script }).node(['main.cjs']).stdout).toBe('compared\n');
});

test('a bundle that both requires and imports has one copy', () => {
  const app = project({
    'main.js':
      "import { msg } from 'loquo'; import other from './other.cjs'; console.log(msg === other);",
    'other.cjs': "module.exports = require('loquo').msg;",
  });
  buildSync({
    entryPoints: [app.path('main.js')],
    outfile: app.path('out.js'),
    bundle: true,
    logLevel: 'error',
  });
  expect(app.node(['out.js']).stdout).toBe('true\n');
});
