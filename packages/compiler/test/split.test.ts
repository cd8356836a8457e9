import { crc32 } from 'node:zlib';
import { describeFigures, measurePlan, scanModule } from '@loquo/compiler';
import { WHOLE_PART } from '@loquo/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { moduleOf, projectOf, translatorOf } from './support.ts';

const range = (count: number) => Array.from({ length: count }, (_, at) => at);
const textsOf = (keys: string[], mark = '') =>
  Object.fromEntries(keys.map((key) => [key, `${mark}Text of ${key}`]));
const calls = (keys: string[]) => keys.map((key) => `t(${JSON.stringify(key)});`).join('\n');
const section = (name: string, count: number) => range(count).map((at) => `${name}.k${at}`);

describe('the keys of a module', () => {
  const KEYS = [
    'save',
    'inbox.title',
    'inbox.empty',
    'mail.title',
    'status.on',
    'status.off',
    'error.a',
  ];
  const splitterOf = async (options = {}) =>
    (await projectOf({ 'locales/en.json': textsOf(KEYS) }, options)).app.splitter();

  it.each([
    ["t('save')", ['save']],
    ["useT('inbox')('title')", ['inbox.title']],
    ['<Trans id="save" />; msg("error.a")', ['error.a', 'save']],
    ["jsx(Trans, { id: 'status.' + x })", ['status.off', 'status.on']],
    ["export const Row = ({ t }) => t('title')", ['inbox.title', 'mail.title', 'title']],
    ["import { store } from './i18n'; store.t('save')", ['save']],
    [
      "import { createPageStore } from 'loquo'; const { t: say } = createPageStore(x); say(`error.${x}`)",
      ['error.a'],
    ],
    ["export const LABELS = { a: 'status.on', b: 'none' }", ['status.on']],
    ["useT('inbox'); export const LABELS = ['title']", ['inbox.title']],
    ['t(`status.${x}`)', ['status.off', 'status.on']],
    ['t(`${x}.title`)', ['inbox.title', 'mail.title']],
    ["useT('inbox')(reply.code)", ['inbox.empty', 'inbox.title']],
    ['// loquo-keys error.*\nt(reply.code)', ['error.a']],
    ["import { definePack } from 'loquo'; useT(definePack('p', {}))('save')", []],
    ["const broken = <; 'status.on'", [...KEYS].sort()],
  ])('%s', async (code, keys) => {
    expect((await splitterOf()).keysOf([moduleOf(code)])).toEqual(keys);
  });

  it('gives an unknowable call the keys that no module names, and those to keep', async () => {
    const others = [moduleOf("t('save'); t(`status.${x}`); ['inbox.title', 'inbox.empty']")];
    const open = moduleOf('\nt(reply.code)');
    expect(open.unknowable).toEqual([{ prefix: '', line: 3 }]);
    expect((await splitterOf()).keysOf([open], others)).toEqual(['error.a', 'mail.title']);
    const keeping = await splitterOf({ keep: ['status.of*'] });
    expect(keeping.keysOf([open], others)).toEqual(['error.a', 'mail.title', 'status.off']);
    expect(keeping.keysOf([moduleOf('')], others)).toEqual(['status.off']);
  });

  it("reads a package's keys, and takes no minified name for a translator", async () => {
    const { keysOf } = await splitterOf();
    const inPackage = (code: string, name = 'ui') =>
      keysOf([scanModule(code, `/app/node_modules/${name}/index.js?v=1`)]);
    expect(inPackage('function f(t,e){return t(e)||"save"+\'"\'+"error.a"}')).toEqual(['error.a']);
    expect(inPackage('import{useT as e}from"loquo/react";e("inbox")("title");(t,n)=>t(n)')).toEqual(
      ['inbox.title'],
    );
    expect(inPackage('import{useT as e}from"loquo/react";e()(x)', 'loquo')).toEqual([]);
  });
});

