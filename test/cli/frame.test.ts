import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProgram } from '../support/availability.ts';
import { BIN, project, ROOT } from './support.ts';

const ESCAPE = '\x1b[';
const catalogs = {
  'locales/en.json': { hi: 'Hi {name}' },
  'locales/de.json': { hi: 'Hallo {name}' },
};

describe('the command line', () => {
  it('prints the version of the package, whose bin it is', () => {
    const { version, bin } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(join(ROOT, bin.loquo)).toBe(BIN);
    expect(project().node([BIN, '--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  it('has help with examples for every command', () => {
    const { loquo } = project();
    const names = [...loquo('--help').stdout.matchAll(/^ {2}(\w+) {2}/gm)].map(([, name]) => name);
    expect(names).toEqual(expect.arrayContaining(['check', 'extract', 'translate', 'ids']));
    for (const name of names) {
      const { status, stdout } = loquo(name, '--help');
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`^Usage: loquo ${name} [^]*Examples\n.*\n  loquo ${name}`));
    }
    expect(loquo('help', 'check').stdout).toBe(loquo('check', '-h').stdout);
  });

  it.each([
    [[], 'Usage: loquo <command>'],
    [['chek'], '"chek" is not a command. Did you mean "check"?'],
    [['constructor'], '"constructor" is not a command'],
    [['check', '--strcit'], 'check has no option --strcit. Did you mean "--strict"?'],
    [['check', '--constructor'], 'check has no option --constructor'],
    [['check', '--src'], '--src needs a value'],
    [['check', '--src', '--json'], '--src needs a value'],
    [['check', '--json=no'], '--json takes no value'],
    [['check', '--format', 'xliff'], '--format must be one of icu, i18next'],
    [['check', '--default-locale', 'in english'], '--default-locale must be a locale tag'],
    [['check', '--src', 'nowhere'], 'There are no sources at "nowhere"'],
    [['check', '--config', 'nowhere.json'], 'nowhere.json: There is no such file'],
    [['extract', 'locales'], 'There is no JavaScript or TypeScript in "locales"'],
    [['translate', 'locales', 'de'], '<key> is missing'],
    [['ids', 'a', 'b'], '"b" is one argument too many'],
  ])('exits with 2 for %j', (args, complaint) => {
    const { status, stdout, stderr } = project(catalogs).loquo(...args);
    expect(stderr).toContain(complaint);
    expect([status, stdout]).toEqual([2, '']);
  });

  it('colours only a terminal, unless it is told otherwise', () => {
    const { node, path } = project(catalogs);
    expect(node([BIN, 'check'])).toMatchObject({
      stdout: expect.not.stringContaining(ESCAPE),
      stderr: '',
    });
    expect(node([BIN, 'check'], { env: { FORCE_COLOR: '1' } }).stdout).toContain(ESCAPE);
    if (process.platform !== 'linux' || !findProgram('script')) return;
    const onTerminal = (env = {}) =>
      spawnSync('script', ['-qec', `"${process.execPath}" "${BIN}" check`, '/dev/null'], {
        cwd: path('.'),
        env: { PATH: process.env.PATH, TERM: 'xterm-256color', ...env },
        encoding: 'utf8',
      }).stdout;
    expect(onTerminal()).toContain(`${ESCAPE}32m`);
    expect(onTerminal()).toContain('Checking catalogs…');
    expect(onTerminal({ NO_COLOR: '1' })).not.toContain(`${ESCAPE}32m`);
  });

  it('does not let a catalog drive the terminal', () => {
    const { stdout } = project({ ...catalogs, 'locales/fr.json': { [`${ESCAPE}2J`]: 'x' } }).loquo(
      'check',
    );
    expect(stdout).toContain('\\x1b[2J');
    expect(stdout).not.toContain(ESCAPE);
  });
});

describe('the config file', () => {
  const files = {
    'loquo.config.json':
      '\ufeff{\n  // Ours\n  "locales": ["text/base", "text/brand"],\n  "defaultLocale": "de",\n}',
    'text/base/de.json': { a: 'A', b: 'B' },
    'text/base/fr.json': { a: 'A' },
    'text/brand/fr.json': { b: 'B' },
    'app/deep/.keep': '',
  };

  it('is found from a folder below, with paths relative to itself', () => {
    const { stdout } = project(files).node([BIN, 'check', '--json'], { cwd: 'app/deep' });
    expect(JSON.parse(stdout).coverage).toEqual([
      { locale: 'de', translated: 2, total: 2 },
      { locale: 'fr', translated: 2, total: 2 },
    ]);
  });

  it('is not sought above the package', () => {
    const { node } = project({ ...files, 'app/package.json': {} });
    expect(node([BIN, 'check'], { cwd: 'app/deep' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Name the folder'),
    });
  });

  it('gives way to the command line', () => {
    const { stdout } = project(files).loquo(
      'check',
      'text/base',
      '--default-locale',
      'fr',
      '--json',
    );
    expect(JSON.parse(stdout).coverage[0]).toEqual({ locale: 'fr', translated: 1, total: 1 });
  });

  it.each([
    [
      '{\n"default_locale": "en"}',
      'loquo.config.json:2: "default_locale" is not a setting. Did you mean "defaultLocale"?',
    ],
    ['{"colour": 1}', 'The settings are locales, src'],
    ['{"__proto__": {"src": 1}}', '"__proto__" is not a setting'],
    ['{"locales": []}', '"locales" must be a path or a list of paths, but is []'],
    ['{"fallbacks": {"ca": "es"}}', '"fallbacks" must be a list of locale tags'],
    ['{"packs": ["a"]}', '"packs" must be each pack'],
    ['{\n\n"src": "a" "b"}', 'loquo.config.json:3: Not valid JSON: comma expected'],
    ['[]', 'must hold an object'],
  ])('is refused as %j', (text, complaint) => {
    const { status, stderr } = project({ ...catalogs, 'loquo.config.json': text }).loquo('check');
    expect(stderr).toContain(complaint);
    expect(status).toBe(2);
  });
});

describe('writing', () => {
  const code = { 'src/a.js': "t('hi'); t('new')" };

  it('keeps a link a link, and a file its mode', () => {
    const { loquo, path, json } = project({ ...catalogs, ...code, 'shared/fr.json': {} });
    symlinkSync(path('shared/fr.json'), path('locales/fr.json'));
    chmodSync(path('locales/de.json'), 0o640);
    expect(loquo('extract').status).toBe(0);
    expect(lstatSync(path('locales/fr.json')).isSymbolicLink()).toBe(true);
    expect(json('shared/fr.json')).toEqual({ hi: null, new: null });
    expect(statSync(path('locales/de.json')).mode & 0o777).toBe(0o640);
  });

  it('changes no file if one cannot be written', () => {
    const { loquo, path, json } = project({
      ...catalogs,
      'src/a.js':
        "import { definePack, msg } from 'loquo'; t('new'); msg('a', {}, definePack('p'))",
      'loquo.config.json': { packs: { p: 'file/locales' } },
      file: 'not a folder',
    });
    const { status, stderr } = loquo('extract');
    expect(stderr).toMatch(/file.locales.en\.json/);
    expect(status).toBe(1);
    expect(json('locales/en.json')).toEqual(catalogs['locales/en.json']);
    expect(readdirSync(path('locales'))).toEqual(['de.json', 'en.json']);
  });
});

describe('translate', () => {
  const files = {
    'locales/en.json': {
      files: '{count, plural, one {# file} other {# files}}',
      page: '{0} of {1}',
    },
    'locales/uk.json': {
      files: '{count, plural, one {# файл} few {# файли} other {# файлів}}',
      page: '{oops',
    },
  };

  it('prints one message', () => {
    expect(
      project(files).loquo('translate', 'locales', 'uk_UA', 'files', '--values', '{"count":3}'),
    ).toEqual({ status: 0, stdout: '3 файли\n', stderr: '' });
  });

  it('falls back as the app does, and says why', () => {
    const { status, stdout, stderr } = project(files).loquo(
      'translate',
      'locales',
      'uk',
      'page',
      '--values',
      '[2,5]',
    );
    expect([status, stdout]).toEqual([0, '2 of 5\n']);
    expect(stderr).toMatch(/uk\.json:3: error/);
  });

  it('says so when it has no such language', () => {
    const { stdout, stderr } = project(files).loquo(
      'translate',
      'locales',
      'ja',
      'page',
      '--values',
      '[2,5]',
    );
    expect(stdout).toBe('2 of 5\n');
    expect(stderr).toContain('No catalog is in ja, so this is en');
  });

  it('fails on an unknown key, a missing value and values that are not JSON', () => {
    const { loquo } = project(files);
    expect(loquo('translate', 'locales', 'en', 'nope')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('nope'),
    });
    expect(loquo('translate', 'locales', 'en', 'files')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('count'),
    });
    expect(loquo('translate', 'locales', 'en', 'files', '--values', '{count:3}').status).toBe(2);
  });
});
