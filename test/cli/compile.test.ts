import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { testData } from '../support/availability.ts';
import { project } from './support.ts';

type Project = ReturnType<typeof project>;

const COMPARE = readFileSync(new URL('fixtures/compare-compiled.js', import.meta.url), 'utf8');

function compile(app: Project, ...args: string[]) {
  const result = app.loquo('compile', '--out', 'generated', ...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

/** Runs a module's body in plain Node, with `i18n` made of the generated options. */
function run(app: Project, body: string) {
  app.write(
    'run.mjs',
    `import { createI18n, definePack } from 'loquo/lite';
    import catalogs from './generated/index.js';
    const i18n = createI18n({ ...catalogs, onError() {} });
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
  );
  const { stdout, stderr } = app.node(['--disallow-code-generation-from-strings', 'run.mjs']);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

function expectSameText(app: Project, folder: string, options = {}) {
  app.write('loquo.config.json', options);
  compile(app, folder);
  app.write('compare.js', COMPARE);
  const { stdout, stderr } = app.node(['compare.js', folder, JSON.stringify(options)]);
  expect(stderr).toBe('');
  const { calls, differences } = JSON.parse(stdout);
  expect(differences).toEqual([]);
  expect(calls).toBeGreaterThan(0);
}

describe('the compiled modules give the same text as loadCatalogs', () => {
  const shared = testData('catalogs');
  const folders = shared
    ? readdirSync(shared).filter((name) => statSync(join(shared, name)).isDirectory())
    : [];

  for (const name of folders) {
    test(name, () => {
      const app = project();
      if (name !== 'i18n4v') return expectSameText(app, join(shared!, name));
      // This sample's name carries no locale.
      app.write('locales/ja.json', readFileSync(join(shared!, name, 'sample.json')));
      expectSameText(app, 'locales');
    });
  }

  test('for random messages along a chain of fallbacks', () => {
    const name = fc.constantFrom('a', 'b', 'count');
    const { message } = fc.letrec<{ message: string; piece: string }>((tie) => ({
      message: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join(' ')),
      piece: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('text', '{@shared}', '{@nowhere}', '{@needy}'),
        name.map((value) => `{${value}}`),
        fc
          .tuple(name, fc.constantFrom('number', 'number, unknown', 'date', 'fussy', 'message'))
          .map(([value, call]) => `{${value}, ${call}}`),
        tie('message').map((inner) => `<b>${inner}</b>`),
        fc
          .tuple(name, tie('message'), tie('message'))
          .map(([value, one, other]) => `{${value}, plural, one {# ${one}} other {${other}}}`),
        fc
          .tuple(name, tie('message'), tie('message'))
          .map(([value, x, other]) => `{${value}, select, x {${x}} other {${other}}}`),
      ),
    }));
    const files = ['en', 'fr', 'de', 'de-AT'].map((locale, seed) => {
      const texts = fc.sample(fc.option(message, { freq: 5 }), { seed, numRuns: 400 });
      const messages = texts.map((text, index) => [`k${index}`, text && `${locale} ${text}`]);
      return [
        `locales/${locale}.json`,
        { shared: locale, needy: '{b}', ...Object.fromEntries(messages) },
      ];
    });
    expectSameText(project(Object.fromEntries(files)), 'locales', { fallbacks: { de: ['fr'] } });
  });

  test('where a choice has no case for some counts', () => {
    const app = project({
      'locales/en.json': { values: { files: [[0, null, '%n files']] } },
      'locales/de.json': { values: { files: [[1, 1, 'eine Datei']] } },
    });
    expectSameText(app, 'locales', { format: 'i18n4v' });
    expect(run(app, `return (await i18n.load('de'))('files', { count: 5 })`)).toBe('5 files');
  });
});

