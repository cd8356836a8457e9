/**
 * Whom a plain import of one of the app's catalogs is for. loquo's own calls get it compiled, but an
 * app that is moving over still hands the same files to another library, which needs them as they are.
 */
import { basename, dirname } from 'node:path';

const OTHER_LIBRARY =
  /['"]((react-|next-)?i18next|(react|use|next)-intl|@formatjs\/intl|@lingui\/\w+|node-polyglot|i18n-js|ra-i18n-\w+)['"]/;
const OWN_SET_UP = /\b(createI18n|definePack)\b/;
const COMPILED_SET_UP = /['"]virtual:loquo['"]/;
const SPECIFIER = /\b(?:from|import)\s*\(?\s*['"]([^'"]+)['"]/g;

/** What a specifier for a module ends in. */
function nameOf(path: string): string {
  const name = basename(path).replace(/\.[cm]?[jt]sx?$/, '');
  return name === 'index' ? basename(dirname(path)) : name;
}

/** A file that sets up both libraries, and loquo from `virtual:loquo`, imports catalogs for the other. */
const givesCatalogsToLoquo = (text: string): boolean =>
  OWN_SET_UP.test(text) && !(OTHER_LIBRARY.test(text) && COMPILED_SET_UP.test(text));

export class DirectImports {
  readonly #hasOtherLibrary: boolean;
  /** The names of the modules that may gather catalogs for loquo's set-up. */
  readonly #gatherers: Set<string>;

  /** `texts` are the app's source files. */
  constructor(texts: readonly string[]) {
    this.#hasOtherLibrary = texts.some((text) => OTHER_LIBRARY.test(text));
    const setUps = texts.filter((text) => OWN_SET_UP.test(text) && !COMPILED_SET_UP.test(text));
    const specifiers = setUps.flatMap((text) => [...text.matchAll(SPECIFIER)]);
    this.#gatherers = new Set(specifiers.map(([, specifier]) => nameOf(specifier!)));
  }

  areForLoquo(importer: string, text: string): boolean {
    if (givesCatalogsToLoquo(text)) return true;
    if (OTHER_LIBRARY.test(text)) return false;
    return !this.#hasOtherLibrary || this.#gatherers.has(nameOf(importer));
  }
}
