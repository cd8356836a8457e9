import { createLocaleStore, createPageStore, definePack } from 'loquo';
import { detectLocale, localeCookie } from 'loquo/server';
import {
  act,
  h,
  I18nProvider,
  render,
  StrictMode,
  useLayoutEffect,
  useState,
  useT,
} from 'ui-library';

import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createProbe, manualLoader, page, setUp, Text } from './support.tsx';

const greetings = {
  en: { hi: 'Hello' },
  de: { hi: 'Hallo' },
  fr: { hi: 'Salut' },
  ar: { hi: 'مرحبا' },
};

/** A provider in a root of its own. */
async function island(props, children = <Text />) {
  const Probe = createProbe();
  const app = (more) => (
    <StrictMode>
      <I18nProvider {...props} {...more}>
        <Probe />
        {children}
      </I18nProvider>
    </StrictMode>
  );
  const { container, rerender } = await render(app());
  return {
    Probe,
    text: () => container.textContent,
    setProps: (more) => rerender(app(more)),
    close: () => rerender(null),
    choose: (...locales) =>
      act(async () => locales.forEach((locale) => void Probe.current.setLocale(locale))),
  };
}

describe('a page store', () => {
  it('starts from the cookie, and translates in the current language through an unbound t', async () => {
    document.cookie = 'lang=ar; Path=/';
    const store = createPageStore(setUp({ ...greetings, ar: async () => greetings.ar }).i18n);
    const { t } = store;
    const { parts } = t;
    await store.ready;
    expect([t('hi'), t.dir, page()]).toEqual(['مرحبا', 'rtl', 'ar rtl lang=ar']);
    await store.setLocale('de-CH');
    expect([t('hi'), parts('hi'), t.locale, page()]).toEqual([
      'Hallo',
      ['Hallo'],
      'de',
      'de ltr lang=de',
    ]);
  });

  it('translates at once where nothing has to load, and writes no cookie for a start', () => {
    const { t } = createPageStore(setUp(greetings).i18n, { locale: 'fr' });
    expect([t('hi'), page()]).toEqual(['Salut', 'fr ltr']);
  });

  it('is ready when its first load fails, and not before a switch that overtakes it has text', async () => {
    const [de, fr] = [manualLoader(greetings.de), manualLoader(greetings.fr)];
    const store = createPageStore(setUp({ ...greetings, de, fr }).i18n, { locale: 'de' });
    const onReady = vi.fn();
    void store.ready.then(onReady);
    void store.setLocale('fr');
    await act(async () => de.arrive());
    expect(onReady).not.toHaveBeenCalled();
    fr.fail();
    await store.ready;
    expect([store.t('hi'), store.get().error.code]).toEqual(['Hello', 'load-failed']);
  });

  it('gives several roots and the code outside them one language', async () => {
    const { i18n } = setUp(greetings);
    const store = createPageStore(i18n);
    const onLocaleChange = vi.fn();
    const roots = [
      await island({ i18n }),
      await island({ store, onLocaleChange }),
      await island({ store }),
    ];
    const texts = () => [...roots.map((root) => root.text()), store.t('hi')].join();
    await act(() => store.setLocale('de'));
    expect(texts()).toBe('Hallo,Hallo,Hallo,Hallo');
    await roots[2].choose('fr');
    expect([texts(), page()]).toEqual(['Salut,Salut,Salut,Salut', 'fr ltr lang=fr']);
    expect(onLocaleChange.mock.calls).toEqual([['de'], ['fr']]);
  });

  it("has its own options hold over its providers'", async () => {
    const store = createPageStore(setUp(greetings).i18n, { cookie: false, updateDocument: false });
    const { text, choose } = await island({ store });
    await choose('de');
    expect([text(), page()]).toEqual(['Hallo', '']);
  });

  it("follows a provider's locale", async () => {
    const store = createPageStore(setUp(greetings).i18n);
    const { text, setProps } = await island({ store, locale: 'de' });
    expect([text(), store.t('hi')]).toEqual(['Hallo', 'Hallo']);
    await setProps({ locale: 'fr' });
    expect([text(), store.t('hi'), page()]).toEqual(['Salut', 'Salut', 'fr ltr']);
  });

  it('refuses a cookie that a browser would drop', () => {
    const cookie = { name: '__Host-lang', domain: 'example.com' };
    expect(() => createPageStore(setUp(greetings).i18n, { cookie })).toThrow(
      'cannot have a domain',
    );
  });
});

