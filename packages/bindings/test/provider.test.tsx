import {
  act,
  h,
  I18nProvider,
  memo,
  name,
  render,
  renderToString,
  StrictMode,
  useFormat,
  useMemo,
  useT,
  version,
} from 'ui-library';
import { describe, expect, inject, it, vi } from 'vitest';
import { createProbe, manualLoader, page, setUp, Text } from './support.tsx';

const greetings = {
  en: { hi: 'Hello' },
  de: { hi: 'Hallo' },
  fr: { hi: 'Salut' },
  ar: { hi: 'مرحبا' },
};

async function mount(messages = {}, props = { locale: 'en' }, children = <Text />) {
  const { i18n } = setUp({ ...greetings, ...messages });
  const Probe = createProbe();
  const app = (more) => (
    <StrictMode>
      <I18nProvider i18n={i18n} {...props} {...more}>
        <Probe />
        {children}
      </I18nProvider>
    </StrictMode>
  );
  const { container, rerender } = await render(app());
  return {
    i18n,
    container,
    Probe,
    text: () => container.textContent,
    setProps: (more) => rerender(app(more)),
    choose: (locale) => act(async () => void Probe.current.setLocale(locale)),
  };
}

it('runs on the library that it claims to', () => {
  expect(name + version).toMatch(RegExp(`^${inject('library')}\\.`));
});

describe('starting', () => {
  it('takes the prop, then the cookie, then the browser, and writes no cookie', async () => {
    vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['xx', 'fr-CA', 'de']);
    expect([(await mount({}, {})).text(), page()]).toEqual(['Salut', 'fr ltr']);
    document.cookie = 'lang=de; Path=/';
    expect((await mount({}, {})).text()).toBe('Hallo');
    expect((await mount({}, { cookie: false })).text()).toBe('Salut');
    expect((await mount({}, { locale: 'en' })).text()).toBe('Hello');
    document.cookie = 'lang=%E0%A4; Path=/';
    expect((await mount({}, {})).text()).toBe('Salut');
  });

  it('shows no key and no other language while a slow catalog loads', async () => {
    const de = manualLoader(greetings.de);
    const { text } = await mount({ de }, { locale: 'de', fallback: '…' });
    expect([text(), page()]).toEqual(['…', '']);
    await act(async () => de.arrive());
    expect([text(), page(), de.calls.length]).toEqual(['Hallo', 'de ltr', 1]);
  });

  it('shows the default language, and the error, when the first load fails', async () => {
    const de = manualLoader(greetings.de);
    const { text, Probe } = await mount({ de, en: async () => greetings.en }, { locale: 'de' });
    await act(async () => de.fail());
    expect([text(), page(), Probe.current.error.code]).toEqual(['Hello', 'en ltr', 'load-failed']);
  });

  it('says what to wrap when a hook has no provider', () => {
    expect(() => renderToString(<Text />)).toThrow('<I18nProvider>');
  });
});

