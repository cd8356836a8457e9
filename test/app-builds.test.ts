// @vitest-environment jsdom
// loquo in code that was built in other ways than the app's own: by the React Compiler, or into a library.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { act, cleanup, render } from '@testing-library/react';
import { createI18n, createPageStore } from 'loquo';
import { I18nProvider } from 'loquo/react';
import { createElement as h, StrictMode } from 'react';
import { afterAll, afterEach, expect, it } from 'vitest';

const output = join(import.meta.dirname, 'test-output');
mkdirSync(output, { recursive: true });
const folder = mkdtempSync(join(output, 'builds-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(cleanup);

function setUp() {
  const errors = [];
  const i18n = createI18n({
    defaultLocale: 'en',
    messages: {
      en: { hi: 'Hello', rich: '<b>{what}</b>' },
      de: async () => ({ hi: 'Hallo', rich: '<i>{what}</i>' }),
    },
    onError: (error) => errors.push(error.message),
  });
  return { errors, store: createPageStore(i18n, { cookie: false }) };
}

it('switches components that the React Compiler has memoised', async () => {
  const source = `
    import { Trans, useFormat, useLocale, useT } from 'loquo/react';
    export function Page() {
      const t = useT();
      const format = useFormat();
      const { locale } = useLocale();
      return <p lang={locale}>{t('hi')} {format.number(0.5)} <Trans id="rich" values={{ what: 'x' }} /></p>;
    }`;
  const { code } = transformSync(source, {
    filename: 'page.jsx',
    configFile: false,
    plugins: [(await import('babel-plugin-react-compiler')).default],
    parserOpts: { plugins: ['jsx'] },
  });
  expect(code).toContain('react/compiler-runtime');
  writeFileSync(join(folder, 'page.jsx'), code);
  const { Page } = await import(join(folder, 'page.jsx'));

  const { store } = setUp();
  const { container } = render(h(StrictMode, null, h(I18nProvider, { store }, h(Page))));
  expect(container.innerHTML).toBe('<p lang="en">Hello 0.5 <b>x</b></p>');
  await act(() => store.setLocale('de'));
  expect(container.innerHTML).toBe('<p lang="de">Hallo 0,5 <i>x</i></p>');
});

it('serves a library that has its own copy of loquo, packs and all', async () => {
  cpSync(join(import.meta.dirname, '../dist'), join(folder, 'copy'), { recursive: true });
  const library = {
    ...(await import(join(folder, 'copy/index.js'))),
    ...(await import(join(folder, 'copy/react.js'))),
  };
  expect(library.I18nProvider).not.toBe(I18nProvider);
  const pack = library.definePack('picker', {
    defaultLocale: 'en',
    messages: { en: { pick: 'Pick' }, de: async () => ({ pick: 'Wähle' }) },
  });
  let control;
  function Picker() {
    control = library.useLocale();
    return [library.useT(pack)('pick'), library.useT()('hi')].join(' ');
  }

  const { store, errors } = setUp();
  const { container } = render(h(I18nProvider, { store }, h(Picker)));
  await act(() => control.setLocale('de'));
  expect([container.textContent, store.t(library.msg('pick', undefined, pack)), errors]).toEqual([
    'Wähle Hallo',
    'Wähle',
    [],
  ]);
});
