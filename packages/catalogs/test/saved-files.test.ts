import { describe, expect, test } from 'vitest';
import { brief, load, textsOf } from './support.ts';

const SAMPLES = {
  'de.json': '{\n  "a": "Grüße 😀",\n  "b": "x\\ny"\n}\n',
  'de.yaml': 'a: Grüße 😀\nb: |-\n  x\n  y\n',
  'de.toml': 'a = "Grüße 😀"\nb = """\nx\ny"""\n',
  'de.json5': "{\n  a: 'Grüße 😀',\n  b: 'x\\n\\\ny',\n}\n",
  'de.ts': "export default {\n  a: 'Grüße 😀',\n  b: `x\ny`,\n};\n",
  'de.po': 'msgid "a"\nmsgstr "Grüße 😀"\n\nmsgid "b"\nmsgstr "x\\n"\n"y"\n',
  'locale/de/x.cfg': 'a=Grüße 😀\nb=x\\ny\n',
};

const SAVERS = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-32': (text) =>
    new Uint8Array(Uint32Array.from(`\ufeff${text}`, (char) => char.codePointAt(0)!).buffer),
};

const german = async (name, content) => textsOf((await load({ [name]: content })).catalogs).de;

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each(Object.entries(SAVERS))('%s', async (_, save) => {
    expect(await german(name, save(text))).toEqual({ a: 'Grüße 😀', b: 'x\ny' });
  });

  test('empty', async () => expect(await german(name, '')).toEqual({}));

  test('a legacy encoding is named', async () => {
    await expect(german(name, Buffer.from(text.replace('😀', ''), 'latin1'))).rejects.toThrow(
      /:[12]: .*legacy encoding/,
    );
  });
});

test('JSON with comments and trailing commas', async () => {
  expect(await german('de.json', '// note\n{"a": ["x", 1.10,], /* b */ "c": null,}')).toEqual({
    'a.0': 'x',
    'a.1': '1.10',
  });
});

test('YAML and TOML values stay as they are spelled', async () => {
  expect(
    await german(
      'de.yaml',
      '%YAML 1.1\n---\nno: no\n1.10: 1.10\nc: 010\nd: 2024-01-02\ne: True\nf: ~',
    ),
  ).toEqual({ no: 'no', '1.10': '1.10', c: '010', d: '2024-01-02', e: 'True' });
  expect(await german('de.toml', 'a = 1.10\nb.c = 2024-01-02\n[[d]]\ne = { f = "x" }')).toEqual({
    a: '1.10',
    'b.c': '2024-01-02',
    'd.0.e.f': 'x',
  });
});

test('YAML aliases and merges', async () => {
  expect(await german('de.yaml', 'a: &x\n  b: &y B\n  c: C\nd:\n  c: *y\n  <<: *x')).toEqual({
    'a.b': 'B',
    'a.c': 'C',
    'd.b': 'B',
    'd.c': 'B',
  });
});

test('an unquoted YAML placeholder is a text, with a warning', async () => {
  const { t, catalogs } = await load({ 'en.yaml': 'a: {name}' });
  expect(t('a', { name: 'Al' })).toBe('Al');
  expect(brief(catalogs.diagnostics)).toEqual(['en.yaml:1 syntax']);
});

test.each([
  ['en.json', '{"a": "1",\n"a": "2"}', 'a'],
  ['en.json', '{"a.b": "1",\n"a": {"b": "2"}}', 'a.b'],
  ['en.yaml', 'a: "1"\na: "2"', 'a'],
])('a repeated key is a warning: %s %j', async (name, text, key) => {
  const { t, catalogs } = await load({ [name]: text });
  expect(t(key)).toBe('2');
  expect(catalogs.diagnostics).toMatchObject([
    { severity: 'warning', code: 'duplicate-key', line: 2, locale: 'en', key },
  ]);
});

