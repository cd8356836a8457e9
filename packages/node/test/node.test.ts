import { setTimeout as pause } from 'node:timers/promises';
import { createI18n, definePack, msg, TranslatableError } from 'loquo';
import { getTranslator, runWithTranslator, systemLocale } from 'loquo/node';
import { afterEach, describe, expect, it, vi } from 'vitest';

const i18n = createI18n({
  defaultLocale: 'en',
  messages: {
    en: { few: 'Only {count} {what} left', tins: 'tins' },
    de: { few: 'Nur noch {count} {what}', tins: 'Dosen' },
  },
});

describe('runWithTranslator', () => {
  it('nests, and lasts across awaits and timers', async () => {
    const later = () => new Promise((resolve) => setTimeout(() => resolve(getTranslator().locale)));
    const seen = await runWithTranslator(i18n.translator('de'), async () => {
      const inner = runWithTranslator(i18n.translator('en'), later);
      await pause(1);
      return [await inner, await later()];
    });
    expect(seen).toEqual(['en', 'de']);
  });

  it('is named by the error outside it', () => {
    expect(getTranslator).toThrow('below runWithTranslator() or localeMiddleware()');
  });
});

describe('systemLocale', () => {
  const program = {
    defaultLocale: 'en',
    locales: ['en', 'de', 'fr', 'ja', 'pt-BR', 'sr', 'sr-Latn'],
  };
  const onGermanSystem = () =>
    vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ locale: 'de-CH' });
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });

  it.each([
    [{ LC_ALL: 'fr_FR.UTF-8', LC_MESSAGES: 'ja_JP', LANG: 'pt_BR' }, 'fr'],
    [{ LC_ALL: '', LC_MESSAGES: 'ja_JP.eucJP', LANG: 'pt_BR' }, 'ja'],
    [{ LANG: 'pt_BR.UTF-8' }, 'pt-BR'],
    [{ LANG: 'fr_FR@euro' }, 'fr'],
    [{ LANG: 'sr_RS.UTF-8@latin' }, 'sr-Latn'],
    [{ LANG: 'sr_RS@constructor' }, 'sr'],
    [{ LC_ALL: 'C', LANG: 'fr_FR' }, 'en'],
    [{ LANG: 'C.UTF-8' }, 'en'],
    [{ LANG: 'POSIX' }, 'en'],
    [{ LANG: '/usr/lib/locale/x' }, 'en'],
    [{ LANGUAGE: 'ja:en', LANG: 'en_US.UTF-8' }, 'ja'],
    [{ LANGUAGE: ':ko:sr_RS@latin:fr', LC_ALL: 'fr_FR' }, 'sr-Latn'],
    [{ LANGUAGE: 'ko', LANG: 'fr_FR' }, 'en'],
    [{ LANGUAGE: 'ko:C:ja', LANG: 'fr_FR' }, 'en'],
    [{ LANGUAGE: '', LANG: 'fr_FR' }, 'fr'],
    [{ LANGUAGE: 'ja', LC_ALL: 'C' }, 'en'],
    [{ LANGUAGE: 'ja', LANG: 'C.UTF-8' }, 'ja'],
    [{ LANGUAGE: 'ja' }, 'ja'],
    [{ LC_TIME: 'fr_FR' }, 'de'],
  ])('on a German system reads %j as %s', (env, locale) => {
    onGermanSystem();
    expect(systemLocale(program, { env })).toBe(locale);
  });

  it("prefers an explicit setting to the process's environment", () => {
    vi.stubEnv('LC_ALL', 'fr_FR');
    vi.stubEnv('LANGUAGE', 'fr');
    expect([systemLocale(program), systemLocale(program, { locale: 'ja' })]).toEqual(['fr', 'ja']);
  });
});

describe('TranslatableError', () => {
  const cause = new Error('stock');
  const error = new TranslatableError(msg('few', { count: 2, what: msg('tins') }), { cause });

  it('is an Error that logs its key', () => {
    expect(error).toBeInstanceOf(Error);
    expect([String(error), error.cause]).toEqual(['TranslatableError: few', cause]);
  });

  it("is shown in each reader's language, also after a trip through JSON", () => {
    expect(i18n.translator('en')(error.msg)).toBe('Only 2 tins left');
    expect(i18n.translator('de')(JSON.parse(JSON.stringify(error)).msg)).toBe('Nur noch 2 Dosen');
  });

  it("can carry a pack's message", () => {
    const messages = { en: { few: 'Sold out' }, de: { few: 'Ausverkauft' } };
    const pack = definePack('stock', { defaultLocale: 'en', messages });
    expect(i18n.translator('de')(new TranslatableError(msg('few', {}, pack)).msg)).toBe(
      'Ausverkauft',
    );
  });
});