describe('a part', () => {
  async function partOf(files: object, code: string, locale: string, options = {}) {
    const { app } = await projectOf(files, options);
    const { keysOf, catalogOf } = app.splitter();
    const part = catalogOf(keysOf([moduleOf(code)]), locale);
    expect(JSON.stringify(part)).not.toContain('Unused');
    return translatorOf(app, locale, [part]);
  }

  it("holds i18next's variants, references and fallbacks, under either spelling", async () => {
    const t = await partOf(
      {
        'locales/en/common.json': {
          cat_one: 'cat',
          cat_other: 'cats',
          brand: 'Acme',
          hi: 'Hi',
          bye: 'Bye $t(brand)',
          on_a: 'A',
          x: 'Unused',
        },
        'locales/pl/common.json': {
          cat_one: 'kot',
          cat_few: 'koty',
          cat_many: 'kotów',
          hi: 'Cześć $t(own) $t(on_{{n}})',
          hi_female: 'Pani',
          own: 'tu',
          x: 'Unused',
        },
      },
      "t('cat'); t('cat_many'); t('common:cat'); t('common:hi'); t('bye')",
      'pl',
      { defaultNamespace: 'common' },
    );
    expect([t('cat', { count: 2 }), t('cat_many'), t('common:cat', { count: 1 })]).toEqual([
      'koty',
      'kotów',
      'kot',
    ]);
    expect([t('hi', { n: 'a' }), t('common:hi', { context: 'female' }), t('bye')]).toEqual([
      'Cześć tu A',
      'Pani',
      'Bye Acme',
    ]);
  });

  it('holds a second spelling or a single form only where the code can ask for it', async () => {
    const common = { ok: 'OK', cat_one: 'cat', cat_other: 'cats', size: { very_low: 'Low' } };
    const { app } = await projectOf(
      { 'locales/en/common.json': common },
      { defaultNamespace: 'common' },
    );
    const { keysOf, catalogOf } = app.splitter();
    const entriesFor = (code: string) =>
      Object.keys(catalogOf(keysOf([moduleOf(code)]), 'en').messages).sort();
    expect(entriesFor("t('cat'); list('ok')")).toEqual(['cat', 'ok']);
    expect(entriesFor("list('cat_one', 'common:ok')")).toEqual([
      'cat',
      'cat_one',
      'common:ok',
      'ok',
    ]);
    expect(entriesFor('t(`size.${x}`)')).toEqual(['size.very', 'size.very_low']);
    expect(entriesFor("useT('common:')(x)")).toEqual(
      expect.arrayContaining(['common:ok', 'common:cat']),
    );
  });

  it("holds no other namespace's keys for a template in the default one", async () => {
    const { app } = await projectOf(
      {
        'locales/en/common.json': { home: { title: 'Hi {{name}}' } },
        'locales/en/mail.json': { inbox: { title: 'Inbox' } },
      },
      { defaultNamespace: 'common' },
    );
    expect(app.splitter().keysOf([moduleOf('t(`common:${page}.title`);')])).toEqual([
      'common:home.title',
      'home.title',
    ]);
  });

  it('holds a fallback for a context only where the translation lacks one', async () => {
    const { app } = await projectOf({
      'locales/en.json': { x: '{{x}}', a_his: 'His', a_her: 'Her', b_his: 'His', b_her: 'Her' },
      'locales/de.json': { a_his: 'Sein', a_her: 'Ihr', b_his: 'Sein' },
    });
    const part = app.splitter().catalogOf(['a', 'b'], 'de');
    expect(Object.keys(part.fallbacks.en).sort()).toEqual(['b', 'b_her']);
    expect(translatorOf(app, 'de', [part])('b', { context: 'her' })).toBe('Her');
  });

  it('holds a message under its checksum', async () => {
    const entry = (source: string, value: string) =>
      `[[translation]]\nid = ${crc32(source)}\nvalue = "${value}"\n`;
    const files = {
      'locales/app.de.toml':
        entry('Save', 'Speichern') + entry('Open', 'Öffnen') + entry('Old', 'Unused'),
    };
    const t = await partOf(files, "t('Save'); export const label = 'Open';", 'de');
    expect([t('Save'), t('Open')]).toEqual(['Speichern', 'Öffnen']);
  });

  it('holds the translations of msgids, and a key that only a translation has', async () => {
    const po = 'msgid "Save it."\nmsgstr "Speichern."\n\nmsgid "Old"\nmsgstr "Unused"\n';
    expect((await partOf({ 'locales/de.po': po }, "t('Save it.')", 'de'))('Save it.')).toBe(
      'Speichern.',
    );
    const files = {
      'locales/en.json': { a: 'Unused' },
      'locales/de.json': { only: 'Nur hier' },
    };
    expect((await partOf(files, "t('only')", 'de'))('only')).toBe('Nur hier');
  });
});

