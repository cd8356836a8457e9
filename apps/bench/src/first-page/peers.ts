/**
 * The peers, each compiled where it can be and loading one language. They are given the messages
 * filled in and with their fallbacks, which only makes their catalogs smaller.
 */
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import compileForUseIntl from '@eloqnt/icu-minify/compile';
import { compile as compileParaglide } from '@inlang/paraglide-js';
import { mapValues, type Flat } from '../messages.ts';
import { literal, type Library, type Write } from './generate.ts';
import type { App } from './outline.ts';

const LOCALE = 'navigator.language';

/** Keys stay in its code, so that what the others add to it is their library and their text. */
export const UNTRANSLATED: Library = {
  name: 'no translations',
  imports: '',
  hook: () => 'const t = opaque;',
  call: (key) => `t(${key}, values)`,
  provider: () => 'export const Provider = ({ children }) => children;',
};

function writeCatalogs(app: App, write: Write, compile: (texts: Flat) => object): void {
  for (const [locale, texts] of Object.entries(app.texts))
    write(`src/locales/${locale}.json`, literal(compile(texts)));
}

/** A provider that renders `element` once the browser's language has been imported as `messages`. */
const loadingProvider = (imports: string, element: string): string => `${imports}
  import { use } from 'react';
  const locale = ${LOCALE};
  const loading = import(\`./locales/\${locale}.json\`);
  export function Provider({ children }) {
    const messages = use(loading).default;
    return ${element};
  }`;

/** The app's own namespace, or else the key's first two names, as a team would split by hand. */
function namespaceOf(key: string, { defaultNamespace }: App): string {
  if (defaultNamespace) return key.includes(':') ? key.split(':')[0]! : defaultNamespace;
  return key.split('.').slice(0, -1).slice(0, 2).join('-') || 'common';
}

const I18NEXT: Library = {
  name: 'react-i18next',
  imports: "import { useTranslation } from 'react-i18next';",
  hook(keys, app) {
    const namespaces = [...new Set(keys.map((key) => namespaceOf(key, app)))];
    return `const { t } = useTranslation(${literal(namespaces)}, { nsMode: 'fallback' });`;
  },
  call: (key) => `t(${key}, { replace: values })`,
  provider: () => `import i18next from 'i18next';
    import { initReactI18next } from 'react-i18next';
    const read = (locale, namespace) => fetch(\`/locales/\${locale}/\${namespace}.json\`).then((response) => response.json());
    i18next.use({ type: 'backend', init() {}, read }).use(initReactI18next).init({
      lng: ${LOCALE}, fallbackLng: false, ns: [], keySeparator: false, nsSeparator: false,
      interpolation: { prefix: '\\0', nestingPrefix: '\\0' },
    });
    export const Provider = ({ children }) => children;`,
  prepare(app, write) {
    for (const [locale, texts] of Object.entries(app.texts)) {
      const files: Record<string, Flat> = {};
      for (const [key, text] of Object.entries(texts))
        (files[namespaceOf(key, app)] ??= {})[key] = text;
      for (const [name, file] of Object.entries(files))
        write(`public/locales/${locale}/${name}.json`, literal(file));
    }
    return {};
  },
};

const REACT_INTL: Library = {
  name: 'react-intl',
  imports: "import { useIntl } from 'react-intl';",
  hook: () => 'const intl = useIntl();',
  call: (key) => `intl.formatMessage({ id: ${key} }, values)`,
  provider: () =>
    loadingProvider(
      "import { IntlProvider } from 'react-intl';",
      '<IntlProvider locale={locale} messages={messages}>{children}</IntlProvider>',
    ),
  prepare(app, write) {
    writeCatalogs(app, write, (texts) => mapValues(texts, (value) => [{ type: 0, value }]));
    const parser = '@formatjs/icu-messageformat-parser';
    return {
      resolve: {
        alias: [{ find: new RegExp(`^${parser}$`), replacement: `${parser}/no-parser.js` }],
      },
    };
  },
};

