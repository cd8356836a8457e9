/** What each format's own features become, and what is listed instead. */
import { convertCatalogs, parseCatalogs, validateCatalogs } from '@loquo/catalogs';
import { createI18n } from 'loquo';
import { describe, expect, it } from 'vitest';
import { checkConversion, convert } from './support.ts';

/** Converts, checks every message against its original, and gives the result in short. */
async function run(format, files, options = {}) {
  const asText = Object.entries(files).map(([name, data]) => [
    name,
    typeof data === 'string' ? data : JSON.stringify(data, null, 1),
  ]);
  const { converted, listed, changes } = await checkConversion(
    await parseCatalogs(Object.fromEntries(asText), { format, ...options }),
  );
  const texts = {};
  for (const { locale, key, source, message } of converted.entries)
    (texts[locale] ??= {})[key] = message === undefined ? null : source;
  return {
    ...texts,
    converted,
    listed: listed.map(({ locale, key, code }) => `${locale} ${key}: ${code}`),
    changes: Object.fromEntries(
      changes.map(({ kind, cases }) => [kind, cases.flatMap(({ keys }) => keys)]),
    ),
  };
}

describe('i18next', () => {
  it('merges plural forms, and keeps those that a message refers to', async () => {
    const { en, changes } = await run('i18next', {
      'en.json': {
        file_zero: 'No files',
        file_one: 'file',
        file_other: 'files',
        all: 'All $t(file_other)',
      },
    });
    expect(en).toEqual({
      file: '{count, plural, =0 {No files} one {file} other {files}}',
      file_other: 'files',
      all: 'All {@file_other}',
    });
    expect(changes['form-merged']).toEqual(['file_zero', 'file_one']);
  });

  it('keeps the text for a call without a count, in every language', async () => {
    const { en, de, changes } = await run('i18next', {
      'en.json': {
        item: 'Items',
        item_one: 'an item',
        item_other: '{{count}} items',
        see: 'See $t(item)',
      },
      'de.json': { item: 'Ding', item_one: 'Ding', item_other: 'Dinge' },
    });
    expect(en.item).toBe(
      '{count, select, none {Items} other {{count, plural, one {an item} other {{count} items}}}}',
    );
    expect(de.item).toContain('none {Ding}');
    expect(changes['value-none']).toEqual(['item', 'see']);
  });

  it('needs no such case for the plurals of version 3', async () => {
    const { en, changes } = await run('i18next', { 'en.json': { key: 'key', key_plural: 'keys' } });
    expect(en).toEqual({ key: '{count, plural, one {key} other {keys}}' });
    expect(changes['value-required']).toEqual(['key']);
  });

  it('gives a call that still lacks its context the same text, and reports it', async () => {
    const { converted, de } = await run('i18next', {
      'en.json': { friend: 'friend' },
      'de.json': { friend: 'Freund', friend_female: 'Freundin' },
    });
    expect(de.friend).toBe('{context, select, female {{@friend_female}} other {Freund}}');
    const codes = [];
    const i18n = createI18n({ ...converted, onError: ({ code }) => codes.push(code) });
    expect(i18n.translator('de')('friend')).toBe('Freund');
    expect(codes).toContain('missing-value');
    expect(validateCatalogs(converted).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('never shows a context in the place of an untranslated plain text', async () => {
    const { de } = await run('i18next', {
      'en.json': { font: 'Font', font_hint: 'Sets the font' },
      'de.json': { font_hint: 'Wählt die Schrift' },
    });
    expect(de).toEqual({ font: null, font_hint: 'Wählt die Schrift' });
  });

  it('invents no keys for snake case, but knows genders', async () => {
    const { en, changes } = await run('i18next', {
      'en.json': { log_in: 'In', log_out: 'Out', pal_male: 'he', pal_female: 'she' },
    });
    expect(Object.keys(en).sort()).toEqual(['log_in', 'log_out', 'pal', 'pal_female', 'pal_male']);
    expect(changes['key-implied']).toEqual(['log']);
  });

  it('writes Intl options as skeletons, and a path as a name', async () => {
    const { en, listed } = await run('i18next', {
      'en.json': {
        price: '{{n, currency(EUR)}} {{n, number(minimumFractionDigits: 2; useGrouping: false)}}',
        day: '{{d, datetime(weekday: long; hour: 2-digit; hour12: true)}} {{d, datetime(dateStyle: long)}}',
        who: '{{user.name}} {{all, list(type: disjunction)}}',
        zoned: '{{d, datetime(timeZone: UTC)}}',
        ago: '{{n, relativetime}}',
        refers: '$t(ago)',
        clash: '{{a.b}} {{a_b}}',
      },
    });
    expect(en).toMatchObject({
      price: '{n, number, ::currency/EUR} {n, number, ::.00# group-off}',
      day: '{d, date, ::EEEEhh} {d, date, long}',
      who: '{user_name} {all, list, disjunction}',
    });
    expect(listed).toEqual([
      'en zoned: format',
      'en ago: function',
      'en refers: reference',
      'en clash: name',
    ]);
  });

  it('copies a message whose reference sets values, within limits', async () => {
    const doubling = Array.from({ length: 7 }, (_, at) => [
      `d${at}`,
      `$t(d${at + 1}, {"a": 1})`.repeat(4),
    ]);
    const files = {
      n_one: 'one',
      n_other: '{{count}} of them',
      set: '$t(n, {"count": {{size}} }), $t(n, {"count": 1})',
      loop: '$t(loop, {"a": 1})',
      ...Object.fromEntries(doubling),
      d7: 'x'.repeat(100),
    };
    const { texts, listed } = convert(await parseCatalogs({ 'en.json': JSON.stringify(files) }));
    expect(JSON.parse(texts['en.json']).set).toBe(
      '{size, plural, one {one} other {{size} of them}}, one',
    );
    expect(listed.map(({ key, code }) => `${key} ${code}`)).toEqual(['loop limit', 'd0 limit']);
  });
});

describe('gettext', () => {
  const po = (formula, body) => `msgid ""\nmsgstr "Plural-Forms: ${formula}\\n"\n${body}`;
  const plural = (...forms) =>
    `#, c-format\nmsgid "%d file"\nmsgid_plural "%d files"\n${forms.map((form, at) => `msgstr[${at}] "${form}"\n`).join('')}`;

  it('turns plural forms into categories and their exceptions, or lists them', async () => {
    const { de, fr, listed } = await run('po', {
      'de.po': po(
        'nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;',
        plural('eine', 'wenige', '%d'),
      ),
      'fr.po': po('nplurals=2; plural=n != 1;', plural('un', '%d')),
      'it.po': po('nplurals=2; plural=n % 2;', plural('pari', 'dispari')),
      'nl.po': po('nplurals=2; plural=n != 1;', plural('een', '')),
    });
    expect(de['%d file']).toBe('{count, plural, 2..4 {wenige} one {eine} other {{count}}}');
    expect(fr['%d file']).toMatch(
      /^\{count, plural, (=0 \{\{count\}\} one \{un\}|=1 \{un\} one \{\{count\}\})/,
    );
    expect(listed).toEqual(['it %d file: plural', 'nl %d file: partly-translated']);
  });

  it('writes the printf verbs that Intl writes alike', async () => {
    const body = ['%.2f', '%03d', '%+d', '%5s', '%x']
      .map((verb) => `#, c-format\nmsgid "${verb}"\nmsgstr "${verb}"\n`)
      .join('\n');
    const { en, listed } = await run('po', { 'en.po': body, 'de.po': body });
    expect(en['%.2f']).toBe('{0, number, ::.00 rounding-mode-half-even group-off}');
    expect(listed).toEqual(
      ['de %.2f', 'de %5s', 'de %x', 'en %5s', 'en %x'].map((place) => `${place}: format`),
    );
  });

  it('selects by msgctxt', async () => {
    const item = (context, id, text) =>
      `${context && `msgctxt "${context}"\n`}msgid "${id}"\nmsgstr "${text}"\n\n`;
    const { de, converted, changes } = await run('po', {
      'de.po':
        item('', 'May', 'Mai') +
        item('modal verb', 'May', 'Darf') +
        item('toast', 'Done', 'Fertig') +
        item('noun', 'Post', 'Beitrag') +
        item('other', 'Post', 'Senden'),
    });
    expect(de).toEqual({
      May: '{context, select, modal_verb {Darf} other {Mai}}',
      Done: 'Fertig',
      Post: '{context, select, noun {Beitrag} other_ {Senden} other {Post}}',
    });
    expect(changes).toMatchObject({ 'only-case': ['Done'], 'word-renamed': ['May', 'Post'] });
    expect(validateCatalogs(converted)).toEqual([]);
  });
});

it('finds the text of a checksum, or keeps the number', async () => {
  const table = (id, value) => `[[translation]]\nid = ${id}\nvalue = "${value}"\n`;
  const { de, changes } = await run('crc32', {
    'app.en.toml': table(4157704578, 'Hello'),
    'app.de.toml': table(4157704578, 'Hallo') + table(7, 'Sieben'),
  });
  expect(de).toEqual({ Hello: 'Hallo', 7: 'Sieben' });
  expect(changes['key-checksum']).toEqual(['7']);
});

it('nests selects for the i18n4v contexts that match on several values', async () => {
  const contexts = [
    { matches: { a: 'x', b: 'y' }, values: { k: 'both' } },
    { matches: { b: 'y' }, values: { k: 'b' } },
  ];
  const { converted, en } = await run('i18n4v', {
    'en.json': { values: { k: 'neither' }, contexts },
  });
  const t = createI18n(converted).translator('en');
  const calls = [
    ['x', 'y'],
    ['', 'y'],
    ['x', ''],
  ].map(([a, b]) => t('k', { a, b }));
  expect(calls).toEqual(['both', 'b', 'neither']);
  expect(en.k).toMatch(/^\{a, select, x \{\{b, select,/);
});

it("turns Factorio's endings into categories, and keeps its markup as text", async () => {
  const { ru, listed, changes } = await run('factorio', {
    'locale/ru/a.cfg': [
      'n=__plural_for_parameter__1__{ends in 11,ends in 12-14=c|ends in 1=a|ends in 2-4=b|rest=c}__',
      'odd=__plural_for_parameter__1__{ends in 7=a|rest=b}__',
      'rich=[color=red]__1__[/color] __CONTROL_LEFT_CLICK__',
    ].join('\n'),
  });
  expect(ru.n).toBe('{0, plural, one {a} few {b} many {c} other {c}}');
  expect(ru.rich).toBe('[color=red]{0}[/color] Left-click');
  expect(listed).toEqual(['ru odd: plural']);
  expect(changes).toMatchObject({ 'markup-as-text': ['rich'], 'name-fixed': ['rich'] });
});

it("moves lingua's transformers into the cases of a plural", async () => {
  const { en } = await run('lingua', {
    'en.yaml':
      'none: nothing\nk: ":n|plural(=0 {none} other {many})|replace :n|plural(=1-2 {few} =2 {two} other {# all})|capitalize"',
  });
  expect(en.k).toBe(
    '{n, plural, =0 {{@none}} other {many}} {n, plural, 1..2 {Few} other {{n, capitalize} all}}',
  );
});

it('lists a text that PO cannot hold, and writes it to JSON', async () => {
  const catalogs = await parseCatalogs({ 'en.json': '{"nul": "a\\u0000", "half": "\\ud800"}' });
  expect(convert(catalogs, 'po').listed.map(({ code }) => code)).toEqual([
    'character',
    'character',
  ]);
  expect((await convert(catalogs).readBack()).messages).toEqual(catalogs.messages);
});

it("a field of Python's becomes one value", async () => {
  const catalogs = await parseCatalogs({
    'en.po': '#, python-brace-format\nmsgid "hi"\nmsgstr "Hi {user.name}"',
  });
  const { files } = convertCatalogs(catalogs, { extension: 'json', hasDescriptions: false });
  expect(JSON.parse(files[0]!.text)).toEqual({ hi: 'Hi {user_name}' });
});
