import { describe, expect, it } from 'vitest';
import { runCapped } from './support/capped.ts';

/** Loads the files that `files`, a piece of code, makes. Gives the number of messages, or the error. */
const load = (files) =>
  runCapped(`
    import { zipSync } from 'fflate';
    import { parseCatalogs } from 'loquo/catalogs';
    const MB = 2 ** 20;
    /** As many entries of about 100 kB as fit in that size. */
    const fill = (size, entry) => Array.from({ length: Math.floor(size / 100_100) }, (_, i) => entry('k' + i, 'a'.repeat(100_000))).join('');
    const mod = (content) => zipSync({ 'mod/info.json': Buffer.from('{}'), 'mod/locale/en/a.cfg': Buffer.from(content) }, { level: 1 });
    const result = await parseCatalogs(${files}).then(({ entries }) => entries.length, ({ code, message }) => code + ': ' + message);
    console.log(JSON.stringify(result));
  `);

const refused = (limit) => expect.stringMatching(new RegExp(`^limit: .*${limit}`));

describe.each([
  [
    'JSON',
    (size) => `{ 'en.json': '{' + fill(${size}, (k, v) => '"' + k + '": "' + v + '",') + '}' }`,
  ],
  [
    'module',
    (size) =>
      `{ 'en.ts': 'export default {' + fill(${size}, (k, v) => k + ': "' + v + '",') + '}' }`,
  ],
  ['YAML', (size) => `{ 'en.yaml': fill(${size}, (k, v) => k + ': ' + v + '\\n') }`],
  ['TOML', (size) => `{ 'en.toml': fill(${size}, (k, v) => k + ' = "' + v + '"\\n') }`],
  [
    'PO',
    (size) => `{ 'en.po': fill(${size}, (k, v) => 'msgid "' + k + '"\\nmsgstr "' + v + '"\\n') }`,
  ],
  ['zipped', (size) => `{ 'mod.zip': mod(fill(${size}, (k, v) => k + '=' + v + '\\n')) }`],
])('a %s catalog', (_kind, filesOf) => {
  it('loads just under 64 MB', async () => expect(await load(filesOf('64 * MB'))).toBe(670));
  it('is refused at 150 MB', async () =>
    expect(await load(filesOf('150 * MB'))).toEqual(refused('64 MB')));
});

describe('YAML aliases', () => {
  const copies = (count, text) =>
    load(`{ 'en.yaml': 'a: &a ' + ${text} + '\\nb:\\n' + '- *a\\n'.repeat(${count}) }`);

  it('stand for 100,000 values', async () => expect(await copies(100_000, "'x'")).toBe(100_001));
  it('stand for just under 64 MB', async () =>
    expect(await copies(670, "'a'.repeat(1e5)")).toBe(671));
  it('are refused at 10 GB', async () =>
    expect(await copies(1e5, "'a'.repeat(1e5)")).toEqual(refused('64 MB')));
  it('are refused at 9³⁰ values', async () => {
    const levels = Array.from(
      { length: 30 },
      (_, i) => `l${i + 1}: &l${i + 1} [${Array(9).fill(`*l${i}`)}]`,
    );
    const files = JSON.stringify({ 'en.yaml': `l0: &l0 x\n${levels.join('\n')}` });
    expect(await load(files)).toEqual(refused('100000 values'));
  });
});

describe('a module, whose parser would take the process down with it,', () => {
  const exporting = (value) => load(`{ 'en.ts': 'export default { a: ' + ${value} + ' }' }`);

  it.each([
    "'{a:'.repeat(1e5) + 1 + '}'.repeat(1e5)",
    "'1+'.repeat(1e6) + 1",
    "'`${'.repeat(1e5) + 1 + '}`'.repeat(1e5)",
  ])('is refused at %s', async (value) =>
    expect(await exporting(value)).toEqual(refused('deeply')),
  );
  it('is refused at ten million values', async () =>
    expect(await exporting("'[' + '1,'.repeat(1e7) + ']'")).toEqual(refused('tokens')));
  it('is refused where constants stand for 9³⁰ values', async () => {
    const levels = Array.from(
      { length: 30 },
      (_, i) => `const l${i + 1} = [${Array(9).fill(`l${i}`)}];`,
    );
    const code = `const l0 = 'x'; ${levels.join('')} export default { l30 }`;
    expect(await load(JSON.stringify({ 'en.ts': code }))).toEqual(refused('100000 values'));
  });
});
