import { spawn } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stop } from '../support/processes.ts';
import { BIN, project } from './support.ts';

const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 50 });

test('compile --watch follows catalogs, default texts and the config, and outlives a broken file', async () => {
  const app = project({
    'locales/en.json': { hi: 'Hello' },
    'locales/de.json': { hi: 'Hallo' },
    'src/app.ts': '',
  });
  const child = spawn(process.execPath, [BIN, 'compile', '--out', 'src/generated', '--watch'], {
    cwd: app.path('.'),
  });
  onTestFinished(() => stop(child));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const shows = (file: string, text: string) =>
    until(() => expect(app.read(`src/${file}`)).toContain(text));

  await shows('generated/de.js', 'Hallo');
  await shows('loquo-env.d.ts', '"hi"');

  // As editors save.
  app.write('draft', { hi: 'Hello', bye: 'Bye' });
  renameSync(app.path('draft'), app.path('locales/en.json'));
  await shows('generated/de.js', 'Bye');
  await shows('loquo-env.d.ts', '"bye"');

  app.write('locales/en.json', '{ "hi": ');
  await until(() => expect(output).toMatch(/error: .*en\.json:1/));
  expect(app.read('src/generated/en.js')).toContain('Bye');
  app.write('locales/en.json', { hi: 'Mended' });
  await shows('generated/en.js', 'Mended');

  app.write(
    'src/new/page.ts',
    "import { msg } from 'loquo'; msg('files', {}, '{n, plural, other {# files}}');",
  );
  await shows('generated/de.js', ' files');

  rmSync(app.path('locales/de.json'));
  await until(() => expect(existsSync(app.path('src/generated/de.js'))).toBe(false));

  app.write('other/en.json', { hi: 'Moved' });
  app.write('loquo.config.json', { locales: 'other' });
  await shows('generated/en.js', 'Moved');
  app.write('other/fr.json', { hi: 'Salut' });
  await shows('generated/index.js', '"fr"');
});

test('compile names a broken default text, and writes the types where it is told to', () => {
  const app = project({
    'locales/en.json': { hi: 'Hello' },
    'src/app.ts': "import { msg } from 'loquo';\nmsg('bad', {}, '{n, plural');",
  });
  const { status, stderr } = app.loquo('compile', '--out', 'out', '--types', 'keys.d.ts');
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('app.ts:2: bad: The default text is broken'),
  ]);
  expect(app.read('keys.d.ts')).toContain('"hi"');
  expect(app.loquo('compile', '--out', 'out', '--types', 'keys').status).toBe(2);
});
