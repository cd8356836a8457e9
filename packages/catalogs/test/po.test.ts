import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { po } from 'gettext-parser';
import { toHtml } from 'loquo';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { findProgram, required, testData } from '../../../test/support/availability.ts';
import { brief, folderOf, load, run } from './support.ts';

const header = (...fields) =>
  `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join('')}\n`;
const UTF8 = 'Content-Type: text/plain; charset=UTF-8';
const plural = (...forms) =>
  `msgid "%d file"\nmsgid_plural "%d files"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;

const hasGettext = required(
  findProgram('msgfmt') && findProgram('ngettext'),
  'install GNU gettext',
);

describe.skipIf(!hasGettext)('against GNU gettext', () => {
  const COUNTS = [
    0, 1, 2, 3, 4, 5, 7, 10, 11, 12, 14, 19, 21, 22, 25, 99, 100, 101, 102, 103, 111, 1001, 5000,
    1e6,
  ];

  /** Compiles a PO file, and gives what `ngettext` says for each count. */
  function compile(file) {
    const folder = folderOf({});
    mkdirSync(join(folder, 'xx/LC_MESSAGES'), { recursive: true });
    execFileSync('msgfmt', ['-o', join(folder, 'xx/LC_MESSAGES/app.mo'), file]);
    const env = { ...process.env, TEXTDOMAINDIR: folder, LANGUAGE: 'xx', LC_ALL: 'C.UTF-8' };
    const script = `for n in ${COUNTS.join(' ')}; do ngettext -d app -- "$0" "$1" $n; echo; done`;
    return (id) =>
      execFileSync('sh', ['-c', script, id, id], { env, encoding: 'utf8' })
        .split('\n')
        .slice(0, -1);
  }

  const django = testData('catalogs/django');
  test.skipIf(!django).each(['ru', 'ar'])("Django's %s plurals", async (locale) => {
    const ngettext = compile(join(django!, locale, 'LC_MESSAGES/django.po'));
    const catalogs = await loadCatalogs(django!);
    const t = run(catalogs).i18n.translator(locale);
    const plurals = catalogs.entries.filter(
      (entry) => entry.locale === locale && entry.source.includes(' | '),
    );
    expect(plurals.length).toBeGreaterThan(10);
    for (const { key } of plurals) {
      ngettext(key).forEach((template, index) => {
        const values = { count: COUNTS[index] };
        const expected = template.replace(
          /%(?:\((\w+)\))?[sd]/g,
          (_, name = 'count') => (values[name] = COUNTS[index]),
        );
        expect(t(key, values)).toBe(expected);
      });
    }
  });

  test.each([
    ['de', 2, 'n != 1'],
    ['de', 2, 'n>1'],
    ['fr', 2, '(n > 1)'],
    ['ja', 1, '0'],
    ['ru', 2, 'n!=1'],
    ['pl', 3, 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'],
    ['en', 3, 'n == 5000 ? 2 : !(n == 1)'],
    ['tlh', 4, '(n + 1) * 2 / 3 % 4'],
    ['cs', 3, 'n - 2 < 3 ? 1 : n == 1 || n == 7 && 0 ? 0 : 2'],
  ])('%s with %i forms by %s', async (locale, total, formula) => {
    const forms = Array.from({ length: total }, (_, index) => `form ${index}`);
    const folder = folderOf({
      [`${locale}.po`]:
        header(UTF8, `Plural-Forms: nplurals=${total}; plural=${formula};`) + plural(...forms),
    });
    const t = run(await loadCatalogs(folder)).i18n.translator(locale);
    expect(COUNTS.map((count) => t('%d file', { count }))).toEqual(
      compile(join(folder, `${locale}.po`))('%d file'),
    );
  });
});

test('a default locale without a file shows the msgid, filled, and reports nothing', async () => {
  const { t, faults, catalogs } = await load({
    'de/LC_MESSAGES/app.po': `${plural('%d Datei', '%d Dateien')}\n#, python-format\nmsgid "Hi %(name)s"\nmsgstr ""\n`,
  });
  expect([
    t('%d file', { count: 1 }),
    t('%d file', { count: 3 }),
    t('Hi %(name)s', { name: 'Al' }),
    t('New: %s, 100%%', ['x']),
    t('100% new'),
  ]).toEqual(['1 file', '3 files', 'Hi Al', 'New: x, 100%', '100% new']);
  expect(faults()).toEqual([]);
  expect(brief(validateCatalogs(catalogs))).toEqual(['de/LC_MESSAGES/app.po:7 missing-key']);
});

