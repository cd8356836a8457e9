import { definePack, msg } from 'loquo';
import { createI18n as createLite } from 'loquo/lite';
import { expect, it } from 'vitest';
import { setUp } from './support.ts';

const dialog = definePack('dialog', {
  defaultLocale: 'en',
  messages: {
    en: {
      close: 'Close',
      ok: 'OK',
      hint: 'Press {@close}',
      count: '{n, number} open',
      about: 'About {what}',
    },
    de: async () => ({ close: 'Schließen', ok: 'Gut' }),
  },
});
const market = definePack('market', {
  defaultLocale: 'en',
  messages: { en: { close: 'Closing price' } },
});

it("keeps the keys of two packs and the app's apart", async () => {
  const { i18n } = setUp({ en: { close: 'Near' } });
  const translators = await Promise.all(
    [undefined, dialog, market].map((pack) => i18n.load('en', { pack })),
  );
  expect(translators.map((t) => t('close'))).toEqual(['Near', 'Close', 'Closing price']);
  expect(translators[1]('hint')).toBe('Press Close');
});

it("layers additional, the pack's own and override text", async () => {
  const additional = {
    de: { close: 'unten', hint: 'Hinweis' },
    uk: async () => ({ close: 'Закрити' }),
  };
  const { i18n } = setUp(
    { de: {}, uk: {} },
    { packs: { dialog: { additional, override: { de: { ok: 'Jawohl' } } } } },
  );
  const de = await i18n.load('de', { pack: dialog });
  expect(['hint', 'close', 'ok'].map((key) => de(key))).toEqual(['Hinweis', 'Schließen', 'Jawohl']);
  expect((await i18n.load('uk', { pack: dialog }))('close')).toBe('Закрити');
  expect((await setUp({ de: {} }).i18n.load('de', { pack: dialog }))('ok')).toBe('Gut');
});

it("matches a pack's language on its own, and keeps the app's formats", async () => {
  const { i18n } = setUp({ 'de-CH': {}, fr: {} });
  expect((await i18n.load('de-CH', { pack: dialog })).locale).toBe('de');
  const t = await i18n.load('fr', { pack: dialog });
  expect([t.locale, t('count', { n: 1.5 })]).toEqual(['en', '1,5 open']);
});

it('translates a msg by its owner, whichever translator gets it', async () => {
  const { i18n, collector } = setUp({ en: { close: 'Near' }, fr: { close: 'Près' } });
  const message = JSON.parse(JSON.stringify(msg('about', { what: msg('close') }, dialog)));
  expect(i18n.translator('fr')(message)).toBe('About Près');
  expect(i18n.translator('fr', { pack: market })(message)).toBe('About Près');
  expect(i18n.translator('en')({ $msg: 'close', pack: 'unknown' })).toBe('unknown:close');
  expect(collector.missingKeys).toEqual([{ key: 'unknown:close', locale: 'en' }]);
});

it("brings a library's parser and functions into a compiled app", () => {
  const i18n = createLite({ defaultLocale: 'en', messages: { en: {} } });
  expect(i18n.translator('en', { pack: dialog })('count', { n: 1000 })).toBe('1,000 open');
});

it('names the pack in a fault, and rejects a wrong definition at once', () => {
  const { i18n, collector } = setUp({});
  i18n.translator('en', { pack: market })('nope');
  expect(collector.missingKeys).toEqual([{ key: 'nope', locale: 'en', pack: 'market' }]);
  expect(() => definePack('bad', { defaultLocale: 'en', messages: {} })).toThrow('"en"');
});

it("shows a msg's default text where no catalog has its key: alone, as a value, and in a pack", () => {
  const pack = definePack('labels', { defaultLocale: 'en', messages: { en: { old: 'Pack' } } });
  const t = setUp({ en: { old: 'Old', around: '[{label}]' } }).i18n.translator('en');
  const labels = [
    msg('old', undefined, 'Unused'),
    msg('new', { n: 2 }, '{n, plural, other {# new}}'),
    msg('old', undefined, pack, 'Unused'),
    msg('new', undefined, pack, 'New in the pack'),
  ].map((label) => JSON.parse(JSON.stringify(label)));
  expect(labels.map((label) => t(label))).toEqual(['Old', '2 new', 'Pack', 'New in the pack']);
  expect([t('around', { label: labels[1] }), t(labels[1], {}, 'Own')]).toEqual(['[2 new]', 'Own']);
});