describe('switching', () => {
  it('changes text, document and cookie together, once loaded', async () => {
    const ar = manualLoader(greetings.ar);
    const onLocaleChange = vi.fn();
    const { text, choose, Probe } = await mount({ ar }, { locale: 'en', onLocaleChange });
    await choose('ar-EG');
    expect([text(), page(), Probe.current.pending]).toEqual(['Hello', 'en ltr', true]);
    await act(async () => ar.arrive());
    expect([text(), page()]).toEqual(['مرحبا', 'ar rtl lang=ar']);
    expect(Probe.current).toMatchObject({ locale: 'ar', dir: 'rtl', pending: false });
    expect(onLocaleChange.mock.calls).toEqual([['ar']]);
  });

  it('stays with a fast last choice when a slow earlier one arrives', async () => {
    const de = manualLoader(greetings.de);
    const { text, choose } = await mount({ de });
    await choose('de');
    await choose('fr');
    await act(async () => de.arrive());
    expect([text(), page()]).toEqual(['Salut', 'fr ltr lang=fr']);
  });

  it('changes nothing when the load fails, and loads again on a retry', async () => {
    const italian = manualLoader({ hi: 'Ciao' });
    const { text, choose, Probe } = await mount({ it: italian });
    await choose('it');
    await act(async () => italian.fail());
    expect([text(), page(), Probe.current.error.code]).toEqual(['Hello', 'en ltr', 'load-failed']);
    await choose('it');
    await act(async () => italian.arrive());
    expect([text(), page(), Probe.current.error]).toEqual(['Ciao', 'it ltr lang=it', undefined]);
  });

  it("keeps a field's text and focus", async () => {
    const Field = () => <input placeholder={useT()('hi')} />;
    const { container, choose } = await mount(
      { de: async () => greetings.de },
      undefined,
      <Field />,
    );
    const field = container.querySelector('input');
    field.focus();
    field.value = 'draft';
    await choose('de');
    expect(document.activeElement).toBe(field);
    expect([field.value, field.placeholder]).toEqual(['draft', 'Hallo']);
  });

  it('updates memoised children on a switch, and on nothing else', async () => {
    const onRender = vi.fn();
    const Memo = memo(() => {
      const t = useT();
      onRender();
      return useMemo(() => t('hi'), [t]);
    });
    const de = manualLoader(greetings.de);
    const { text, choose, setProps } = await mount({ de }, undefined, <Memo />);
    onRender.mockClear();
    await setProps({ onLocaleChange() {} });
    await choose('de');
    expect(onRender).not.toHaveBeenCalled();
    await act(async () => de.arrive());
    expect(text()).toBe('Hallo');
  });

  it('follows a changed prop, which is no choice to report or remember', async () => {
    const onLocaleChange = vi.fn();
    const { text, setProps, choose } = await mount({}, { locale: 'en', onLocaleChange });
    await setProps({ locale: 'de' });
    expect([text(), page(), onLocaleChange.mock.calls]).toEqual(['Hallo', 'de ltr', []]);
    await choose('fr');
    await setProps({ locale: 'de' });
    expect(text()).toBe('Salut');
  });

  it('remembers a choice of the language already shown, without reporting a switch', async () => {
    const onLocaleChange = vi.fn();
    await (await mount({}, { locale: 'en', onLocaleChange })).choose('en');
    expect([page(), onLocaleChange.mock.calls]).toEqual(['en ltr lang=en', []]);
  });

  it('can leave the document and the cookie alone', async () => {
    const { text, choose } = await mount(
      {},
      { locale: 'en', cookie: false, updateDocument: false },
    );
    await choose('de');
    expect([text(), page()]).toEqual(['Hallo', '']);
  });

  it('works where cookies are forbidden', async () => {
    const forbid = () => {
      throw new Error('sandboxed');
    };
    Object.defineProperty(document, 'cookie', { configurable: true, get: forbid, set: forbid });
    const { text, choose } = await mount({}, {});
    await choose('de');
    delete document.cookie;
    expect(text()).toBe('Hallo');
  });

  it('shows messages and locales that are added at run time', async () => {
    const { i18n, text, Probe } = await mount();
    await act(async () => i18n.add('uk', {}));
    expect(Probe.current.locales).toContain('uk');
    await act(async () => i18n.add('en', { hi: 'Howdy' }));
    expect(text()).toBe('Howdy');
  });
});

describe('nested providers', () => {
  it('let a part keep a locale of its own, away from the document', async () => {
    const Inner = createProbe();
    const { text, choose } = await mount({}, undefined, [
      <Text key="outer" />,
      <I18nProvider key="inner" locale="ar">
        <Inner />
        <Text />
      </I18nProvider>,
    ]);
    expect([text(), page()]).toEqual(['Helloمرحبا', 'en ltr']);
    await act(async () => Inner.current.setLocale('fr'));
    expect([text(), page()]).toEqual(['HelloSalut', 'en ltr']);
    await choose('de');
    expect(text()).toBe('HalloSalut');
  });

  it('switch as one when the inner has no locale, whatever its instance', async () => {
    const de = manualLoader({ hi: ' Welt' });
    const widget = setUp({ en: { hi: ' world' }, de }).i18n;
    const Inner = createProbe();
    const { text } = await mount({}, undefined, [
      <Text key="outer" />,
      <I18nProvider key="inner" i18n={widget}>
        <Inner />
        <Text />
      </I18nProvider>,
    ]);
    await act(async () => void Inner.current.setLocale('de'));
    expect([text(), Inner.current.pending]).toEqual(['Hello world', true]);
    await act(async () => de.arrive());
    expect([text(), page()]).toEqual(['Hallo Welt', 'de ltr lang=de']);
  });
});

it('gives the keys under a prefix, with a stable translator', async () => {
  const seen = new Set();
  function Inbox() {
    const t = useT('inbox');
    seen.add(t);
    return `${t('title')} ${t.has('title')} ${useT('ns:')('a')}`;
  }
  const { text } = await mount(
    { en: { inbox: { title: 'In {@hi}' }, hi: 'box', 'ns:a': 'A' } },
    undefined,
    [<Inbox key="1" />, ' ', <Inbox key="2" />],
  );
  expect([text(), seen.size]).toEqual(['In box true A In box true A', 1]);
});

it("formats by the provider's format locale and time zone", async () => {
  function Numbers() {
    const format = useFormat();
    return `${format.number(1234.5)} ${format.date(0)}`;
  }
  const { text, setProps } = await mount(
    {},
    undefined,
    <I18nProvider>
      <Numbers />
    </I18nProvider>,
  );
  expect(text()).toBe('1,234.5 1/1/1970');
  await setProps({ formatLocale: 'de', timeZone: 'America/Los_Angeles' });
  expect(text()).toBe('1.234,5 31.12.1969');
});
