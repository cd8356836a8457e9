/**
 * A code block after `<!-- sample: name -->` is a file of a project. Every sample is type-checked,
 * and one with `// => text` comments is also run, and has to print those lines.
 */
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';
import { project as createProject } from './cli/support.ts';
import { readSamples } from './support/samples.ts';

const run = promisify(execFile);
const root = fileURLToPath(new URL('..', import.meta.url));
const project = join(root, 'test/test-output/docs');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const samples = pages.flatMap((page) =>
  readSamples(page).map(({ name, code }) => ({
    page,
    name,
    code,
    path: join(project, page.replace('.md', ''), name),
    prints: [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line),
  })),
);

beforeAll(() => {
  rmSync(project, { recursive: true, force: true });
  for (const { path, code } of samples) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  writeFileSync(
    join(project, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.base.json') }),
  );
});

it('type-checks every sample', async () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = await run(process.execPath, [tsc, '-p', project]).catch((failure) => failure);
  expect(stdout).toBe('');
});

it.each(samples.filter(({ prints }) => prints.length))(
  '$name in $page prints what it says',
  async ({ path, prints }) => {
    const outfile = `${path}.mjs`;
    await build({
      entryPoints: [path],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
    });
    const { stdout } = await run(process.execPath, [outfile], { cwd: dirname(path) });
    expect(stdout.trimEnd().split('\n')).toEqual(prints);
  },
);

const linksOf = (page) =>
  [
    ...readFileSync(join(root, page), 'utf8')
      .replace(/```[^]*?```|`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ].map(([, target, anchor]) => ({
    file: target ? posix.join(posix.dirname(page), target) : page,
    anchor,
  }));

const anchorsOf = (page) =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(pages)('%s links only to pages and headings that exist', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) =>
      !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

it('ships the manual with its index, and with all that its links lead to', async () => {
  // npm is asked about a copy, as it would build the package again.
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const copy = createProject({ 'package.json': { ...manifest, scripts: {} } });
  for (const name of ['README.md', 'LICENSE', 'docs'])
    cpSync(join(root, name), copy.path(name), { recursive: true });
  const { stdout } = await run('npm', ['pack', '--dry-run', '--json'], { cwd: copy.path('.') });
  const packed = JSON.parse(stdout)[0].files.map(({ path }) => path);

  const manual = pages.filter((page) => packed.includes(page));
  const indexed = linksOf('docs/README.md').map(({ file }) => file);
  expect(manual.filter((page) => !indexed.includes(page))).toEqual(['README.md', 'docs/README.md']);
  const leaving = manual.flatMap((page) =>
    linksOf(page)
      .filter(({ file }) => !packed.includes(file))
      .map(({ file }) => `${page} -> ${file}`),
  );
  expect(leaving).toEqual([]);
});