describe('a plan', () => {
  const [shell, inbox, settings, rest] = ['shell', 'inbox', 'settings', 'rest'].map((name) =>
    section(name, 30),
  );
  const ALL = [...shell, ...inbox, ...settings, ...rest, 'tiny'];
  const chunksWith = (inSettings = '') => [
    { id: 'main', kind: 'entry', imports: ['react'], modules: [moduleOf(calls(shell))] },
    {
      id: 'inbox',
      kind: 'lazy',
      imports: ['main'],
      modules: [moduleOf(calls([...inbox, shell[0]]))],
    },
    {
      id: 'settings',
      kind: 'lazy',
      imports: ['main'],
      modules: [moduleOf(inSettings + calls(settings))],
    },
    { id: 'tiny', kind: 'lazy', imports: [], modules: [moduleOf("t('tiny')")] },
  ];
  const keysOf = (plan, id: string) =>
    plan.loads
      .get(id)
      .parts.flatMap((part) => Object.keys(plan.catalogOf(part, 'en').messages))
      .sort();

  it('gives each load its own text, merges a small part, and sends no key that nothing can reach', async () => {
    const { app } = await projectOf({ 'locales/en.json': textsOf(ALL) });
    const plan = app.splitter().plan(chunksWith());
    expect(['main', 'inbox', 'settings', 'tiny'].map((id) => keysOf(plan, id))).toEqual(
      [[...shell, 'tiny'], inbox, settings, []].map((keys) => keys.toSorted()),
    );
    expect(Object.keys(plan.catalogOf(WHOLE_PART, 'en').messages)).toEqual(ALL);
  });

  it('keeps a small catalog whole', async () => {
    const { app } = await projectOf({ 'locales/en.json': textsOf(shell) });
    const { parts, loads } = app.splitter().plan(chunksWith());
    expect([parts, loads.get('main').parts, loads.get('inbox').parts]).toEqual([
      [WHOLE_PART],
      [WHOLE_PART],
      [],
    ]);
  });

  it('stays the same whatever translators write', async () => {
    const en = { ...textsOf(ALL), 'inbox.k0': '{{name}}' };
    const before = await projectOf({ 'locales/en.json': en, 'locales/de.json': {} });
    const de = {
      ...textsOf(ALL, 'Long '.repeat(99)),
      'shell.k1': '$t(rest.k1)',
      'shell.k2_male': 'Er',
      stale: 'Alt',
    };
    const after = await projectOf({
      'locales/en.json': { ...en, tiny: 'Long '.repeat(999) },
      'locales/de.json': de,
    });
    const [a, b] = [before, after].map(({ app }) => app.splitter().plan(chunksWith('t(x);')));
    expect(b.loads).toEqual(a.loads);
    const parts = b.loads.get('main').parts.map((part) => b.catalogOf(part, 'de'));
    expect(translatorOf(after.app, 'de', parts)('shell.k1')).toBe(de['rest.k1']);
  });

  it('is reported with the cost of each unknowable call', async () => {
    const { app } = await projectOf({ 'locales/en.json': textsOf(ALL) });
    const splitter = app.splitter();
    const figures = measurePlan(splitter, splitter.plan(chunksWith('t(x);')), 'en');
    expect(figures.loads.map(({ id }) => id)).toEqual(['settings', 'main', 'inbox', 'tiny']);
    expect(describeFigures(figures, '/app').join('\n')).toMatch(
      /0\.2 kB {2}main \(entry\)[^]*0\.2 kB {2}src\/a\.tsx:2 \(30 keys\)/,
    );
  });

  it('is reported with one cost for the calls that bring the same keys', async () => {
    const { app } = await projectOf({ 'locales/en.json': textsOf(ALL) });
    const splitter = app.splitter();
    const figures = measurePlan(splitter, splitter.plan(chunksWith('t(x);\nt(y);')), 'en');
    expect(describeFigures(figures, '/app').join('\n')).toMatch(
      /0\.2 kB {2}src\/a\.tsx:2 \(30 keys\)\n {2}the same {2}src\/a\.tsx:3\n/,
    );
  });

  it('has every key that a loaded module names in a loaded part, over random module graphs', async () => {
    const sections = range(12).map((at) => section(`s${at}`, at < 4 ? 90 : 8));
    const keys = sections.flat();
    const de = Object.fromEntries(
      keys
        .filter((_, at) => at % 3)
        .map((key, at) => [key, at % 5 ? `De ${key}` : `De $t(${keys[(at * 7) % keys.length]})`]),
    );
    const { app } = await projectOf(
      { 'locales/en.json': textsOf(keys), 'locales/de.json': de },
      { format: 'i18next' },
    );
    const whole = translatorOf(app, 'de');

    // Each way to name keys: its code, and the keys that the code may then ask for.
    const key = fc.constantFrom(...keys);
    const naming = fc.oneof(
      key.map((name) => [`t('${name}');`, [name]]),
      key.map((name) => [`labels.add('${name}');`, [name]]),
      key.map((name) => [`useT('${name.split('.')[0]}')('${name.split('.')[1]}');`, [name]]),
      key.map((name) => [`props.t('${name.split('.')[1]}');`, [name]]),
      fc.nat(11).map((at) => [`t(\`s${at}.\${x}\`);`, sections[at]]),
      { arbitrary: fc.constant(['t(reply.code);', []]), weight: 1 },
    );
    const chunk = fc.record({
      kind: fc.constantFrom('entry', 'lazy', 'lazy', 'lazy', undefined, undefined),
      imports: fc.array(fc.nat(15), { maxLength: 3 }),
      namings: fc.array(naming, { maxLength: 4 }),
    });

    const property = fc.property(
      fc.array(chunk, { minLength: 1, maxLength: 16, size: 'max' }),
      (graph) => {
        const plan = app.splitter().plan(
          graph.map(({ kind, imports, namings }, at) => ({
            id: String(at),
            kind,
            imports: imports.map(String),
            modules: namings.map(([code]) => moduleOf(code)),
          })),
        );
        const closureOf = (at: number, seen = new Set<number>()) => {
          if (graph[at] && !seen.has(at))
            for (const next of (seen.add(at), graph[at].imports)) closureOf(next, seen);
          return seen;
        };
        const entries = [...plan.loads]
          .filter(([, { isEntry }]) => isEntry)
          .map(([, { parts }]) => parts);
        for (const [id, { isEntry, parts }] of plan.loads) {
          expect(parts.length).toBeLessThanOrEqual(3);
          const named = [...closureOf(Number(id))].flatMap((at) =>
            graph[at].namings.flatMap(([, names]) => names),
          );
          for (const start of isEntry || !entries.length ? [[]] : entries) {
            const t = translatorOf(
              app,
              'de',
              [...start, ...parts].map((part) => plan.catalogOf(part, 'de')),
            );
            expect(named.filter((name) => t(name) !== whole(name))).toEqual([]);
          }
        }
      },
    );
    fc.assert(property, { seed: 13, numRuns: 40 });
  });
});

it('writes JSON that holds every message of a part, whatever its key is like', async () => {
  const keys = [
    'a',
    'a.',
    'a.b',
    'a.b.c',
    'a..c',
    'a:b/c',
    '.',
    '__proto__',
    'say "x".\\\n',
    '1',
    'é.😀',
  ];
  const catalog = (some: string[], word: string) =>
    Object.fromEntries(some.map((key, at) => [key, `${word} "${at}" {name}`]));
  const { app } = await projectOf({
    'locales/en.json': catalog(keys, 'EN'),
    'locales/de.json': catalog(keys.slice(3), 'DE'),
  });
  const flatten = (group, prefix = '') =>
    Object.entries(group).flatMap(([name, value]) =>
      Array.isArray(value) ? [[prefix + name, value]] : flatten(value, prefix + name),
    );
  const { messages, fallbacks } = JSON.parse(app.splitter().jsonOf(keys, 'de'));
  const whole = app.get().compiled.catalogs.get('de');
  expect(flatten(messages)).toHaveLength(keys.length - 3);
  expect(new Map(flatten(messages))).toEqual(new Map(Object.entries(whole.messages)));
  expect(new Map(flatten(fallbacks.en))).toEqual(new Map(Object.entries(whole.fallbacks.en)));
});
