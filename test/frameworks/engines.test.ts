import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/support.ts';
import { hasTools, manifest } from './installed.ts';

/** The manifests of a package's dependencies, and of theirs. */
function dependenciesOf(folder: string, { dependencies = {} }) {
  const homes = createRequire(join(folder, 'package.json')).resolve.paths('any')!;
  return Object.keys(dependencies).flatMap((name) => {
    const path = realpathSync(homes.map((home) => join(home, name)).find(existsSync)!);
    const found = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    return [found, ...dependenciesOf(path, found)];
  });
}

test.skipIf(!hasTools)('"engines" admits no Node that a dependency excludes', () => {
  const { subset } = createRequire(import.meta.url)('semver');
  const demanding = dependenciesOf(ROOT, manifest).filter(({ engines }) => engines?.node);
  expect(demanding.length).toBeGreaterThan(0);
  const stricter = demanding.filter(({ engines }) => !subset(manifest.engines.node, engines.node));
  expect(stricter.map(({ name, engines }) => `${name}: ${engines.node}`)).toEqual([]);
});
