// An app on its way from another library, whose catalogs stay as they are.
import { describe, expect, it } from 'vitest';
import { project } from './support.ts';

const NAMESPACES = {
  'loquo.config.json': { src: 'src', defaultNamespace: 'common' },
  'locales/en/common.json': { welcome: 'Welcome' },
  'locales/de/common.json': { welcome: 'Willkommen' },
  'locales/en/mail.json': { title: 'Mail', sent: 'Sent', old: 'Old' },
  'locales/de/mail.json': { title: 'Post', sent: 'Gesendet', old: 'Alt' },
};

const withCode = (code: string, files = {}) =>
  project({
    ...NAMESPACES,
    'src/app.tsx': `import { useT } from 'loquo/react';\nconst t = useT(); t('welcome');\n${code}`,
    ...files,
  });

describe('extract --clean', () => {
  it('spares the keys that react-i18next still uses, and adds none for them', () => {
    const { loquo, json } = withCode('', {
      'src/old.tsx': `import { Trans, useTranslation } from 'react-i18next';
        const { t } = useTranslation('mail');
        export const old = [t('title'), <Trans ns="mail" i18nKey="sent" />];`,
    });
    expect(loquo('extract', '--clean').status).toBe(0);
    expect(json('locales/de/mail.json')).toEqual({ title: 'Post', sent: 'Gesendet' });
    expect(json('locales/de/common.json')).toEqual({ welcome: 'Willkommen' });
  });

  it("spares the keys under a prefix that another library's hook gives", () => {
    const { loquo, json } = project({
      'locales/en.json': { home: { title: 'Home', old: 'Old' } },
      'src/old.js': `import { useTranslations } from 'next-intl';
        const t = useTranslations('home'); t('title');`,
    });
    expect(loquo('extract', 'src', '--clean').status).toBe(0);
    expect(json('locales/en.json').home).toEqual({ title: 'Home' });
  });
});

it('extract gives a new namespace its own files', () => {
  const { loquo, json } = withCode("t('settings:title', {}, 'Settings');");
  expect(loquo('extract').status).toBe(0);
  expect([json('locales/en/settings.json'), json('locales/de/settings.json')]).toEqual([
    { title: 'Settings' },
    { title: null },
  ]);
  expect(loquo('extract', '--check').status).toBe(0);
});

it("a key's own namespace wins over the hook's", () => {
  const { loquo } = withCode("const m = useT('mail:'); m('mail:title'); m('common:welcome');");
  expect(loquo('extract', '--check').status).toBe(0);
  expect(loquo('translate', 'locales', 'de', 'mail:common:welcome').stdout).toBe('Willkommen\n');
});

describe('check', () => {
  it('fails on a mistyped id, also once it is extracted', () => {
    const { loquo } = withCode("t('welcom');");
    expect(loquo('check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/app\.tsx:3: error: welcom: .*Did you mean "welcome"\?/),
    });
    expect(loquo('extract').status).toBe(0);
    expect(loquo('check')).toMatchObject({ status: 1, stdout: expect.stringContaining('no text') });
  });

  it('passes a new key where keys are sentences', () => {
    const { loquo } = project({
      'locales/en.json': { 'Hello {{name}}': 'Hello {{name}}' },
      'src/app.js': "t('Hello {{name}}'); t('Save');",
    });
    expect(loquo('check', '--src', 'src')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('unextracted-key'),
    });
  });

  it('names the namespace that has a key', () => {
    const { loquo } = withCode('', { 'loquo.config.json': { src: 'src', format: 'i18next' } });
    expect(loquo('check').stdout).toContain('"common:welcome", or to set "defaultNamespace"');
  });

  it('warns where a translation inserts a form of another language', () => {
    const { loquo } = project({
      'locales/en.json': { cat_one: 'cat', cat_other: 'cats', all: 'All $t(cat_other)' },
      'locales/pl.json': {
        cat_one: 'kot',
        cat_few: 'koty',
        cat_many: 'kotów',
        all: '$t(cat_other)',
      },
    });
    expect(loquo('translate', 'locales', 'pl', 'all').stdout).toBe('cats\n');
    expect(JSON.parse(loquo('check', '--json').stdout).findings).toMatchObject([
      { code: 'foreign-reference', locale: 'pl', key: 'all', line: 5 },
    ]);
  });

  it("points at the message that is in another format's syntax", () => {
    const { loquo } = project({
      'locales/en.json': { a: 'A', hi: 'Hi {name}' },
      'locales/de.json': { a: 'A {n}', hi: 'Hallo {{name}}' },
    });
    expect(loquo('check').stdout).toMatch(/de\.json:3: .*"Hallo \{\{name\}\}" looks like i18next/);
  });
});

