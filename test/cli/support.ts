import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { runCommand } from './run-command.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export { BIN } from './run-command.ts';

/** A small project with loquo installed, in a folder that goes when the test ends. An object is written as JSON. */
export function project(files: Record<string, string | Uint8Array | object> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'loquo-'));
  // A bundler's cache may get a last file after its server has closed.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));
  const path = (name: string) => join(folder, name);
  const read = (name: string) => readFileSync(path(name), 'utf8');

  function write(name: string, content: string | Uint8Array | object) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }

  function node(args: string[], { cwd = '.', env = {} } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: path(cwd),
      env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr };
  }

  write('package.json', { type: 'module' });
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/loquo'), 'junction');
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    read,
    write,
    node,
    json: (name: string) => JSON.parse(read(name)),
    /** Runs the built command. For a process of its own, use `node([BIN, …])`. */
    loquo: (...args: string[]) => runCommand(folder, args),
  };
}

/** A nested catalog's messages by their full keys. */
export function flatten(tree: object, prefix = ''): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(tree).flatMap(([name, value]) =>
      value && typeof value === 'object'
        ? Object.entries(flatten(value, `${prefix}${name}.`))
        : [[prefix + name, value]],
    ),
  );
}
