// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import LanguageDetector from 'i18next-browser-languagedetector';
import { I18nProvider, Trans, useLocale, useT } from 'loquo/react';
import * as ours from 'loquo/react-i18next';
import { Component, createRef, memo, StrictMode, Suspense, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import * as theirs from 'react-i18next';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  aliased,
  createInstance,
  createOriginal,
  original,
  replacedWith,
  RESOURCES,
  start,
} from './support.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
vi.spyOn(console, 'warn').mockImplementation(() => {});
vi.spyOn(console, 'error').mockImplementation(() => {});
afterEach(cleanup);

const page = await replacedWith(RESOURCES, { withHooks: true });
const STAND_INS = [
  ['on inline resources', aliased],
  ['on compiled catalogs', (options) => start(page(), options)],
];

const show = async (tree) =>
  (
    await act(async () =>
      render(
        <StrictMode>
          <Suspense fallback="Loading">{tree}</Suspense>
        </StrictMode>,
      ),
    )
  ).container;

/** The text in English, and after a switch to German. */
async function textsOf(library, i18n, App) {
  const container = await show(
    <library.I18nextProvider i18n={i18n}>
      <App {...library} />
    </library.I18nextProvider>,
  );
  const before = container.textContent;
  await act(() => i18n.changeLanguage('de'));
  return [before, container.textContent];
}

const APPS = {
  useTranslation({ useTranslation }) {
    const { t, i18n, ready } = useTranslation();
    return [
      t('hello', { name: 'Ada' }),
      t('mail:title'),
      i18n.language,
      i18n.resolvedLanguage,
      ready,
    ].join();
  },
  'several namespaces'({ useTranslation }) {
    const [t] = useTranslation(['mail', 'translation']);
    const [anywhere] = useTranslation(['mail', 'translation'], { nsMode: 'fallback' });
    return [
      t('title'),
      t('files', { count: 1 }),
      t('plain', { ns: 'translation' }),
      anywhere('files', { count: 1 }),
    ].join();
  },
  'a prefix and a fixed language'({ useTranslation }) {
    return (
      useTranslation('translation', { keyPrefix: 'group' }).t('title', { name: 'A' }) +
      useTranslation('translation', { lng: 'ru' }).t('files', { count: 5 })
    );
  },
  'prefixes that are selectors'({ useTranslation }) {
    return (
      useTranslation('translation', { keyPrefix: ($) => $.group }).t('title', { name: 'A' }) +
      useTranslation('translation', { keyPrefix: ($) => $.group.deep }).t('end')
    );
  },
  'a render function': ({ Translation }) => (
    <Translation ns="mail">{(t, { lng }) => t('title') + lng}</Translation>
  ),
};

describe.each(STAND_INS)('%s', (_, standIn) => {
  it.each(Object.entries(APPS))('shows what react-i18next shows: %s', async (_name, App) => {
    expect(await textsOf(ours, await standIn({}), App)).toEqual(
      await textsOf(theirs, await original({}), App),
    );
  });

  it('gives a class its props and passes its ref on', async () => {
    class Title extends Component {
      render = () => `${this.props.t('title')} ${this.props.tReady} ${this.props.extra}`;
    }
    async function run(library, i18n) {
      const [Wrapped, ref] = [
        library.withTranslation('mail', { withRef: true })(Title),
        createRef(),
      ];
      return [
        await textsOf(library, i18n, () => <Wrapped ref={ref} extra="x" />),
        ref.current instanceof Title,
      ];
    }
    expect(await run(ours, await standIn({}))).toEqual(await run(theirs, await original({})));
  });

  it("serves loquo's own hooks in the same tree, and either kind switches both", async () => {
    const i18n = await standIn({});
    let setLocale;
    function Mixed() {
      const control = useLocale();
      setLocale = control.setLocale;
      const own = `${useT()('files', { count: 2 })} ${useT('mail:')('title')}`;
      return (
        <>
          {ours.useTranslation().t('plain')} {own} {control.locale}{' '}
          <I18nProvider>
            <Trans id="hello" values={{ name: <b>A</b> }} />
          </I18nProvider>
        </>
      );
    }
    const container = await show(
      <ours.I18nextProvider i18n={i18n}>
        <Mixed />
      </ours.I18nextProvider>,
    );
    expect(container.textContent).toBe('Plain 2 files Mail en Hello A');
    await act(() => i18n.changeLanguage('de'));
    expect(container.textContent).toBe('Schlicht 2 Dateien Post de Hallo A');
    await act(() => setLocale('ru'));
    expect([container.textContent, i18n.language]).toEqual(['Plain 2 файла Mail ru Hello A', 'ru']);
  });
});

