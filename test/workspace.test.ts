// What the workspace's commands install, by the lockfile.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { NEEDS } from '../scripts/workspace.js';

const lockfile = readFileSync(new URL('../pnpm-lock.yaml', import.meta.url), 'utf8');
const { importers, snapshots } = parse(lockfile);
const FRAMEWORKS = ['next', 'react-router', 'webpack', '@rsbuild/core', 'metro', 'jest'];

const matches = (project: string, filter: string) =>
  RegExp(
    `^${filter
      .replace(/^!?\.\//, '')
      .replace('.', '\\.')
      .replace('*', '[^/]+')}$`,
  ).test(project);

/** The keys of `snapshots` that a project or a package depends on. An alias gives the real name in its version. */
const dependenciesOf = ({ dependencies, devDependencies, optionalDependencies }) =>
  Object.entries({ ...dependencies, ...devDependencies, ...optionalDependencies })
    .map(([name, entry]) => [name, entry.version ?? entry])
    .filter(([, version]) => !version.startsWith('link:'))
    .map(([name, version]) => (version in snapshots ? version : `${name}@${version}`));

function frameworksInstalledBy(filters: string[]) {
  const projects = Object.keys(importers).filter((project) => {
    const last = filters.findLast((filter) => matches(project, filter));
    return last && !last.startsWith('!');
  });
  const installed = new Set(projects.flatMap((project) => dependenciesOf(importers[project])));
  for (const key of installed)
    for (const other of dependenciesOf(snapshots[key])) installed.add(other);
  return FRAMEWORKS.filter((name) => [...installed].some((key) => key.startsWith(`${name}@`)));
}

test('only the framework tests install a framework', () => {
  expect(frameworksInstalledBy(NEEDS.demo)).toEqual([]);
  expect(frameworksInstalledBy(NEEDS.tests)).toEqual([]);
  expect(frameworksInstalledBy(NEEDS.frameworks)).toEqual(FRAMEWORKS);
});