describe('a visitor downloads', () => {
  const files = {
    'locales/en.json': {
      title: 'Inbox',
      hello: 'Hello {name}',
      files: '{n, plural, one {# file} other {# files}}',
      folders: '{n, plural, one {# folder} other {# folders}}',
    },
    'locales/ru.json': {
      title: 'Входящие',
      hello: 'Привет, {name}',
      folders: '{n, plural, one {# папка} other {# папок}}',
    },
  };

  test('the source of a message that fills an empty tag, which <Trans> compares it with', () => {
    const app = project({
      'locales/en.json': { filled: '<icon/> Save', fine: '<icon/> Open' },
      'locales/de.json': { filled: '<icon>Sichern</icon>', fine: '<icon/> Öffnen' },
    });
    compile(app);
    const body = `return Object.keys((await catalogs.messages.de()).default.fallbacks.en);`;
    expect(run(app, body)).toEqual(['filled']);
  });

  test('one catalog, whose fallbacks keep their own plural rules', () => {
    const app = project(files);
    compile(app);
    const result = run(
      app,
      `const t = await i18n.load('ru');
      return [t('files', { n: 21 }), t('folders', { n: 21 }), i18n.keys('en')];`,
    );
    expect(result).toEqual(['21 files', '21 папка', []]);
  });

  test('no fallback that could never be shown', () => {
    const app = project(files);
    compile(app);
    expect(app.read('generated/ru.js')).not.toMatch(/Inbox|Hello| folders/);
  });

  test('only the functions in use, and a chunk a locale', () => {
    const app = project({
      ...files,
      'main.js': `import { createI18n } from 'loquo/lite';
        import catalogs from './generated/index.js';
        export default createI18n(catalogs);`,
    });
    compile(app);
    expect(app.read('generated/index.js')).toContain('import { numberPlugin } from');
    const { outputFiles } = buildSync({
      entryPoints: [app.path('main.js')],
      bundle: true,
      splitting: true,
      format: 'esm',
      outdir: 'out',
      write: false,
      logLevel: 'error',
    });
    const holding = (text: string) => outputFiles.filter((file) => file.text.includes(text));
    expect(holding('Inbox').map(({ path }) => path)).toEqual([
      expect.stringMatching(/en-\w+\.js$/),
    ]);
    expect(holding('selectordinal')).toEqual([]);
    expect(holding('"RelativeTimeFormat"')).toEqual([]);
  });

  test('no descriptions', () => {
    const app = project({
      'locales/en.po':
        'msgid ""\nmsgstr "Language: en\\n"\n\n#. A secret note\nmsgid "Hi"\nmsgstr "Hi"\n',
    });
    compile(app);
    expect(app.read('generated/en.js')).toContain('Hi');
    expect(app.read('generated/en.js')).not.toMatch(/secret|en\.po/);
  });
});

test('any text and any key stay what they are', () => {
  const text = 'a\\b "c" `d` \n\r\u2028\0 </script> */ 😀 \\u0041 it\'s $& \ud800';
  const keys = ['__proto__', 'constructor', 'default', '$loquo', text];
  const app = project({
    'locales/en.json': Object.fromEntries(keys.map((key) => [key, text])),
    'locales/de.json': {},
  });
  compile(app);
  const body = `const t = await i18n.load('de'); return ${JSON.stringify(keys)}.map((key) => t(key));`;
  expect(run(app, body)).toEqual(keys.map(() => text));
});

test('each pack gets modules of its own', () => {
  const app = project({
    'loquo.config.json': { packs: { '@shop/checkout': 'checkout' }, fallbacks: ['fr'] },
    'locales/en.json': { title: 'Shop' },
    'locales/fr.json': { title: 'Boutique' },
    'locales/de.json': { title: 'Laden' },
    'checkout/en.json': { title: 'Pay {total, number}', back: 'Back' },
    'checkout/de.json': { title: '{total, number} zahlen' },
  });
  compile(app);
  const result = run(
    app,
    `const { default: options } = await import('./generated/packs/@shop+checkout/index.js');
    const t = await i18n.load('de', { pack: definePack('@shop/checkout', options) });
    return [t('title', { total: 1234.5 }), t('back')];`,
  );
  expect(result).toEqual(['1.234,5 zahlen', 'Back']);
});

test('the modules run in a CommonJS package', () => {
  const app = project({ 'package.json': { type: 'commonjs' }, 'locales/en.json': { a: 'A' } });
  compile(app);
  expect(run(app, `return (await i18n.load('en'))('a')`)).toBe('A');
});