test('a msgid that the default locale does not list is extra', async () => {
  const { catalogs } = await load({
    'en.po': 'msgid "a"\nmsgstr ""',
    'de.po': 'msgid "a"\nmsgstr "A"\nmsgid "b"\nmsgstr "B"',
  });
  expect(brief(validateCatalogs(catalogs))).toEqual(['de.po:3 extra-key']);
});

test('fuzzy, empty and obsolete entries are untranslated', async () => {
  const { i18n } = await load({
    'de.po':
      '#, fuzzy\nmsgid "a"\nmsgstr "A"\n\nmsgid "b"\nmsgstr ""\n\n#, fuzzy\n#~ msgid "c"\n#~ msgstr "C"\n\nmsgid "d"\nmsgstr "D"\n',
  });
  expect(['a', 'b', 'c', 'd'].map((key) => i18n.translator('de')(key))).toEqual([
    'a',
    'b',
    'c',
    'D',
  ]);
});

test('msgctxt is the context, and an untranslated one does not take the plain text', async () => {
  const { i18n, t } = await load({
    'de.po':
      'msgid "May"\nmsgstr "Darf"\nmsgctxt "month"\nmsgid "May"\nmsgstr "Mai"\nmsgctxt "name"\nmsgid "May"\nmsgstr ""\nmsgctxt "verb"\nmsgid "Open"\nmsgstr "Öffnen"\n',
  });
  const de = i18n.translator('de');
  expect([undefined, 'month', 'name'].map((context) => de('May', { context }))).toEqual([
    'Darf',
    'Mai',
    'May',
  ]);
  expect([de('Open'), de('Open', { context: 'verb' }), t('Open', { context: 'verb' })]).toEqual([
    'Open',
    'Öffnen',
    'Open',
  ]);
});

