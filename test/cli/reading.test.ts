/** The commands agree on what the catalogs are, and say what they read. */
import { expect, it } from 'vitest';
import { project } from './support.ts';

it('every command takes en-US for the default where there is no en', () => {
  const app = project({
    'locales/en-GB.json': { a: 'Colour' },
    'locales/en-US.json': { a: 'Color' },
    'locales/de.json': {},
  });
  expect(app.loquo('translate', 'locales', 'de', 'a').stdout).toBe('Color\n');
  expect(app.loquo('types').stdout).toContain('1 key');
  app.loquo('compile', '--out', 'out');
  expect(app.read('out/index.js')).toMatch(/defaultLocale"?: ['"]en-US/);
});

it('every command reports a named default that has no messages', () => {
  const app = project({
    'locales/en.json': { a: 'A' },
    'loquo.config.json': { defaultLocale: 'fr' },
  });
  for (const line of ['check', 'types', 'compile --out out', 'translate locales en a']) {
    const { stdout, stderr } = app.loquo(...line.split(' '));
    expect(stdout + stderr, line).toContain('The default locale, fr, has no messages');
  }
});

it('check says what it read and skipped, and goes on past a file that it cannot read', () => {
  const { stdout, status } = project({
    'locales/en/shop.json': { a: '{{n}}', b: 'B' },
    'locales/de/shop.json': { a: '' },
    'locales/fr/shop.json': '{',
    'locales/stats.json': {},
  }).loquo('check');
  const lines = stdout.replaceAll('\\', '/').split('\n');
  expect(lines.slice(0, 6)).toEqual([
    'Read 2 files in locales',
    '  format          i18next',
    '  default locale  en',
    '  files           de/shop.json, en/shop.json',
    '  keys start with "shop:"',
    '  skipped         stats.json (no locale in the path)',
  ]);
  expect(lines).toContain(
    'locales/de/shop.json: warning: shop:b: The key is not translated into de (missing-key)',
  );
  expect(stdout).toMatch(/shop\.json:1: error: .*unreadable-file[^]*de .* 0% {2}0\/2/);
  expect(status).toBe(1);
});

it('a build that broken messages stop starts with their count, places and the way on', () => {
  const broken = Object.fromEntries([...'abcdefgh'].map((key) => [key, '{x']));
  const { stderr } = project({ 'locales/en.json': broken }).loquo(
    'compile',
    '--out',
    'out',
    '--strict',
  );
  expect(stderr.split('\n').slice(0, 5).join('\n')).toMatch(
    /^error: 8 messages are broken:\n.*en\.json:2: a[^]*leave out --strict/,
  );
});

it.each([
  ['recognises no key', "translateIt('k0');", 'No key was recognised'],
  [
    'finds none of the keys',
    "import { useT } from 'loquo/react'; useT()('other');",
    'is in the catalogs',
  ],
])('extract --clean refuses where it %s', (_name, code, cause) => {
  const messages = Object.fromEntries([...Array(10).keys()].map((at) => [`k${at}`, 'Text']));
  const app = project({ 'locales/en.json': messages, 'src/a.ts': code });
  const { status, stderr } = app.loquo('extract', '--clean');
  expect([status, app.json('locales/en.json')]).toEqual([1, messages]);
  expect(stderr).toContain(cause);
});

it('extract --clean keeps a message that the code reaches by its second key', () => {
  const app = project({
    'locales/en/translation.json': { hi: 'Hi {name}', old: 'Old' },
    'src/a.ts':
      "import { useT } from 'loquo/react'; const t = useT(); t('translation.hi'); t('bye', {}, 'Bye');",
  });
  app.loquo('extract', '--clean');
  expect(app.json('locales/en/translation.json')).toEqual({ hi: 'Hi {name}', bye: 'Bye' });
});
