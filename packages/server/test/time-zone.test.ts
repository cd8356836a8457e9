import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

it.each([
  '',
  'GMT+2',
  'GMT-14',
  ':/etc/localtime',
  'JST-9',
  'bogus',
  '/usr/share/zoneinfo/Asia/Kolkata',
  ':Europe/Berlin',
])("hands over a zone with the machine's offset under TZ=%j", async (TZ) => {
  vi.stubEnv('TZ', TZ);
  vi.resetModules();
  const { createI18n } = await import('loquo');
  const { createHandover } = await import('loquo/server');
  const i18n = createI18n({ defaultLocale: 'en', messages: { en: { at: '{d, time, ::Hm}' } } });
  const handover = await createHandover(i18n, 'en');
  const d = new Date();
  expect(handover.data().timeZone).toMatch(/^(UTC|\w+\/.+)$/);
  expect(handover.t('at', { d })).toBe(d.toTimeString().slice(0, 5));
});