test.each([
  ['c-format', '%s of %d', '%2$03d: %1$s, 5%%', ['a', 7], '007: a, 5%'],
  ['python-format', '%(p).2f', '%(p).2f €', { p: 1.5 }, '1.50 €'],
  [
    'python-brace-format',
    'x',
    '{h}:{m:02} {n:,} {s:>3}|{s:<3}|{s!r}',
    { h: 9, m: 5, n: 1234.5, s: 'a' },
    "9:05 1,234.5   a|a  |'a'",
  ],
  ['python-brace-format', 'x', '{user.name}', { user: { name: 'Al' } }, 'Al'],
  ['python-brace-format', 'x', '{user.name}', { 'user.name': 'Al' }, 'Al'],
  ['python-format', 'x', '%(n)d %(m)d', { n: 3.7, m: -0.5 }, '3 0'],
  ['php-format', 'x', '%2$s und %s', ['a', 'b'], 'b und a'],
  ['ruby-format', 'x', '%{name} %<n>.1f', { name: 'Al', n: 2 }, 'Al 2.0'],
  ['elixir-format', 'x', '%{name} 5%', { name: 'Al' }, 'Al 5%'],
  ['', 'Hi %{name}', 'Hallo %{name}', { name: 'Al' }, 'Hallo Al'],
  ['', 'Hi {{ name }}', 'Hallo {{name}}', { name: 'Al' }, 'Hallo Al'],
  ['', 'At {n}%', '%{n}', { n: 5 }, '%5'],
  ['qt-format', 'x', '%2 %L1 5%', [1000, 'b'], 'b 1.000 5%'],
  ['kde-format', 'x', '%1', ['a'], 'a'],
  ['boost-format', 'x', '%2% %1%', ['a', 'b'], 'b a'],
  ['sh-format', 'x', '$a ${b}c', { a: 1, b: 2 }, '1 2c'],
  ['go-format', 'x', '%s %v %q', ['a', 1, 'b'], 'a 1 "b"'],
  ['possible-c-format', 'x', '%s', ['a'], 'a'],
  ['java-format', 'x', "l''{0} '{1}' {1,number}", ['a', 1000], "l'a {1} 1.000"],
  ['csharp-format', 'x', '{{{0}}}', ['a'], '{a}'],
  ['python-brace-format', '{a} {p:.1f}', '{{{a}}} {p:.1f}', { a: 'x', p: 2 }, '{x} 2.0'],
  ['python-brace-format', '{} {}', '{1} {0}', ['a', 'b'], 'b a'],
  ['no-c-format', '5%s', '5%s!', {}, '5%s!'],
  ['', 'Hello %s', 'Hallo %s', ['Al'], 'Hallo Al'],
  ['', 'Hello {name}', "l'{name}'", { name: 'Al' }, "l'Al'"],
  ['', '100% sure', '100% sicher', {}, '100% sicher'],
  ['', 'escapes', 'a\\n\\t\\"\\\\n" "\\303\\244', {}, 'a\n\t"\\nä'],
  ['', '__proto__', 'Urbild', {}, 'Urbild'],
])('%s %s', async (flag, id, text, values, expected) => {
  const { i18n, catalogs } = await load({
    'de.po': `#, ${flag}\nmsgid "${id}"\nmsgstr "${text}"\n`,
  });
  expect(i18n.translator('de')(id, values)).toBe(expected);
  expect(catalogs.diagnostics).toEqual([]);
});

test("a plural's only %s is the count, unless it is given", async () => {
  const { i18n } = await load({
    'de.po': 'msgid "%s day"\nmsgid_plural "%s days"\nmsgstr[0] "%s Tag"\nmsgstr[1] "%s Tage"\n',
  });
  const t = i18n.translator('de');
  expect([t('%s day', { count: 2 }), t('%s day', { count: 2, 0: 'zwei' })]).toEqual([
    '2 Tage',
    'zwei Tage',
  ]);
});

test("Lingui's files hold ICU", async () => {
  const id = '<0>{n, plural, one {# file} other {# files}}</0> at 5%s';
  const { i18n, t, catalogs } = await load({
    'de/messages.po': `#. a note\nmsgid "${id}"\nmsgstr "<0>{n, plural, one {# Datei} other {# Dateien}}</0>"\n`,
  });
  expect(toHtml(i18n.translator('de').parts(id, { n: 1000 }), { 0: (inner) => `[${inner}]` })).toBe(
    '[1.000 Dateien]',
  );
  expect(t(id, { n: 1 })).toBe('<0>1 file</0> at 5%s');
  expect(catalogs.entries[0]).toMatchObject({ description: 'a note', line: 2 });
});

test("the header's charset and language", async () => {
  const file = (charset, bytes) =>
    Buffer.concat([
      Buffer.from(
        `${header('Language: de_AT', `Content-Type: text/plain; charset=${charset}`)}msgid "a"\nmsgstr "`,
      ),
      Buffer.from(bytes),
      Buffer.from('"\n'),
    ]);
  const read = async (...args: [string, number[]]) =>
    (await load({ 'app.po': file(...args) })).i18n.translator('de-AT')('a');
  expect(await read('ISO-8859-1', [0xe4])).toBe('ä');
  expect(await read('CP1252', [0x80])).toBe('€');
  expect(await read('KOI8-R', [0xc4, 0xc1])).toBe('да');
  expect(await read('Shift_JIS', [0x95, 0x5c])).toBe('表');
  expect(await read('ISO-8859-1', [0xc3, 0xa4])).toBe('ä');
  await expect(read('UTF-8', [0xe4])).rejects.toThrow(/app\.po:7: .*not valid UTF-8/);
  await expect(read('EBCDIC', [0xe4])).rejects.toThrow(/app\.po:4: .*EBCDIC is not supported/);
});

