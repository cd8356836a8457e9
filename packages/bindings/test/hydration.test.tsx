import { runInThisContext } from 'node:vm';
import { definePack } from 'loquo';
import { createHandover } from 'loquo/server';
import {
  act,
  h,
  hydrate,
  I18nProvider,
  PackBoundary,
  readHandover,
  renderToStream,
  renderToString,
  StrictMode,
  useFormat,
  useState,
  useT,
} from 'ui-library';
import { afterEach, expect, it, vi } from 'vitest';
import { createProbe, setUp, Text } from './support.tsx';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs `task` without a document, as a server does. */
async function onServer(task) {
  vi.stubGlobal('document', undefined);
  try {
    return await task();
  } finally {
    vi.unstubAllGlobals();
  }
}

let unmount;
afterEach(async () => {
  await unmount?.();
  unmount = undefined;
  document.body.innerHTML = '';
});

/** Puts the server's HTML in the page, running its inline scripts as a browser would. */
async function open(html, i18n, node) {
  document.body.innerHTML = html;
  for (const script of document.querySelectorAll('script:not([type])'))
    runInThisContext(script.textContent);
  const root = document.getElementById('root');
  unmount = await hydrate(
    <StrictMode>
      <I18nProvider i18n={i18n} handover={readHandover(i18n)}>
        {node}
      </I18nProvider>
    </StrictMode>,
    root,
  );
  return root;
}

const renderPage = (i18n, locale, node, options = {}) =>
  onServer(async () => {
    const handover = await createHandover(i18n, locale, options);
    const html = renderToString(
      <I18nProvider i18n={i18n} handover={handover}>
        {node}
      </I18nProvider>,
    );
    return `<div id="root">${html}</div>${handover.script()}`;
  });

it("hydrates in the server's locale without a fetch, whatever the browser prefers", async () => {
  vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['de']);
  const text = '</script><!-- \u2028 <script>';
  const html = await renderPage(
    setUp({ fr: async () => ({ hi: text }), de: {} }).i18n,
    'fr',
    <Text />,
  );
  const fr = vi.fn();
  const root = await open(html, setUp({ fr, de: {} }).i18n, <Text />);
  expect([root.textContent, document.documentElement.lang, fr.mock.calls]).toEqual([
    text,
    'fr',
    [],
  ]);
  expect(document.querySelectorAll('script')).toHaveLength(1);
});

it("hydrates with the server's time zone and clock, and then reads the real clock", async () => {
  const sent = Date.UTC(2024, 0, 2, 0, 30);
  const en = { hi: '{sent, date}, {sent, relative}' };
  let renderAgain;
  function Sent() {
    [, renderAgain] = useState(0);
    return useT()('hi', { sent });
  }
  const html = await renderPage(setUp({ en }).i18n, 'en', <Sent />, { now: () => sent + 5000 });
  vi.spyOn(Date, 'now').mockReturnValue(sent + 120_000);
  const root = await open(html, setUp({ en }, { timeZone: 'America/Los_Angeles' }).i18n, <Sent />);
  expect(root.textContent).toBe('1/2/2024, 5 seconds ago');
  await act(async () => renderAgain(1));
  expect(root.textContent).toBe('1/2/2024, 2 minutes ago');
});

it('mixes none of 100 interleaved renders on one instance', async () => {
  const slowly = (catalog) => () => pause(5).then(() => catalog);
  const { i18n } = setUp({ de: slowly({ hi: 'Hallo' }), ja: slowly({ hi: 'こんにちは' }) });
  const locales = Array.from({ length: 100 }, (_, index) => (index % 2 ? 'de' : 'ja'));
  const pages = await onServer(() =>
    Promise.all(
      locales.map((locale) =>
        new Response(
          renderToStream(
            <I18nProvider i18n={i18n} locale={locale}>
              <Text />
            </I18nProvider>,
          ),
        ).text(),
      ),
    ),
  );
  expect(pages.map((html) => html.replace(/<!--.*?-->/g, ''))).toEqual(
    locales.map((locale) => (locale === 'de' ? '<p>Hallo</p>' : '<p>こんにちは</p>')),
  );
});

function packApp(de) {
  const pack = definePack('till', { defaultLocale: 'en', messages: { en: { hi: 'Till' }, de } });
  const node = (
    <main>
      <PackBoundary pack={pack} fallback="…">
        <Text keys={pack} />
      </PackBoundary>
    </main>
  );
  return { pack, node, i18n: setUp({ de: {} }).i18n };
}

