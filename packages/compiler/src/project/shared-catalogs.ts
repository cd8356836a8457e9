/**
 * Whom a plain import of one of the app's catalogs is for. loquo's own calls get it compiled, but an
 * app that is moving over still hands the same files to another library, which needs them as they are.
 */
import { basename, dirname } from 'node:path';

const OTHER_LIBRARY =
  /['"]((react-|next-)?i18next|(react|use|next)-intl|@formatjs\/intl|@lingui\/\w+|node-polyglot|i18n-js|ra-i18n-\w+)['"]/;
const OWN_SET_UP = /\b(createI18n|definePack)\b/;
const GENERATED_INSTANCE = /\bcreateI18n\b[^{}'"]*\}\s*from\s*['"]virtual:loquo['"]/;
const COMPILED_SET_UP = /['"]virtual:loquo['"]/;
const SPECIFIER = /\b(?:from|import)\s*\(?\s*['"]([^'"]+)['"]/g;

/** Whether the catalogs that a module imports are for another library. */
export type SharesCatalogs = (importer: string, text: string) => boolean;

/** What a specifier for a module ends in. */
function nameOf(path: string): string {
  const name = basename(path).replace(/\.[cm]?[jt]sx?$/, '');
  return name === 'index' ? basename(dirname(path)) : name;
}

/** The names of the modules that these import, any of which may gather catalogs for them. */
function importsOf(texts: readonly string[]): Set<string> {
  const specifiers = texts.flatMap((text) => [...text.matchAll(SPECIFIER)]);
  return new Set(specifiers.map(([, specifier]) => nameOf(specifier!)));
}

/** A file that sets up both libraries, and loquo from `virtual:loquo`, imports catalogs for the other. */
const setsUpLoquo = (text: string): boolean =>
  OWN_SET_UP.test(text) && !(OTHER_LIBRARY.test(text) && COMPILED_SET_UP.test(text));

export function findSharing(sourceTexts: readonly string[]): SharesCatalogs {
  const others = sourceTexts.filter((text) => OTHER_LIBRARY.test(text));
  if (!others.length) return () => false;
  const own = sourceTexts.filter(setsUpLoquo);
  // The generated instance has its catalogs built in.
  if (!own.length || sourceTexts.some((text) => GENERATED_INSTANCE.test(text))) return () => true;

  const [forLoquo, forOther] = [importsOf(own), importsOf(others)];
  return (importer, text) => {
    const name = nameOf(importer);
    if (setsUpLoquo(text) || forLoquo.has(name)) return false;
    // In doubt it is loquo's, which a catalog can reach by any way.
    return OTHER_LIBRARY.test(text) || forOther.has(name);
  };
}
