// Set-up that needs nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.9';

// The library builds without Next, which is large.
const LIBRARY = ['.', './packages/*', '!./packages/next'];

/** The workspace projects that each command installs, as pnpm's filters. */
export const NEEDS = {
  demo: [...LIBRARY, './apps/demo'],
  tests: [...LIBRARY, './apps/demo', './test', './test/react18', './test/preact10'],
  frameworks: [...LIBRARY, './apps/*', './test', './test/*'],
  bench: [...LIBRARY, './apps/bench'],
};

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the workspace's root, and exits with its status if it fails. */
export function run(command, args) {
  // On Windows, npx is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npx';
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function pnpm(args) {
  run('npx', ['--yes', PNPM, ...args]);
}

export function vitest(args) {
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args]);
}

/** Installs these workspace projects, and builds the library. */
export function setUp(projects) {
  console.log('Installing dependencies and building loquo…');
  const filters = projects.flatMap((path) => ['--filter', path]);
  pnpm([
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--loglevel',
    'error',
    '--config.confirm-modules-purge=false',
    ...filters,
  ]);
  run(process.execPath, ['scripts/build.js']);
}
