// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import { createI18n, definePack } from 'loquo';
import {
  getHandover,
  getT,
  I18nProvider,
  setRequestLocale,
  useFormat,
  useHandover,
  useT,
} from 'loquo/react';
import { createHandover } from 'loquo/server';
import { createElement as h, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

function createApp() {
  const load = vi.fn(async (hi) => ({ hi }));
  const lazy = (texts) => ({
    defaultLocale: 'en',
    messages: Object.fromEntries(Object.entries(texts).map(([tag, hi]) => [tag, () => load(hi)])),
  });
  const i18n = createI18n(lazy({ en: 'Hello', de: 'Hallo', fr: 'Salut' }));
  return { i18n, load, till: definePack('till', lazy({ en: 'Till', de: 'Kasse' })) };
}

async function fromServer(locale, withPack) {
  const { i18n, till } = createApp();
  return JSON.stringify(
    (await createHandover(i18n, locale, { packs: withPack ? [till] : [] })).data(),
  );
}

const Text = ({ pack }) => useT(pack)('hi');
const Provider = ({ i18n, sent, pack }) =>
  h(I18nProvider, { i18n, handover: useHandover(i18n, sent) }, h(Text, { pack }));
const page = (i18n, sent, pack) => h(StrictMode, null, h(Provider, { i18n, sent, pack }));

it('follows navigations without a fetch or a warning, also to a locale that it has loaded', async () => {
  const warn = vi.spyOn(console, 'error');
  const { i18n, load } = createApp();
  await i18n.load('en');
  load.mockClear();
  const { container, rerender } = render(page(i18n, await fromServer('de')));
  const seen = [container.textContent];
  for (const locale of ['fr', 'en', 'de']) {
    rerender(page(i18n, await fromServer(locale)));
    seen.push(container.textContent);
  }
  expect(seen).toEqual(['Hallo', 'Salut', 'Hello', 'Hallo']);
  expect([load.mock.calls, warn.mock.calls]).toEqual([[], []]);
});

it('keeps a pack that is first used after a later hand-over', async () => {
  const { i18n, load, till } = createApp();
  const { container, rerender } = render(page(i18n, await fromServer('de', true)));
  rerender(page(i18n, await fromServer('fr', true)));
  rerender(page(i18n, await fromServer('de')));
  rerender(page(i18n, await fromServer('de'), till));
  expect([container.textContent, load.mock.calls]).toEqual(['Kasse', []]);
});

it('adds nothing to a shared instance as requests go by', async () => {
  const { i18n, till } = createApp();
  const held = async () => (await createHandover(i18n, 'de', { packs: [till] })).data().catalogs;
  const sent = await fromServer('de', true);
  renderToString(page(i18n, sent, till));
  const [before, t] = [await held(), i18n.translator('de')];
  for (let request = 0; request < 20; request++) renderToString(page(i18n, sent, till));
  expect(await held()).toEqual(before);
  expect(i18n.translator('de')).toBe(t);
});

it.each(Object.entries({ getHandover, getT, setRequestLocale }))(
  'says that %s is for Server Components',
  (name, call) => expect(call).toThrow(`${name}() is for Server Components. Here, use `),
);

it('gives out once what Intl said to Client Components on the server, and hydrates from it', async () => {
  const sent = await fromServer('de');
  let handover;
  const Price = () => h('p', null, useFormat().number(1234.5));
  function App({ i18n }) {
    handover = useHandover(i18n, sent);
    return h(I18nProvider, { i18n, handover }, h(Price));
  }
  const container = document.body.appendChild(document.createElement('div'));
  const { head } = document;
  vi.stubGlobal('document', undefined);
  const html = renderToString(h(App, createApp()));
  const script = renderToString(handover.insertedHTML());
  vi.unstubAllGlobals();
  expect(handover.insertedHTML()).toBeNull();

  // As if the server's Intl had other separators.
  container.innerHTML = html.replace('1.234,5', '1 234,5');
  head.innerHTML = script.replace('1.234,5', '1 234,5');
  render(h(App, createApp()), { container, hydrate: true });
  expect(container.textContent).toBe('1 234,5');
  head.innerHTML = '';
});
