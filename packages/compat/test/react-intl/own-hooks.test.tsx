// @vitest-environment jsdom
import { parse } from '@formatjs/icu-messageformat-parser';
import { act, cleanup, render } from '@testing-library/react';
import { createI18n, definePack } from 'loquo';
import { I18nProvider, Trans, useFormat, useLocale, useT } from 'loquo/react';
import { FormattedMessage, IntlProvider } from 'loquo/react-intl';
import { Suspense } from 'react';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(cleanup);

const MESSAGES = {
  en: { files: '{n, plural, one {# file} other {# files}}', terms: parse('Read <b>this</b>') },
  de: { files: '{n, plural, one {# Datei} other {# Dateien}}', terms: parse('Lies <b>das</b>') },
};

const inLocale = (locale, children, props?) => (
  <IntlProvider locale={locale} messages={MESSAGES[locale]} {...props}>
    {children}
  </IntlProvider>
);

const Files = () => useT()('files', { n: 1000 });

it("gives loquo's hooks the messages, locale and time zone of <IntlProvider>", () => {
  const Rest = () => `${useLocale().locale} ${useFormat().time(0, 'short')}`;
  const children = (
    <>
      <FormattedMessage id="files" values={{ n: 1 }} />|<Files />|<Trans id="terms" />|<Rest />
    </>
  );
  const { container, rerender } = render(inLocale('en', children));
  expect(container.innerHTML).toMatch(/^1 file\|1,000 files\|Read <b>this<\/b>\|en 12:00\sAM$/);
  rerender(inLocale('de', children, { timeZone: 'Asia/Tokyo' }));
  expect(container.innerHTML).toMatch(/^1 Datei\|1.000 Dateien\|Lies <b>das<\/b>\|de 0?9:00$/);
});

it('has packs and inner providers follow its locale', async () => {
  const pack = definePack('intl-pack', {
    defaultLocale: 'en',
    messages: { en: { pay: 'Pay' }, de: async () => ({ pay: 'Zahlen' }) },
  });
  const i18n = createI18n({
    defaultLocale: 'en',
    messages: { en: { files: 'inner' }, de: { files: 'innen' } },
  });
  const Pay = () => useT(pack)('pay');
  const children = (
    <Suspense>
      <Pay />|
      <I18nProvider i18n={i18n}>
        <Files />
      </I18nProvider>
    </Suspense>
  );
  const { container, rerender } = render(inLocale('en', children));
  expect(container.textContent).toBe('Pay|inner');
  await act(async () => rerender(inLocale('de', children)));
  expect(container.textContent).toBe('Zahlen|innen');
});

it('leaves the hooks to an <I18nProvider> above it, which can then switch both', async () => {
  const i18n = createI18n({
    defaultLocale: 'en',
    messages: { en: { files: 'outer' }, de: { files: 'außen' } },
  });
  let control;
  function Page() {
    control = useLocale();
    return inLocale(control.locale, [
      <Files key={1} />,
      <FormattedMessage key={2} id="files" values={{ n: 2 }} />,
    ]);
  }
  const { container } = render(
    <I18nProvider i18n={i18n} locale="en" cookie={false}>
      <Page />
    </I18nProvider>,
  );
  await act(() => control.setLocale('de'));
  expect(container.textContent).toBe('außen2 Dateien');
});

it('says that setLocale cannot switch <IntlProvider>', async () => {
  const onWarn = vi.fn();
  let control;
  const Reader = () => void (control = useLocale());
  render(inLocale('de', <Reader />, { onWarn }));
  await act(() => control.setLocale('en'));
  expect(control.locale).toBe('de');
  expect(onWarn.mock.calls).toEqual([[expect.stringContaining('setLocale')]]);
});
