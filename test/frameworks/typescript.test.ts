import { expect, test } from 'vitest';
import { hasTools, installedApp, manifest, packagePath } from './installed.ts';

/** The others' types need Vite, Next or Preact, which have their own demands. */
const ENTRIES = Object.keys(manifest.exports)
  .filter((subpath) => !/^\.\/(vite|next|preact|package)/.test(subpath))
  .map((subpath) => `loquo${subpath.slice(1)}`);

const FILES = {
  'locales/en.json': { hi: 'Hello {name}', files: '{count, plural, other {# files}}' },
  'src/entries.ts': ENTRIES.map((entry, n) => `export * as entry${n} from '${entry}';`).join('\n'),
  'src/app.tsx': `import { definePack } from 'loquo/lite';
    import { I18nProvider, LocaleSwitcher, PackBoundary, Plural, RelativeTime, Trans, useT } from 'loquo/react';
    import * as next from 'loquo/react-i18next';
    import * as intl from 'loquo/react-intl';
    import i18next from 'loquo/i18next';
    import catalogs, { createI18n } from 'virtual:loquo';
    export function App() {
      const t = useT();
      // @ts-expect-error
      t('unknown');
      // @ts-expect-error
      t('hi', { nam: 'Ann' });
      return <I18nProvider i18n={createI18n()}>
        {t('hi', { name: 'Ann' })}
        <Trans id="hi" values={{ name: <b /> }} /><Plural id="files" count={2} />
        <LocaleSwitcher /><RelativeTime value={0} /><PackBoundary pack={definePack('a', catalogs)} />
        <next.I18nextProvider i18n={i18next}><next.Trans i18nKey="hi" /><next.Translation>{(t) => t('hi')}</next.Translation></next.I18nextProvider>
        <intl.IntlProvider locale="en"><intl.FormattedMessage id="hi" /><intl.FormattedNumber value={1} /></intl.IntlProvider>
        <intl.RawIntlProvider value={intl.createIntl({ locale: 'en' })} />
      </I18nProvider>;
    }`,
};

test.skipIf(!hasTools).each([
  ['node', 'commonjs', 'typescript-5'],
  ['node16', 'node16', 'typescript'],
])(
  'a CommonJS app with @types/react 18.0 compiles under moduleResolution %s',
  async (moduleResolution, module, typescript) => {
    const compilerOptions = {
      moduleResolution,
      module,
      strict: true,
      noEmit: true,
      target: 'es2022',
      jsx: 'react-jsx',
      types: [],
      skipLibCheck: true,
    };
    const app = installedApp(['@types/react=types-react-18', '@types/node'], {
      ...FILES,
      'package.json': {},
      'tsconfig.json': { compilerOptions, include: ['src'] },
    });
    await app.run('node_modules/loquo/dist/cli.js', 'types');
    expect(await app.run(`${packagePath(typescript)}/bin/tsc`)).toBe('');
  },
);
