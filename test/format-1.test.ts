// What users stored with format version 1. The fixtures are never generated anew.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { localise } from 'loquo/factorio';
import { createI18n, toHtml } from 'loquo/lite';
import * as runtime from 'loquo/runtime';
import { detectLocale } from 'loquo/server';
import { describe, expect, it } from 'vitest';
import { project } from './cli/support.ts';
import { openInEditor } from './cli/typescript.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures/format-1');

describe('a stored app', () => {
  const OUTPUT = [
    'Inbox',
    '2 of 5 in Post',
    'nobody, 1 other, 2 others, teens, many, owed',
    '22nd',
    '<b>Read [this]</b><br>',
    '1,234.5 123,450% €1,234.50 123,450.0 1,234.50',
    'January 2, 2026 15:04 Jan 2026',
    'Subject A and B 3 days ago 1.5 kB /profile/1500',
    'Iigang',
    'ihre Post',
    '2 of 5 in Brief',
    '1.000 kaufen',
    '',
  ].join('\n');

  function restore() {
    const app = project();
    cpSync(join(FIXTURES, 'app'), app.path('.'), { recursive: true });
    return app;
  }

  it('runs on its generated modules', () => {
    expect(restore().node(['src/main.js'])).toEqual({ status: 0, stdout: OUTPUT, stderr: '' });
  });

  it('is checked and compiled again by its config file', () => {
    const { loquo, node } = restore();
    expect(loquo('check').status).toBe(0);
    expect(loquo('compile', '--out', 'generated').status).toBe(0);
    expect(loquo('types').status).toBe(0);
    expect(node(['src/main.js']).stdout).toBe(OUTPUT);
  });

  it('has its calls checked by its declaration file', () => {
    const app = restore();
    const right = ["msg('all.plural', { n: 1 });", "msg('all.dates', { d: new Date() });"];
    const wrong = ["msg('all.plurals', { n: 1 });", "msg('all.plural', { n: true });"];
    app.write('src/calls.ts', ["import { msg } from 'loquo/lite';", ...right, ...wrong].join('\n'));
    rmSync(app.path('src/main.js'));
    expect(
      openInEditor(app)
        .errors()
        .map(({ code }) => code),
    ).toEqual(wrong);
  });
});

it.each([
  ['languages', 'nn', ['Hei Ada', '2 filer', 'English']],
  ['regions', 'es-MX', ['Hola Ada', '2 archivos', 'English']],
])('runs a stored createI18n that tells %s apart', async (folder, locale, texts) => {
  const { createI18n } = await import(`./fixtures/generated-instance/${folder}/index.js`);
  const t = await createI18n({ onError() {} }).load(locale);
  expect(['hi', 'files', 'only'].map((key) => t(key, { name: 'Ada', count: 2 }))).toEqual(texts);
});

it('reads the locale cookie', () => {
  const i18n = createI18n({ defaultLocale: 'en', messages: { en: {}, 'pt-BR': {} } });
  expect(detectLocale(i18n, { headers: { cookie: 'a=b; lang=pt-BR' } })).toBe('pt-BR');
});

describe('the compiled catalog of', () => {
  const cases = JSON.parse(readFileSync(join(FIXTURES, 'dialects.json'), 'utf8'));

  for (const { id, messages, plugins, locale, key, values, as, expect: expected } of cases) {
    it(id, async () => {
      const t = await createI18n({
        defaultLocale: 'en',
        messages,
        plugins: plugins.map((name) => runtime[name]),
        isolate: false,
        onError() {},
      }).load(locale);
      if (id.startsWith('factorio/')) expect(localise(t, [key, ...values])).toBe(expected);
      else expect(as === 'html' ? toHtml(t.parts(key, values)) : t(key, values)).toBe(expected);
    });
  }
});
