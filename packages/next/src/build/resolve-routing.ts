/** From the plugin's options and the app's folders to what the proxy and the links go by. */
import { lineageOf } from '@loquo/core';
import type { LocaleList } from '@loquo/server';
import { startsSection } from '../routing/addresses.ts';
import type { PathPair, Routing } from '../routing/routing.ts';
import { isParameter, segmentsOf } from '../routing/translate-path.ts';
import { AppFolder } from './app-folder.ts';
import { rejectOption, type LoaderOptions, type LoquoOptions } from './options.ts';

const PATTERN = /^(\/(\[[\w-]+\]|[^/\\[\]?#%\s]+))+$/;

const reject = (problem: string): never => rejectOption('paths', problem);
const parametersOf = (path: string): string => segmentsOf(path).filter(isParameter).sort().join();

function checkPattern(path: unknown): void {
  if (typeof path === 'string' && PATTERN.test(path) && !/\/\.\.?(\/|$)/.test(path)) return;
  const hint = String(path).includes('[...')
    ? ' Leave a catch-all segment out: the rest of a path is kept.'
    : '';
  reject(
    `has ${JSON.stringify(path)}, which is no path such as "/about" or "/teas/[name]".${hint}`,
  );
}

function checkPaths(paths: NonNullable<LoquoOptions['paths']>, locales: readonly string[]): void {
  for (const [route, byLocale] of Object.entries(paths)) {
    checkPattern(route);
    if (typeof byLocale !== 'object' || !byLocale)
      reject(`must give ${route} a path for each locale, as in { de: "/ueber-uns" }`);
    for (const [locale, translated] of Object.entries(byLocale)) {
      if (!locales.includes(locale))
        reject(
          `translates ${route} into "${locale}", but the catalogs are in ${locales.join(', ')}`,
        );
      checkPattern(translated);
      if (parametersOf(translated) !== parametersOf(route))
        reject(`translates ${route} as ${translated}, which has other parameters`);
    }
  }
}

/** `de-AT` has the paths of `de`, unless it has its own. */
function pairsOf(
  paths: NonNullable<LoquoOptions['paths']>,
  locale: string,
  locales: readonly string[],
): PathPair[] {
  const lineage = lineageOf(locale, locales);
  const routes = new Map<string, string>();
  return Object.entries(paths).flatMap(([route, byLocale]): PathPair[] => {
    const translated = lineage.map((tag) => byLocale[tag]).find(Boolean);
    if (!translated) return [];
    const shape = translated.replace(/\[.*?\]/g, '[]');
    if (routes.has(shape))
      reject(`translates both ${routes.get(shape)} and ${route} as ${translated} in "${locale}"`);
    routes.set(shape, route);
    return [[route, translated]];
  });
}

function checkNothingIsHidden(paths: Routing['paths'], sections: readonly string[]): void {
  for (const [locale, pairs] of Object.entries(paths)) {
    for (const [route, translated] of pairs) {
      if (sections.includes(translated.slice(1)) && !pairs.some(([other]) => other === translated))
        reject(
          `translates ${route} as ${translated} in "${locale}", which hides the route ${translated}`,
        );
    }
  }
}

/** Throws where the option `paths` is wrong. */
export function resolveRouting(
  { options, root, pageExtensions, basePath, publicNames }: LoaderOptions,
  { locales, defaultLocale }: LocaleList,
): Routing {
  const { prefix = 'always', cookie, paths: given = {} } = options;
  checkPaths(given, locales);
  const paths = Object.fromEntries(
    locales
      .map((locale) => [locale, pairsOf(given, locale, locales)] as const)
      .filter(([, pairs]) => pairs.length),
  );
  const { sections, outside, intercepts, obstacle } = new AppFolder(root, pageExtensions);
  checkNothingIsHidden(paths, sections);
  const publicFolders = publicNames.filter((name) => startsSection({ sections, paths }, name));
  return {
    locales,
    defaultLocale,
    prefix,
    cookie,
    basePath,
    paths,
    sections,
    outside,
    publicFolders,
    intercepts,
    obstacle,
  };
}
