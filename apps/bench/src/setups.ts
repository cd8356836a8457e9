/** Each library in each mode that it has, as its manual sets it up for production. */
import compileForUseIntl from '@eloqnt/icu-minify/compile';
import { parse as parseForReactIntl } from '@formatjs/icu-messageformat-parser';
import { compileMessageOrThrow as compileForLingui } from '@lingui/message-utils/compileMessage';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runLoquoCompile } from './loquo-compile.ts';
import { runReplace } from './loquo-replace.ts';
import { mapValues, nest, toFunctions, toI18next, toIcu } from './messages.ts';
import type { Flat, Texts } from './messages.ts';

/** By locale. The first is the default. */
export type Catalogs = Record<string, Texts>;

export interface Setup {
  library: string;
  /** Whether messages are parsed at run time, or ahead of it. */
  mode: 'parser' | 'compiled';
  /** The name of its files in `contestants` and `minimal-apps`. */
  file: string;
  /** For a stand-in of loquo's: the library whose code it runs, and whose figures it has to beat. */
  standsInFor?: string;
  alias?: Record<string, string>;
  define?: Record<string, string>;
  /** Writes `index.js`, the module behind `bench:catalogs`. With `eager` it holds no loaders, except from `loquo compile`. */
  writeCatalogs: (folder: string, catalogs: Catalogs, eager: boolean) => unknown;
}

export const nameOf = ({ library, mode }: Setup): string => `${library}, ${mode}`;

/** A module for each locale, and an index of them or of their loaders. */
function modules(sourceOf: (texts: Texts, locale: string) => string): Setup['writeCatalogs'] {
  return (folder, catalogs, eager) => {
    for (const [locale, texts] of Object.entries(catalogs)) {
      writeFileSync(join(folder, `${locale}.js`), sourceOf(texts, locale));
    }
    const locales = Object.keys(catalogs);
    const imports = locales.map((locale) => `import ${locale} from './${locale}.js';`);
    const loaders = locales.map((locale) => `${locale}: () => import('./${locale}.js')`);
    writeFileSync(
      join(folder, 'index.js'),
      eager
        ? `${imports.join('')} export default { ${locales.join()} };`
        : `export default { ${loaders.join()} };`,
    );
  };
}

/** `JSON.parse` is the quickest way to load a large catalog, and a literal the shortest for a tiny one. */
function data(catalogOf: (texts: Texts) => object): Setup['writeCatalogs'] {
  return modules((texts) => {
    const json = JSON.stringify(catalogOf(texts));
    return `export default ${json.length > 10_000 ? `JSON.parse(${JSON.stringify(json)})` : json};`;
  });
}

const icu = (texts: Texts): Flat => mapValues(texts, toIcu);

/** Lingui has no number skeletons, so its calls pass a named format. */
const linguiIcu = (texts: Texts): Flat =>
  mapValues(icu(texts), (message) => message.replace('::currency/EUR', 'euros'));

const reactIntlAsts = data((texts) => mapValues(icu(texts), (text) => parseForReactIntl(text)));

const REACT_INTL_STAND_IN = {
  library: 'loquo/react-intl',
  standsInFor: 'react-intl',
  file: 'react-intl',
  alias: { 'react-intl': 'loquo/react-intl' },
};

export const HAND_WRITTEN: Setup = {
  library: 'hand-written',
  mode: 'compiled',
  file: 'hand-written',
  writeCatalogs: modules(toFunctions),
};

export const LOQUO: Setup = {
  library: 'loquo',
  mode: 'parser',
  file: 'loquo',
  writeCatalogs: data((texts) => nest(icu(texts))),
};

export const SETUPS: Setup[] = [
  LOQUO,
  { library: 'loquo', mode: 'compiled', file: 'loquo-lite', writeCatalogs: runLoquoCompile },
  {
    library: 'react-i18next',
    mode: 'parser',
    file: 'i18next',
    writeCatalogs: data((texts) => nest(toI18next(texts))),
  },
  {
    library: 'loquo/react-i18next',
    standsInFor: 'react-i18next',
    mode: 'compiled',
    file: 'i18next-replaced',
    alias: { 'react-i18next': 'loquo/react-i18next' },
    writeCatalogs: runReplace,
  },
  { library: 'react-intl', mode: 'parser', file: 'react-intl', writeCatalogs: data(icu) },
  {
    library: 'react-intl',
    mode: 'compiled',
    file: 'react-intl',
    alias: {
      '@formatjs/icu-messageformat-parser': '@formatjs/icu-messageformat-parser/no-parser.js',
    },
    writeCatalogs: reactIntlAsts,
  },
  { ...REACT_INTL_STAND_IN, mode: 'parser', writeCatalogs: data(icu) },
  {
    ...REACT_INTL_STAND_IN,
    mode: 'compiled',
    define: { LOQUO_NO_PARSER: 'true' },
    writeCatalogs: reactIntlAsts,
  },
  {
    library: 'use-intl',
    mode: 'parser',
    file: 'use-intl',
    writeCatalogs: data((texts) => nest(icu(texts))),
  },
  {
    library: 'use-intl',
    mode: 'compiled',
    file: 'use-intl',
    alias: { 'use-intl/format-message': 'use-intl/format-message/format-only' },
    writeCatalogs: data((texts) => nest(mapValues(icu(texts), (text) => compileForUseIntl(text)))),
  },
  { library: 'Lingui', mode: 'parser', file: 'lingui-parser', writeCatalogs: data(linguiIcu) },
  {
    library: 'Lingui',
    mode: 'compiled',
    file: 'lingui',
    writeCatalogs: data((texts) => mapValues(linguiIcu(texts), (text) => compileForLingui(text))),
  },
];
