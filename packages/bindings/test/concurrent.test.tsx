// What only React has: transitions, selective hydration, <Activity> and lazy nodes.
import { createHandover } from 'loquo/server';
import {
  act,
  h,
  hydrate,
  I18nProvider,
  React,
  readHandover,
  render,
  renderToString,
  StrictMode,
  Trans,
  useLocale,
  useState,
  useT,
} from 'ui-library';
import { describe, expect, it, vi } from 'vitest';
import { createProbe, page, setUp, Text } from './support.tsx';

const greetings = { en: { hi: 'Hello' }, de: { hi: 'Hallo' }, ar: { hi: 'مرحبا' } };

/** Something to suspend on until the test opens it. */
function createGate() {
  let resolve;
  let promise = new Promise((done) => (resolve = done));
  return {
    wait() {
      if (promise) throw promise;
    },
    open: () =>
      act(async () => {
        promise = undefined;
        resolve();
      }),
  };
}

describe.skipIf(!React)('in React', () => {
  it.each([
    ['a plain switch', (update) => update(), false],
    ['a switch in a transition', (update) => React.startTransition(update), false],
    ['a switch that state echoes', (update) => update(), true],
  ])('%s keeps the old page while the new one suspends', async (_name, start, isControlled) => {
    const gate = createGate();
    function Article() {
      const t = useT();
      if (t.locale === 'ar') gate.wait();
      return t('hi');
    }
    const { i18n } = setUp({ ...greetings, ar: async () => greetings.ar });
    const Probe = createProbe();
    const Busy = () => useLocale().pending && '*';
    let renderAgain;
    function App() {
      const [locale, setLocale] = useState('en');
      [, renderAgain] = useState(0);
      return (
        <I18nProvider
          i18n={i18n}
          locale={locale}
          onLocaleChange={isControlled ? setLocale : undefined}
        >
          <Probe />
          <Busy />
          <React.Suspense fallback="…">
            <Article />
          </React.Suspense>
        </I18nProvider>
      );
    }
    const { container } = await render(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    await act(async () => start(() => void Probe.current.setLocale('ar')));
    await act(async () => renderAgain(1));
    expect([container.textContent, document.dir]).toEqual(['*Hello', 'ltr']);
    await gate.open();
    expect([container.textContent, document.dir]).toEqual(['مرحبا', 'rtl']);
  });

  it.each([
    ['loaded', greetings.de],
    ['lazy', async () => greetings.de],
  ])('commits a %s language together with the state that onLocaleChange sets', async (_, de) => {
    const { i18n } = setUp({ ...greetings, de });
    const Probe = createProbe();
    const commits = new Set();
    function Both({ locale }) {
      const text = `${useT()('hi')} ${locale}`;
      React.useLayoutEffect(() => void commits.add(text));
      return text;
    }
    function App() {
      const [locale, setLocale] = useState('en');
      return (
        <I18nProvider i18n={i18n} locale={locale} onLocaleChange={setLocale}>
          <Probe />
          <Both locale={locale} />
        </I18nProvider>
      );
    }
    await render(<App />);
    // `act` would flush both updates at once, whatever their lanes.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    await Probe.current.setLocale('de');
    await vi.waitFor(() => expect(commits).toContain('Hallo de'));
    expect([...commits]).toEqual(['Hello en', 'Hallo de']);
  });

  it.each(['main', React?.Fragment].map((Parent) => [Parent]))(
    'keeps the HTML of a boundary in %s when the time zone changes before it has hydrated',
    async (Parent) => {
      const en = { hi: '{when, time, short}' };
      let gate = { wait() {} };
      function Late() {
        gate.wait();
        return <Text values={{ when: 0 }} />;
      }
      function Zoned({ children, ...props }) {
        const [timeZone, setTimeZone] = useState();
        React.useEffect(() => setTimeZone('Asia/Tokyo'), []);
        return (
          <I18nProvider {...props} timeZone={timeZone}>
            {children}
          </I18nProvider>
        );
      }
      const app = (i18n, handover) => (
        <Zoned i18n={i18n} handover={handover}>
          <Parent>
            <React.Suspense fallback="…">
              <Late />
            </React.Suspense>
          </Parent>
        </Zoned>
      );
      const server = setUp({ en }).i18n;
      const sent = await createHandover(server, 'en');
      const root = document.createElement('div');
      root.innerHTML = renderToString(app(server, sent));
      const paragraph = root.querySelector('p');

      gate = createGate();
      const { i18n } = setUp({ en });
      const unmount = await hydrate(app(i18n, readHandover(i18n, sent.data())), root);
      expect(root.textContent).toMatch(/^12:00/);
      await gate.open();
      expect([root.textContent.slice(0, 4), root.contains(paragraph)]).toEqual(['9:00', true]);
      await unmount();
    },
  );

  it('hydrates a late boundary in the language that it was sent in, and then switches it', async () => {
    let gate = { wait() {} };
    function Late() {
      gate.wait();
      return <p lang={useLocale().locale}>{useT()('hi')}</p>;
    }
    const Probe = createProbe();
    const app = (i18n, handover) => (
      <I18nProvider i18n={i18n} handover={handover}>
        <Probe />
        <React.Suspense fallback="…">
          <Late />
        </React.Suspense>
      </I18nProvider>
    );
    const server = setUp(greetings).i18n;
    const sent = await createHandover(server, 'en');
    const root = document.createElement('div');
    root.innerHTML = renderToString(app(server, sent));

    gate = createGate();
    const { i18n } = setUp(greetings);
    const unmount = await hydrate(app(i18n, readHandover(i18n, sent.data())), root);
    await act(() => Probe.current.setLocale('de'));
    expect(root.textContent).toBe('Hello');
    await gate.open();
    expect(root.querySelector('p').outerHTML).toBe('<p lang="de">Hallo</p>');
    await unmount();
  });

  it.skipIf(!React?.Activity)(
    'gives the document to the provider that <Activity> shows',
    async () => {
      const { i18n } = setUp(greetings);
      const Name = () => useLocale().locale;
      const routes = (shown) => (
        <StrictMode>
          {['en', 'ar'].map((locale) => (
            <React.Activity key={locale} mode={locale === shown ? 'visible' : 'hidden'}>
              <I18nProvider i18n={i18n} locale={locale}>
                <p>
                  <Name />
                </p>
              </I18nProvider>
            </React.Activity>
          ))}
        </StrictMode>
      );
      const { container, rerender } = await render(routes('en'));
      const seen = [page()];
      for (const locale of ['ar', 'en']) {
        await rerender(routes(locale));
        seen.push(page());
      }
      expect([seen, container.textContent]).toEqual([['en ltr', 'ar rtl', 'en ltr'], 'enar']);
    },
  );

  it.skipIf(!React?.use)('renders a promise as a value', async () => {
    const name = Promise.resolve(<b>Ida</b>);
    const { container } = await render(
      <I18nProvider i18n={setUp({ en: { m: 'Hi {name}' } }).i18n}>
        <React.Suspense>
          <Trans id="m" values={{ name }} />
        </React.Suspense>
      </I18nProvider>,
    );
    await vi.waitFor(() => expect(container.innerHTML).toBe('Hi <b>Ida</b>'));
  });
});