it('types warns of a default namespace that no file holds', () => {
  const { loquo } = withCode('', { 'loquo.config.json': { defaultNamespace: 'comon' } });
  expect(loquo('types').stderr).toContain('"comon". There are: common, mail');
});

describe('an app that has not changed a line', () => {
  const findingsOf = ({ stdout }) =>
    JSON.parse(stdout).findings.flatMap(({ code, key }) =>
      code === 'missing-key' ? [] : `${code} ${key}`,
    );

  it("check and extract read react-i18next's namespaces, default texts and plurals", () => {
    const { loquo, json } = project({
      ...NAMESPACES,
      'locales/pl/mail.json': {},
      'src/i18n.ts':
        "import i18n from 'i18next'; i18n.use(Backend).init({ fallbackNS: 'common' });",
      'src/app.tsx': `import { Trans, useTranslation } from 'react-i18next';
        const { t } = useTranslation('mail');
        t('welcome'); t('titel'); t(['none', 'title']); t('bye', 'Bye {{name}}', { ns: 'common' });
        t('files', { count, defaultValue: '{{count}} files', defaultValue_one: 'A file' });
        [<Trans t={t}>sent</Trans>, <Trans t={t} i18nKey="read">Read <a href="/">this</a></Trans>];`,
    });
    expect(findingsOf(loquo('check', '--json'))).toEqual([
      'unused-key mail:old',
      'unknown-key mail:titel',
      'unextracted-key bye',
      'unextracted-key mail:files',
      'unextracted-key mail:read',
    ]);
    expect(loquo('extract', '--clean').status).toBe(0);
    expect(json('locales/en/common.json')).toEqual({ welcome: 'Welcome', bye: 'Bye {{name}}' });
    expect(json('locales/en/mail.json')).toEqual({
      title: 'Mail',
      sent: 'Sent',
      titel: null,
      files_one: 'A file',
      files_other: '{{count}} files',
      read: 'Read <1>this</1>',
    });
    expect(json('locales/pl/mail.json')).toMatchObject({ files_few: null, files_many: null });
    expect(loquo('extract', '--clean', '--check').status).toBe(0);
  });

  it('--clean spares the keys of a default namespace that the config does not name', () => {
    for (const format of ['i18next', 'icu']) {
      const { loquo, json } = project({
        ...NAMESPACES,
        'loquo.config.json': { src: 'src', format },
        'src/app.ts': "import { t } from 'i18next'; t('welcome'); t(code, { ns: 'mail' });",
      });
      loquo('extract', '--clean');
      expect([json('locales/de/common.json').welcome, json('locales/de/mail.json').old]).toEqual([
        'Willkommen',
        'Alt',
      ]);
    }
  });

  it("check and extract read react-intl's descriptors, also with ids from a build step", () => {
    const { loquo, json } = project({
      // "jvo0vs" is the id that FormatJS's tools give to "Save".
      'locales/en.json': {
        jvo0vs: 'Save',
        'Card.title': 'Title',
        abc: 'By another rule',
        old: 'Old',
      },
      'src/components/Card/index.tsx': `import { defineMessages, FormattedMessage } from 'react-intl';
        const m = defineMessages({ title: 'Title', fresh: { id: 'card.fresh', defaultMessage: 'New {n}' } });
        export const Card = ({ intl }) => [intl.formatMessage(m.title), intl.formatMessage({ id: 'lost' }),
          <FormattedMessage defaultMessage="Save" />, <FormattedMessage defaultMessage="By another rule" />];`,
    });
    expect(findingsOf(loquo('check', '--json', '--src', 'src'))).toEqual([
      'unused-key old',
      'unextracted-key card.fresh',
      'unknown-key lost',
      expect.stringMatching(/^unextracted-key \S{6}$/),
    ]);
    loquo('extract', 'src');
    expect(json('locales/en.json')).toMatchObject({ 'card.fresh': 'New {n}', lost: null });
  });
});