it('hands over a pack that was loaded ahead of a string render', async () => {
  const server = packApp(async () => ({ hi: 'Kasse' }));
  const html = await renderPage(server.i18n, 'de', server.node, { packs: [server.pack] });
  const client = packApp(vi.fn(() => new Promise(() => {})));
  await open(html, client.i18n, client.node);
  expect(client.i18n.translator('de', { pack: client.pack })('hi')).toBe('Kasse');
  expect(document.querySelector('main').textContent).toBe('Kasse');
});

it('hands over a pack that a streamed render waited for', async () => {
  const server = packApp(() => pause(20).then(() => ({ hi: 'Kasse' })));
  const html = await onServer(async () => {
    const handover = await createHandover(server.i18n, 'de');
    return new Response(
      handover.inject(
        renderToStream(
          <I18nProvider i18n={server.i18n} handover={handover}>
            {server.node}
          </I18nProvider>,
        ),
      ),
    ).text();
  });
  const de = vi.fn();
  const client = packApp(de);
  await open(`<div id="root">${html}</div>`, client.i18n, client.node);
  await vi.waitFor(() => expect(document.querySelector('main').textContent).toBe('Kasse'));
  expect(de).not.toHaveBeenCalled();
});

it('renders in the default language when a load fails, and recovers for a later request', async () => {
  const de = vi.fn(async () => ({ hi: 'Kasse' })).mockRejectedValueOnce(new Error('busy'));
  const { i18n, node } = packApp(de);
  const request = () =>
    onServer(() =>
      new Response(
        renderToStream(
          <I18nProvider i18n={i18n} locale="de">
            {node}
          </I18nProvider>,
        ),
      ).text(),
    );
  expect(await request()).toMatch(/Till|Kasse/);
  await pause(0);
  expect(await request()).toContain('Kasse');
});

/** Gives the function that makes `Intl` say other things, as another version of its data would. */
function mockIntlData() {
  let mark = '';
  for (const part of ['NumberFormat', 'DateTimeFormat']) {
    const { get } = Object.getOwnPropertyDescriptor(Intl[part].prototype, 'format');
    vi.spyOn(Intl[part].prototype, 'format', 'get').mockImplementation(function () {
      const format = get.call(this);
      return (value) => mark + format(value);
    });
  }
  return () => (mark = '~');
}

it("hydrates with what the server's Intl said, and then asks its own", async () => {
  const changeIntlData = mockIntlData();
  const ko = { hi: '{when, time, short} {sum, number, ::currency/UAH}' };
  let renderAgain;
  function Bill() {
    [, renderAgain] = useState(0);
    const text = useT()('hi', { when: new Date(2e12), sum: 1234.5 });
    return <p title={useFormat().number(-0)}>{text}</p>;
  }
  const html = await renderPage(setUp({ ko }).i18n, 'ko', <Bill />);
  const sent = /<p title="-0">(.*?)<\/p>/.exec(html)[1];
  changeIntlData();
  const root = await open(html, setUp({ ko }).i18n, <Bill />);
  expect([root.textContent, root.firstChild.title]).toEqual([sent, '-0']);
  await act(async () => renderAgain(1));
  expect([root.textContent.match(/~/g), root.firstChild.title]).toEqual([['~', '~'], '~-0']);
});

it("keeps each reader's values to that reader's page", async () => {
  const { i18n } = setUp({ en: { hi: '{sum, number}' } });
  const scripts = await onServer(async () => {
    const handovers = await Promise.all([createHandover(i18n, 'en'), createHandover(i18n, 'en')]);
    handovers.forEach((handover, index) => {
      renderToString(
        <I18nProvider i18n={i18n} handover={handover}>
          <Text values={{ sum: 7001 + index }} />
        </I18nProvider>,
      );
      handover.t('hi', { sum: 7003 });
      i18n.translator('en')('hi', { sum: 7004 });
    });
    return handovers.map((handover) => handover.script());
  });
  expect(scripts.map((script) => script.match(/7,00\d/g))).toEqual([['7,001'], ['7,002']]);
});

it('lets an island that hydrates late catch up with a switch', async () => {
  const messages = { en: { hi: 'Hello' }, de: { hi: 'Hallo' } };
  const { i18n } = setUp(messages);
  const Probe = createProbe();
  const html = await renderPage(setUp(messages).i18n, 'en', <Text />);
  const first = await open(html, i18n, [<Text key="text" />, <Probe key="probe" />]);
  await act(() => Probe.current.setLocale('de'));

  const second = document.body.appendChild(document.createElement('div'));
  second.innerHTML = '<p>Hello</p>';
  const close = await hydrate(
    <I18nProvider i18n={i18n} handover={readHandover(i18n)}>
      <Text />
    </I18nProvider>,
    second,
  );
  expect([first.textContent, second.textContent]).toEqual(['Hallo', 'Hallo']);
  await close();
});
