import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { open, type Files, type Format } from './support.ts';

const byKey = (texts: unknown[]) => Object.fromEntries(texts.map((text, i) => [`${i}`, text]));
const quoted = (text: string) => JSON.stringify(text).replaceAll('\x7f', '');

/** For each format: the pieces of its grammar, and a file whose keys are "0", "1", …. */
const FORMATS: [Format, string[], (texts: string[]) => Files][] = [
  ['matcha', ['{', '}', 'n'], (texts) => ({ 'en.json': { messages: byKey(texts) } })],
  [
    'goyai',
    ['{{', '}}', '.n', '$', '- ', ' -', '/*', '*/', '"', '`', '{{.n}}'],
    (texts) => ({ 'all.json': { en: byKey(texts) } }),
  ],
  ['i18n4v', ['%', '%{', '}', 'n', '-'], (texts) => ({ 'en.json': { values: byKey(texts) } })],
  [
    'lingua',
    [
      ':n',
      '|',
      '|capitalize',
      '|plural(',
      ')',
      '=1',
      '-2',
      'other',
      '{',
      '}',
      '#',
      '\\',
      'other {#})',
    ],
    (texts) => ({ 'en.yaml': texts.map((text, i) => `"${i}": ${quoted(text)}\n`).join('') }),
  ],
  [
    'gotext',
    ['{', '}', '{N}', '%', '[1]', '[', '.', '*', '0', 'd', 'f', 'm', 'v'],
    (texts) => ({
      'en.gotext.json': {
        language: 'en',
        messages: texts.map((translation, i) => ({ id: [`${i}`, '{N}'], translation })),
      },
    }),
  ],
  [
    'crc32',
    ['%', '[1]', '[', '.', '*', '0', 'd', 'q', 's'],
    (texts) => ({
      'a.en.toml': texts
        .map((text, i) => `[[translation]]\nid=${i}\nvalue=${quoted(text)}\n`)
        .join(''),
    }),
  ],
  [
    'factorio',
    [
      '__',
      '__1__',
      '__ITEM__',
      '__CONTROL__',
      '__plural_for_parameter_1_{',
      '}__',
      '|',
      '1=',
      'rest=',
      'ends in ',
      ',',
      '[color=',
      '[color=a]',
      '[font=b]',
      '[/color]',
      '[/font]',
      ']',
    ],
    (texts) => ({
      'locale/en/a.cfg': texts.map((text, i) => `${i}=${text.replace(/[\r\n\0]/g, '')}\n`).join(''),
    }),
  ],
  [
    'webiik',
    ['{', '}', 'n', ',', '{n, Plural, ', '{n, Select, ', '{Link, ', '{1 a}', '-', '+', '1'],
    (texts) => ({ 'en.json': byKey(texts) }),
  ],
  [
    'polyglot',
    ['%{', '%', '}', '|', '||||', 'n', 'smart_count', '<b>', '</b>'],
    (texts) => ({ 'en.json': byKey(texts) }),
  ],
  [
    'rails',
    ['%{', '{{', '}', '%<', '>', 'd', '1', 'n', '<b>', '</b>'],
    (texts) => ({ 'en.json': { en: byKey(texts) } }),
  ],
  [
    'webextension',
    ['$', '$$', '$1', '$N$', 'n', '@', '0', '<b>', '</b>'],
    (texts) => ({
      'en/messages.json': byKey(
        texts.map((message) => ({ message, placeholders: { n: { content: '$1' } } })),
      ),
    }),
  ],
  [
    'inlang',
    ['{#b ', '{', '}', '{#b}', '{/b}', '/', '|', '\\', '=', '$n', '@', 'n', 'a=|'],
    (texts) => ({ 'en.json': byKey(texts) }),
  ],
];

describe.each(FORMATS)('%s', (format, pieces, filesOf) => {
  async function expectMessageOrError(texts: string[]) {
    const { t, i18n, catalogs } = await open(format, filesOf(texts));
    const keys = new Set(i18n.keys('en'));
    const broken = new Set(
      catalogs.diagnostics.filter(({ severity }) => severity === 'error').map(({ key }) => key),
    );
    texts.forEach((text, index) => {
      const key = `${index}`;
      expect(keys.has(key), text.slice(0, 100)).toBe(!broken.has(key));
      expect(t(key, { n: 1, count: 2, 0: 1 })).toBeTypeOf('string');
    });
  }

  test('any text gives a message or an error', async () => {
    const unit = fc.oneof(
      { arbitrary: fc.constantFrom(' ', ...pieces), weight: 8 },
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    );
    const texts = fc.string({ unit, minLength: 1, maxLength: 16, size: 'max' });
    await expectMessageOrError(fc.sample(texts, { seed: 6, numRuns: 2000 }));
  });

  test('so does a long run of one piece, which a quadratic parser would not finish', async () => {
    const runs = [' ', ...pieces].map((piece) => piece.repeat(100_000 / piece.length));
    await expectMessageOrError(runs.map((run) => pieces[0] + run));
  });

  test('a message over the limit is an error that names it', async () => {
    const { flaws } = await open(format, filesOf(['x'.repeat(1_048_577), 'fine']));
    expect(flaws).toEqual(['error limit 0']);
  });
});