test.each(['process.exit(1)', 'n +', '5', 'n % 0', '('.repeat(5000)])(
  'a bad formula is a diagnostic: %#',
  async (formula) => {
    const { i18n, catalogs } = await load({
      'de.po': `${header(`Plural-Forms: nplurals=2; plural=${formula};`)}${plural('a', 'b')}msgid "x"\nmsgstr "y"\n`,
    });
    expect(brief(catalogs.diagnostics)).toEqual(['de.po:3 syntax']);
    expect([i18n.translator('de')('%d file', { count: 2 }), i18n.translator('de')('x')]).toEqual([
      '2 files',
      'y',
    ]);
  },
);

test('an empty form gives way for its counts only', async () => {
  const { i18n, catalogs } = await load({ 'de.po': plural('', '%d Dateien') });
  expect([1, 2].map((count) => i18n.translator('de')('%d file', { count }))).toEqual([
    '1 file',
    '2 Dateien',
  ]);
  expect(brief(validateCatalogs(catalogs))).toContain('de.po:1 syntax');
});

test('a repeated entry is a warning', async () => {
  const { catalogs } = await load({ 'de.po': 'msgid "a"\nmsgstr "1"\nmsgid "a"\nmsgstr "2"\n' });
  expect(brief(catalogs.diagnostics)).toEqual(['de.po:3 duplicate-key']);
});

test.each([
  ['msgid "a"\nmsgstr "b', 2],
  ['msgid "a"\nmsgstr "say "hi""', 2],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 1],
  ['msgid "a"\nmsgstr[0] "b"', 2],
  ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 3],
])('broken PO rejects with the line: %j', async (text, line) => {
  await expect(load({ 'de.po': text })).rejects.toThrow(`de.po:${line}: Invalid PO`);
});

test('reads the texts that gettext-parser writes, however they are escaped and folded', async () => {
  const unit = fc.constantFrom(...'ab "\\\n\t#é😀', 'msgid ');
  const texts = [
    ...new Set(
      fc.sample(fc.string({ unit, minLength: 1, maxLength: 90, size: 'max' }), {
        seed: 8,
        numRuns: 300,
      }),
    ),
  ];
  const entries = texts.map((text) => [text, { msgid: text, msgstr: [`${text}!`] }]);
  const file = po.compile({
    charset: 'utf-8',
    headers: { 'Content-Type': 'text/plain; charset=UTF-8' },
    translations: { '': Object.fromEntries(entries) },
  });
  const { i18n } = await load({ 'de.po': file });
  expect(texts.map((text) => i18n.translator('de')(text))).toEqual(texts.map((text) => `${text}!`));
});

test.each([
  ['lisp-format', '~a'],
  ['java-format', '{0,choice,0#none|1#one}'],
  ['csharp-format', '{0:N2}'],
  ['php-format', "%'*10s"],
  ['python-brace-format', '{a:^9}'],
])('what is not read of %s is a diagnostic', async (flag, text) => {
  const { catalogs } = await load({ 'de.po': `#, ${flag}\nmsgid "x"\nmsgstr "${text}"\n` });
  expect(catalogs.diagnostics).toMatchObject([{ code: 'syntax', key: 'x', line: 2 }]);
});

test("a stale entry without a context does not make the source's key an extra one", async () => {
  const entry = 'msgid "Free"\nmsgstr "Free"\n';
  const inContext = `msgctxt "price"\n${entry}`;
  const { catalogs } = await load({ 'en.po': inContext, 'de.po': inContext, 'sq.po': entry });
  expect(validateCatalogs(catalogs)).toEqual([]);
});