it('runs on a plain store, and sees to the page for it', async () => {
  const de = manualLoader(greetings.de);
  const store = createLocaleStore(setUp({ ...greetings, de }).i18n, 'de');
  const { text } = await island({ store, fallback: '…' });
  expect(text()).toBe('…');
  await act(async () => de.arrive());
  expect([text(), page()]).toEqual(['Hallo', 'de ltr']);
  await act(() => store.setLocale('ar'));
  expect([text(), page()]).toEqual(['مرحبا', 'ar rtl lang=ar']);
});

describe('several roots', () => {
  it("show a dialog in the app's language, now and later", async () => {
    const { i18n } = setUp(greetings);
    const app = await island({ i18n, locale: 'ar' });
    const dialog = await island({ i18n });
    expect([dialog.text(), page()]).toEqual(['مرحبا', 'ar rtl']);
    await app.setProps({ locale: 'de' });
    expect([dialog.text(), page()]).toEqual(['Hallo', 'de ltr']);
    await dialog.close();
    expect(page()).toBe('de ltr');
  });

  it('leave the document to the first, whatever the others show, until it goes', async () => {
    const { i18n } = setUp(greetings);
    const app = await island({ i18n, locale: 'ar' });
    const widget = await island({ i18n: setUp(greetings).i18n });
    const preview = await island({ i18n, locale: 'de' });
    expect([widget.text(), preview.text(), page()]).toEqual(['Hello', 'Hallo', 'ar rtl']);
    await app.choose('fr');
    expect([widget.text(), preview.text(), page()]).toEqual(['Hello', 'Hallo', 'fr ltr lang=fr']);
    await app.close();
    expect(page()).toBe('en ltr lang=fr');
  });

  it.each([{}, { locale: 'en' }])('switch together from %j', async (props) => {
    const de = manualLoader(greetings.de);
    const { i18n } = setUp({ ...greetings, de });
    const [one, two] = [await island({ i18n, ...props }), await island({ i18n, ...props })];
    await two.choose('de');
    expect([one.text(), one.Probe.current.pending]).toEqual(['Hello', true]);
    await act(async () => de.arrive());
    expect([one.text(), two.text(), page()]).toEqual(['Hallo', 'Hallo', 'de ltr lang=de']);
  });

  it('switch together when they mount in one commit', async () => {
    const { i18n } = setUp(greetings);
    const Probe = createProbe();
    const { container } = await render(
      [<Text />, [<Text key="text" />, <Probe key="probe" />]].map((children, key) => (
        <I18nProvider key={key} i18n={i18n}>
          {children}
        </I18nProvider>
      )),
    );
    await act(() => Probe.current.setLocale('de'));
    expect(container.textContent).toBe('HalloHallo');
  });

  it("all stay when one's pack fails", async () => {
    const { i18n } = setUp(greetings);
    const de = manualLoader({});
    const pack = definePack('till', { defaultLocale: 'en', messages: { en: { hi: 'Till' }, de } });
    const one = await island({ i18n, locale: 'en' });
    const two = await island({ i18n, locale: 'en' }, <Text keys={pack} />);
    await one.choose('de');
    await act(async () => de.fail());
    expect([one.text(), two.text(), page()]).toEqual(['Hello', 'Till', 'en ltr']);
  });
});