describe('the output folder', () => {
  const files = { 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: 'Ä' } };

  test('is left alone by a second run', () => {
    const app = project(files);
    compile(app);
    const { mtimeMs } = statSync(app.path('generated/index.js'));
    expect(compile(app).stdout).toContain('0 files written, 0 removed');
    expect(statSync(app.path('generated/index.js')).mtimeMs).toBe(mtimeMs);
  });

  test('loses stale modules and nothing else', () => {
    const app = project({
      ...files,
      'loquo.config.json': { packs: { old: 'locales' } },
      'generated/fr.js': '// mine',
    });
    compile(app, '--pseudo');
    app.loquo('types', '--out', 'generated/keys.d.ts');
    app.write('loquo.config.json', {});
    compile(app);
    expect(readdirSync(app.path('generated'), { recursive: true }).sort()).toEqual([
      'de.js',
      'en.js',
      'fr.js',
      'index.d.ts',
      'index.js',
      'keys.d.ts',
      'packs',
    ]);
  });

  test("never has a person's file replaced", () => {
    const app = project({ ...files, 'src/index.js': '// mine' });
    const { status, stderr } = app.loquo('compile', '--out', 'src');
    expect([status, stderr]).toEqual([1, expect.stringContaining('index.js was not generated')]);
    expect(readdirSync(app.path('src'))).toEqual(['index.js']);
  });

  test('is not made when a file cannot be parsed', () => {
    const app = project({ ...files, 'locales/de.json': '{\n"a": }' });
    const { status, stderr } = app.loquo('compile', '--out', 'generated');
    expect([status, stderr]).toEqual([1, expect.stringContaining('de.json:2')]);
    expect(existsSync(app.path('generated'))).toBe(false);
  });

  test('must be named', () => {
    expect(project(files).loquo('compile').status).toBe(2);
  });
});

test('a broken message is listed and falls back, or fails with --strict', () => {
  const app = project({ 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: '{n, plural' } });
  expect(app.loquo('compile', '--out', 'generated', '--strict').status).toBe(1);
  expect(existsSync(app.path('generated'))).toBe(false);
  expect(compile(app).stderr).toContain('de.json:2: a: ');
  expect(run(app, `return (await i18n.load('de'))('a')`)).toBe('A');
});

test('pseudo-locales change the text, and leave values, tags and keys', () => {
  const app = project({
    'locales/en.json': {
      terms: 'Hi {name}, read <link>{n, plural, one {# rule} other {# rules}}</link>',
      empty: '',
    },
  });
  compile(app, '--pseudo');
  const result = run(
    app,
    `const [long, mirrored] = [await i18n.load('en-XA'), await i18n.load('ar-XB')];
    const values = { name: 'Ada', n: 1 };
    return [long('terms', values), long('empty'), mirrored('terms', values), mirrored.dir,
      (await i18n.load('ar')).locale];`,
  );
  const word = (text: string) => `\u200f\u202e${text}\u202c\u200f`;
  const one = new Intl.NumberFormat('ar-XB').format(1);
  expect(result).toEqual([
    '[Ĥíí Ada, ŕééááď <link>1 ŕúúľéé</link>]',
    '',
    `${word('Hi')} \u2068Ada\u2069, ${word('read')} <link>${one} ${word('rule')}</link>`,
    'rtl',
    'en',
  ]);
});

test.each([
  ['one locale a language', ['en', 'de-DE', 'nb', 'zh', 'zh-TW', 'pt-BR']],
  ['several regions', ['en', 'en-GB', 'es', 'es-419', 'pt-BR', 'pt-PT']],
  ['a pseudo-locale', ['de', 'en-XA']],
])('with %s, the generated createI18n chooses and falls back as loquo/lite does', (_, locales) => {
  const files = locales.map((locale) => [`locales/${locale}.json`, { [`in${locale}`]: locale }]);
  const app = project(Object.fromEntries(files));
  compile(app, 'locales', '--default-locale', locales[0]);
  const [generated, lite] = run(
    app,
    `const { createI18n: createGenerated } = await import('./generated/index.js');
    const tags = 'en-AU EN_us de de-CH gsw nn no da zh-HK yue yue-CN pt pt-AO es-MX es-ES fr ?'.split(' ');
    const requests = [...tags, ...tags.flatMap((first) => tags.map((second) => [first, second]))];
    return Promise.all([createGenerated({ onError() {} }), i18n].map(async (instance) => {
      const chosen = requests.map((request) => instance.translator(request).locale);
      instance.add('nb-SJ', {});
      return [chosen, (await instance.load('nb-SJ'))('innb')];
    }));`,
  );
  expect(generated).toEqual(lite);
  expect(new Set(lite[0]).size).toBeGreaterThan(locales.length - 2);
});
