// The scanner on the code of react-i18next and react-intl. Where it can be run, the original is the oracle.
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { scanModule } from '@loquo/compiler';
import { transformWithOxc } from 'vite';
import { describe, expect, it } from 'vitest';
import { projectOf } from './support.ts';

const require = createRequire(new URL('../../compat/package.json', import.meta.url));

const FILE = '/app/src/components/Card/index.tsx';
const keysIn = (code: string) => scanModule(code, FILE).calls.map(({ key }) => key.join('*'));

describe('i18next', () => {
  const HEAD = `import i18n, { t as globalT } from 'i18next';
    import { Trans, useTranslation } from 'react-i18next';`;

  /** The keys that the original asks for when it renders the expression. */
  async function askedBy(expression: string) {
    const React = require('react');
    const { initReactI18next, Trans, useTranslation } = require('react-i18next');
    const asked: string[] = [];
    const i18n = require('i18next').createInstance().use(initReactI18next);
    await i18n.init({
      lng: 'en',
      resources: {},
      saveMissing: true,
      missingKeyHandler: (_locales, ns, key) =>
        asked.push(ns === 'translation' ? key : `${ns}:${key}`),
    });
    const { code } = await transformWithOxc(`const View = () => ${expression};`, 'a.tsx', {
      jsx: { runtime: 'classic' },
    });
    const scope = {
      React,
      Trans,
      useTranslation,
      i18n,
      globalT: i18n.t.bind(i18n),
      name: 'Ada',
      Link: 'a',
    };
    require('react-dom/server').renderToString(
      React.createElement(runInNewContext(`${code}; View`, scope)),
    );
    return asked;
  }

  it.each([
    "useTranslation().t('a.b')",
    "useTranslation('mail').t('title', 'Default')",
    "useTranslation(['mail', 'shop'])[0]('title')",
    "useTranslation('mail', { keyPrefix: 'inbox' }).t('title')",
    "useTranslation('mail', { keyPrefix: 'inbox' }).t('title', { ns: 'shop' })",
    "useTranslation('mail').t('shop:title')",
    "useTranslation('mail').t('title', 'Default', { ns: 'views/shop' })",
    "useTranslation('mail').i18n.t('title')",
    "globalT('title', { ns: ['shop'] })",
    "i18n.getFixedT(null, 'mail', 'inbox')('title')",
    '<Trans i18nKey="title" ns="mail">Text</Trans>',
    '<Trans t={useTranslation("mail").t} i18nKey="title" />',
    '<Trans ns="views/mail">\n  inbox.title\n</Trans>',
    '<Trans defaults="Hello" />',
    '<Trans>\n  Hello <Link href="/">{{ name } as any}</Link>,{" "}\n  you&nbsp;have {/* note */} {{ name, format: "upper" }}\n  mail\n</Trans>',
    '<Trans>One<br />two <strong>bold</strong> <i className="x">no</i> <em>no</em> <Link /></Trans>',
  ])('%s', async (expression) => {
    const exact = keysIn(`${HEAD} const View = () => ${expression};`).filter(
      (key) => !key.includes('*'),
    );
    expect(exact).toEqual(await askedBy(expression));
    expect(exact).toHaveLength(1);
  });

  it.each([
    ["globalT(['error.404', 'error.any'])", ['error.404', 'error.any']],
    ["globalT('tree', { returnObjects: true })", ['tree', 'tree.*']],
    ["i18n.use(Backend).exists('a')", ['a']],
    ["({ t }) => t('title', { ns: 'mail' })", ['mail:title']],
    ["<Trans>{globalT('a')}</Trans>", ['a']],
  ])('%s', (code, keys) => {
    expect(keysIn(`${HEAD} ${code}`)).toEqual(keys);
  });

  it('splits off the keys below one that a call asks for', async () => {
    const { app } = await projectOf(
      { 'locales/en.json': { days: ['Mon', 'Tue'], no: 'No' } },
      { format: 'i18next' },
    );
    expect(app.splitter().keysOf([scanModule(`${HEAD} i18n.exists('days')`, FILE)])).toEqual([
      'days',
      'days.0',
      'days.1',
    ]);
  });

  it('splits off a key that only a fallback namespace has', async () => {
    const files = {
      'locales/en/common.json': { ok: 'OK', no: 'No' },
      'locales/en/mail.json': { title: 'Mail' },
    };
    const { app } = await projectOf(files, { format: 'i18next' });
    expect(
      app.splitter().keysOf([scanModule(`${HEAD} useTranslation('mail').t('ok')`, FILE)]),
    ).toContain('common:ok');
  });
});

describe('react-intl', () => {
  const HEAD =
    "import { defineMessage, defineMessages, FormattedMessage, useIntl } from 'react-intl';";

  it.each([
    ["useIntl().formatMessage({ id: 'a' }); useIntl().$t({ id: `b.${x}` })", ['a', 'b.*']],
    ["class A { f() { this.props.intl.formatMessage({ id: 'a' }) } }", ['a']],
    ['<FormattedMessage id="a" defaultMessage="A" />', ['a']],
    [
      "const m = defineMessages({ a: { id: 'x.a' } }); [<FormattedMessage {...m.a} />, defineMessage({ id: 'b' })]",
      ['x.a', 'b'],
    ],
    ["defineMessages({ title: 'Title' })", ['components.Card.title']],
    ["import m from './messages'; useIntl().formatMessage(m.a); <FormattedMessage {...m.b} />", []],
  ])('%s', (code, keys) => {
    expect(scanModule(HEAD + code, FILE).unknowable).toEqual([]);
    expect(keysIn(HEAD + code)).toEqual(keys);
  });

  it('takes an id that it cannot know for any', () => {
    expect(
      scanModule(`${HEAD} <FormattedMessage id={code} />; defineMessages(made)`, FILE).unknowable,
    ).toHaveLength(1);
  });
});

it('reads objects that are spread into each other', () => {
  const code =
    "let a = { key: 'k' }; a = { ...a, ...a }; a = { ...a, b: 1 }; a = { ...a, c: 1 }; t(a.key);";
  expect(keysIn(code)).toEqual(['k']);
});

it("compiles an imported PO file in an app whose own catalogs are a stand-in's", async () => {
  const { project, write } = await projectOf(
    { 'locales/en.json': { a: 'A' } },
    { replace: ['react-i18next'] },
  );
  const file = write('help/de.po', 'msgid "Help"\nmsgstr "Hilfe"\n');
  const { source, catalog } = project.find(await project.idOfFile(file, true));
  await source.ready;
  expect(catalog().messages).toEqual({ Help: 'Hilfe' });
});