describe('the locale prop', () => {
  it('changes in the same commit as the text and the document, in inner providers too', async () => {
    const commits = [];
    function Log({ asked }) {
      const text = useT()('hi');
      useLayoutEffect(() => void commits.push(`${asked} ${text}`));
      return null;
    }
    const { i18n } = setUp(greetings);
    const app = (locale) => (
      <I18nProvider i18n={i18n} locale={locale}>
        <Log asked={locale} />
        <I18nProvider timeZone="UTC">
          <Log asked={locale} />
        </I18nProvider>
      </I18nProvider>
    );
    const { rerender } = await render(app('en'));
    await rerender(app('de'));
    expect([commits, page()]).toEqual([['en Hello', 'en Hello', 'de Hallo', 'de Hallo'], 'de ltr']);
  });

  async function withRouter(messages) {
    const told = [];
    const onLocaleChange = (locale) => told.push(locale);
    const app = await island({
      i18n: setUp({ ...greetings, ...messages }).i18n,
      locale: 'en',
      onLocaleChange,
    });
    return { ...app, told, echo: () => app.setProps({ locale: told.shift() }) };
  }

  it('does not undo a choice that is loading with the echo of an earlier one', async () => {
    const fr = manualLoader(greetings.fr);
    const { text, choose, echo } = await withRouter({ fr });
    await choose('de');
    await choose('fr');
    await echo();
    await act(async () => fr.arrive());
    expect(text()).toBe('Salut');
  });

  it('does not go back for a late echo, but does for the Back button', async () => {
    const { text, choose, echo, setProps } = await withRouter();
    await choose('de');
    await choose('fr');
    await echo();
    expect(text()).toBe('Salut');
    await echo();
    await setProps({ locale: 'de' });
    expect(text()).toBe('Hallo');
  });

  it('ends with the last of two choices in one tick', async () => {
    const { text, choose, told, setProps } = await withRouter();
    await choose('de', 'en');
    expect([text(), told, page()]).toEqual(['Hello', ['en'], 'en ltr lang=en']);
    await setProps({ locale: 'de' });
    expect(text()).toBe('Hallo');
  });

  it('can be state that onLocaleChange sets', async () => {
    const { i18n } = setUp(greetings);
    const Probe = createProbe();
    function App() {
      const [locale, setLocale] = useState('en');
      return (
        <I18nProvider i18n={i18n} locale={locale} onLocaleChange={setLocale}>
          <Probe />
          {locale} <Text />
        </I18nProvider>
      );
    }
    const { container } = await render(<App />);
    await act(() => Probe.current.setLocale('fr'));
    expect(container.textContent).toBe('fr Salut');
  });
});

describe('a language that is only fallen back to', () => {
  const offline = () => Promise.reject(new Error('offline'));

  it('is done without at the start, and in later switches', async () => {
    const de = manualLoader(greetings.de);
    const { i18n } = setUp({ ...greetings, en: offline, de });
    const { text, choose, Probe } = await island({ i18n, locale: 'de' });
    await act(async () => de.arrive());
    expect([text(), page(), Probe.current.error.locale]).toEqual(['Hallo', 'de ltr', 'en']);
    await choose('fr');
    expect([text(), Probe.current.error.locale]).toEqual(['Salut', 'en']);
  });

  it('prevents a switch away from a language that is whole', async () => {
    const { i18n } = setUp({ ...greetings, fr: offline }, { fallbacks: { de: ['fr'] } });
    const { text, choose, Probe } = await island({ i18n, locale: 'en' });
    await choose('de');
    expect([text(), Probe.current.error.locale]).toEqual(['Hello', 'fr']);
  });
});

it.each([
  [{ domain: 'example.com' }, 'https://shop.example.com/'],
  [{ name: '__Host-lang' }, 'https://example.com/'],
  [{ name: 'language', secure: true }, 'https://example.com/'],
])("replaces the server's cookie of %j", async (cookie, url) => {
  const { CookieJar } = await import('jsdom');
  const jar = new CookieJar(undefined, { prefixSecurity: 'strict' });
  jar.setCookieSync(localeCookie('ar', { name: cookie.name }), url);
  const write = vi.fn((text) => jar.setCookieSync(text, url));
  const get = () => jar.getCookieStringSync(url);
  Object.defineProperty(document, 'cookie', { configurable: true, get, set: write });
  onTestFinished(() => void delete document.cookie);
  jar.setCookieSync(localeCookie('de', cookie), url);

  const { i18n } = setUp(greetings);
  const visit = await island({ i18n, cookie });
  await visit.choose('fr');
  await visit.close();
  expect(write).toHaveBeenLastCalledWith(localeCookie('fr', cookie));
  expect(detectLocale(i18n, { headers: { cookie: document.cookie } }, { cookie })).toBe('fr');
  expect((await island({ i18n, cookie })).text()).toBe('Salut');
});

it('switches, and reports a cookie that a browser would drop', async () => {
  const { i18n, codes } = setUp(greetings);
  const { text, choose } = await island({
    i18n,
    cookie: { name: '__Host-lang', domain: 'example.com' },
  });
  await choose('de');
  expect([text(), page(), codes()]).toEqual(['Hallo', 'de ltr', ['config']]);
});
