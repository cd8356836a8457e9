/** Small apps that have the packed package in `node_modules`, beside links to the tools under test. */
import { execFile, execFileSync, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { project, ROOT } from '../cli/support.ts';
import { required } from '../support/availability.ts';
import { stop } from '../support/processes.ts';

export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const hasTools = required(
  existsSync(join(import.meta.dirname, 'node_modules/webpack')),
  'webpack, Jest and the other tools are not installed. Run: npm run pnpm -- install',
);

export const packagePath = (name: string) =>
  [import.meta.dirname, ROOT].map((home) => join(home, 'node_modules', name)).find(existsSync)!;

let packed: string[] | undefined;

/** What `npm pack` puts into the tarball, but for source maps. It is asked about a copy, as it would build the package again. */
function packedFiles(): string[] {
  const cwd = mkdtempSync(join(tmpdir(), 'loquo-'));
  try {
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    const filter = (path: string) => !path.endsWith('.map');
    cpSync(join(ROOT, 'dist'), join(cwd, 'dist'), { recursive: true, filter });
    const report = execFileSync('npm', ['pack', '--dry-run', '--json'], { cwd, encoding: 'utf8' });
    return JSON.parse(report)[0].files.map(({ path }) => path);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function installLoquo(folder: string) {
  for (const file of (packed ??= packedFiles()))
    cpSync(join(ROOT, file), join(folder, 'node_modules/loquo', file));
}

/** Each of `packages` is a name, or `name=alias` for another version that is installed under an alias. */
export function installedApp(packages: string[], files: Parameters<typeof project>[0]) {
  const app = project(files);
  rmSync(app.path('node_modules/loquo'));
  installLoquo(app.path('.'));
  for (const item of [...Object.keys(manifest.dependencies), ...packages]) {
    const [name, alias = name] = item.split('=');
    const link = app.path(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packagePath(alias), link, 'junction');
  }

  /** A user's environment, not the test runner's. */
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|NODE_PATH|VITEST)/.test(name)),
  );
  /** Runs Node, and gives all that it printed. It rejects with that if Node fails. */
  const run = (...args: string[]) =>
    promisify(execFile)(process.execPath, args, { cwd: app.path('.'), env }).then(
      ({ stdout, stderr }) => stdout + stderr,
      (failure) => Promise.reject(new Error(failure.stdout + failure.stderr)),
    );
  /** Runs Node until the test ends, and gives a function for what it has printed. */
  function start(...args: string[]) {
    const child = spawn(process.execPath, args, { cwd: app.path('.'), env });
    onTestFinished(() => stop(child));
    let printed = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (printed += text));
    return () => printed;
  }
  return { ...app, env, run, start };
}