function nest(flat: Flat<unknown>): object {
  const tree: Record<string, unknown> = {};
  for (const [key, message] of Object.entries(flat)) {
    const names = key.split('.');
    const leaf = names.pop()!;
    let group = tree;
    for (const name of names) group = (group[name] ??= {}) as typeof tree;
    group[leaf] = message;
  }
  return tree;
}

const USE_INTL: Library = {
  name: 'use-intl',
  imports: "import { useTranslations } from 'use-intl';",
  hook: () => 'const t = useTranslations();',
  call: (key) => `t(${key}, values)`,
  provider: () =>
    loadingProvider(
      "import { IntlProvider } from 'use-intl';",
      '<IntlProvider locale={locale} timeZone="UTC" messages={messages}>{children}</IntlProvider>',
    ),
  prepare(app, write) {
    const quoted = (text: string): string => text.replace(/'/g, "''").replace(/[{}<>]+/g, "'$&'");
    writeCatalogs(app, write, (texts) =>
      nest(mapValues(texts, (text) => compileForUseIntl(quoted(text)))),
    );
    const find = /^use-intl\/format-message$/;
    return { resolve: { alias: [{ find, replacement: 'use-intl/format-message/format-only' }] } };
  },
};

const LINGUI: Library = {
  name: 'Lingui',
  imports: "import { useLingui } from '@lingui/react';",
  hook: () => 'const { _ } = useLingui();',
  call: (key) => `_(${key}, values)`,
  provider: () =>
    loadingProvider(
      "import { setupI18n } from '@lingui/core';\nimport { I18nProvider } from '@lingui/react';",
      '<I18nProvider i18n={setupI18n({ locale, messages: { [locale]: messages } })}>{children}</I18nProvider>',
    ),
  prepare(app, write) {
    writeCatalogs(app, write, (texts) => mapValues(texts, (text) => [text]));
    return {};
  },
};

/** A message is a function, named here by its key made safe. */
const functionName = (key: string): string =>
  `m_${key.replace(/[^a-z\d]/g, (sign) => `_${sign.charCodeAt(0)}`)}`;

const PARAGLIDE: Library = {
  name: 'Paraglide',
  imports: "import * as m from './paraglide/messages.js';",
  hook: () => '',
  call(expression, _app, keys) {
    if (keys?.length === 1) return `m.${functionName(keys[0]!)}()`;
    if (!keys) return `m[window.reply.name]()`;
    const table = keys.map((key) => `${literal(key)}: m.${functionName(key)}`);
    return `({ ${table.join()} })[${expression}]()`;
  },
  provider: () => 'export const Provider = ({ children }) => children;',
  async prepare(app, write, root) {
    for (const [locale, texts] of Object.entries(app.texts)) {
      const entries = Object.entries(texts).map(([key, text]) => [
        functionName(key),
        text.replace(/[\\{}]/g, '\\$&'),
      ]);
      write(`messages/${locale}.json`, literal(Object.fromEntries(entries)));
    }
    const plugin = createRequire(import.meta.url).resolve('@inlang/plugin-message-format');
    const settings = {
      baseLocale: 'en',
      locales: Object.keys(app.texts),
      telemetry: 'off',
      modules: [`./${relative(root, plugin)}`],
      'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
    };
    write('project.inlang/settings.json', literal(settings));
    await compileParaglide({
      project: join(root, 'project.inlang'),
      outdir: join(root, 'src/paraglide'),
      strategy: ['preferredLanguage', 'baseLocale'],
    });
    return {};
  },
};

export const PEERS: Library[] = [I18NEXT, REACT_INTL, USE_INTL, LINGUI, PARAGLIDE];

/** What a server would answer: a key that no module names. */
export const replyOf = ({ replyKey = '' }: App): object => ({
  code: replyKey,
  name: functionName(replyKey),
});