it.each([true, false])(
  'waits for a namespace as react-i18next does, with useSuspense %s',
  async (useSuspense) => {
    async function run(library, i18n) {
      const waiting = [];
      i18n.use({
        type: 'backend',
        init() {},
        read: (lng, ns, done) => waiting.push(() => done(null, RESOURCES[lng][ns])),
      });
      void i18n.init({ lng: 'de', initAsync: false, react: { useSuspense } });
      function Title() {
        const { t, ready } = library.useTranslation('mail', { i18n });
        return `${t('title')} ${ready}`;
      }
      const container = await show(<Title />);
      const before = container.textContent;
      await act(async () => waiting.forEach((answer) => answer()));
      return [before, container.textContent];
    }
    expect(await run(ours, createInstance())).toEqual(await run(theirs, createOriginal()));
  },
);

it('takes the first texts and the first language that useSSR is given, in whichever render', async () => {
  async function run(library, i18n) {
    await i18n.init({ lng: 'en' });
    function Page({ resources, lng }) {
      library.useSSR(structuredClone(resources), lng, { i18n });
      return library.useTranslation('mail', { i18n }).t('title');
    }
    const later = { resources: { de: { mail: { title: 'Später' } } }, lng: 'en' };
    return [{}, { resources: RESOURCES }, { lng: 'de' }, later].map((props) =>
      renderToString(<Page {...props} />),
    );
  }
  expect(await run(theirs, createOriginal())).toEqual(['title', 'Mail', 'Post', 'Post']);
  expect(await run(ours, createInstance())).toEqual(['title', 'Mail', 'Post', 'Post']);
});

it.each([undefined, 'en'])(
  'does not suspend for a backend that answers at once, with lng %s',
  async (lng) => {
    async function run(library, i18n) {
      const read = (code, ns, done) => done(null, RESOURCES[code][ns]);
      await i18n.use({ type: 'backend', init() {}, read }).init({ lng: 'de' });
      function Title() {
        const { t, ready } = library.useTranslation('mail', { i18n, lng });
        return `${t('title')} ${ready}`;
      }
      return renderToString(<Title />);
    }
    expect(await run(ours, createInstance())).toBe(await run(theirs, createOriginal()));
  },
);

it('gives a new `i18n` when only the resolved language changes', async () => {
  async function run(library, i18n) {
    const Resolved = memo((props) => props.i18n.resolvedLanguage);
    const App = () => <Resolved i18n={library.useTranslation('mail', { i18n }).i18n} />;
    const container = await show(<App />);
    const before = container.textContent;
    i18n.addResourceBundle('fr', 'mail', { title: 'Courrier' });
    await act(() => i18n.changeLanguage('fr'));
    return [before, container.textContent];
  }
  expect(await run(theirs, await original({ lng: 'fr' }))).toEqual(['en', 'fr']);
  expect(await run(ours, await aliased({ lng: 'fr' }))).toEqual(['en', 'fr']);
});

it('shows compiled text that arrives late, and keeps `t` when other text does', async () => {
  const i18n = await start(page(), {});
  const effect = vi.fn();
  function Late() {
    const { t } = ours.useTranslation(undefined, { i18n });
    useEffect(effect, [t]);
    return t('late');
  }
  const container = await show(
    <>
      <Late /> <ours.Trans i18n={i18n} i18nKey="late" />
    </>,
  );
  effect.mockClear();
  await act(async () => i18n.engine.add('en', { $loquo: 1, messages: { other: 'Other' } }));
  expect(effect).not.toHaveBeenCalled();
  await act(async () => i18n.engine.add('en', { $loquo: 1, messages: { late: 'Late' } }));
  expect(container.textContent).toBe('Late Late');
});

it("keeps a visitor's saved language with the real detector", async () => {
  async function run(library, i18n) {
    localStorage.setItem('i18nextLng', 'de-AT');
    await start(i18n.use(LanguageDetector).use(library.initReactI18next), {
      lng: undefined,
      resources: RESOURCES,
    });
    const Plain = () => library.useTranslation().t('plain');
    const { textContent } = await show(<Plain />);
    await act(() => i18n.changeLanguage('ru'));
    return [textContent, localStorage.getItem('i18nextLng')];
  }
  expect(await run(ours, createInstance())).toEqual(['Einfach', 'ru']);
  expect(await run(theirs, createOriginal())).toEqual(['Einfach', 'ru']);
});