test.each([
  ['en.json', '{"__proto__": {"x": "1"}, "constructor": "2"}'],
  ['en.yaml', '__proto__:\n  x: 1\nconstructor: 2'],
  ['en.toml', 'constructor = "2"\n[__proto__]\nx = "1"'],
])('__proto__ is an ordinary name in %s', async (name, text) => {
  const { t } = await load({ [name]: text });
  expect([t('__proto__.x'), t('constructor')]).toEqual(['1', '2']);
});

test.each([
  ['en.json', '{\n"a": "A"\n"b": "B"}', 'en.json:3: Invalid JSON: comma expected'],
  ['en.json', '\n["a"]', 'en.json:2: The file must be a map'],
  ['en.yaml', 'a: A\nb: c: d', 'en.yaml:2: Invalid YAML'],
  ['en.yaml', 'a: &a\n  b: *a', 'en.yaml:2: No anchor'],
  ['en.toml', 'a = "A"\nb = B', 'en.toml:2: Invalid TOML'],
])('a file that cannot be read rejects: %s %j', async (name, text, message) => {
  await expect(load({ [name]: text })).rejects.toThrow(message);
});

describe('limits', () => {
  const laughs = Array.from(
    { length: 12 },
    (_, level) => `l${level + 1}: &l${level + 1} [${Array(9).fill(`*l${level}`)}]`,
  );
  const wide = Array.from({ length: 100 }, (_, index) => `"k${index}": ""`);

  test.each([
    ['a large file', 'en.json', () => new Uint8Array(2 ** 26 + 1), '64 MB'],
    ['aliases of aliases', 'en.yaml', () => `l0: &l0 x\n${laughs.join('\n')}`, '100000 values'],
    [
      'aliases of a long text',
      'en.yaml',
      () => `a: &a ${'x'.repeat(1e6)}\nb: [${Array(100).fill('*a')}]`,
      '64 MB',
    ],
    ['a long name of many keys', 'en.json', () => `{"${'x'.repeat(1e6)}": {${wide}}}`, '64 MB'],
    ['deep JSON', 'en.json', () => '{"a":'.repeat(1e5), 'nest'],
    ['deep YAML', 'en.yaml', () => `a: ${'['.repeat(1e4)}${']'.repeat(1e4)}`, 'nest'],
    ['deep TOML', 'en.toml', () => `a = ${'['.repeat(1e4)}${']'.repeat(1e4)}`, 'nest'],
  ])('%s', async (_, name, make, message) => {
    await expect(load({ [name]: make() })).rejects.toMatchObject({
      code: 'limit',
      message: expect.stringContaining(message),
    });
  });

  test.each(['icu', 'i18next'])('a message over a limit is a diagnostic in %s', async (format) => {
    const files = {
      'en.json': { a: 'x'.repeat(2 ** 20 + 1), b: '<b>'.repeat(33) + '</b>'.repeat(33), c: 'C' },
    };
    const { catalogs } = await load(files, { format });
    expect(brief(catalogs.diagnostics)).toEqual(['en.json:2 limit', 'en.json:3 limit']);
    expect(textsOf(catalogs).en).toEqual({ c: 'C' });
  });
});

describe('a long TOML string', () => {
  const long = 'ab'.repeat(250_000);

  test.each([
    [`"\\u00e9\\"${long}"`, `é"${long}`, 3],
    [`'\\${long}'`, `\\${long}`, 3],
    [`"""\n${long}\n"\\\n  x"""""`, `${long}\n"x""`, 6],
    [`'''\n${long}\n"x'''`, `${long}\n"x`, 5],
  ])('is read whole, and later lines keep their numbers (%#)', async (literal, text, line) => {
    const { t, catalogs } = await load({ 'en.toml': `# it's\na = ${literal} # "\nb = "x"` });
    expect(t('a') === text).toBe(true);
    expect(catalogs.entries.find(({ key }) => key === 'b')).toMatchObject({ line, source: 'x' });
  });

  test('is refused with its line if it is broken', async () => {
    const broken = load({ 'en.toml': `a = "x"\nb = """\n${long}\\q"""` });
    await expect(broken).rejects.toThrow(/en\.toml:3: Invalid TOML/);
  });
});
