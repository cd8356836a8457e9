import { parsePlaceholders } from '../message/placeholders.ts';
import { configure } from './configure.ts';
import { createEngine } from './engine.ts';
import type { CatalogOptions, I18n, I18nOptions, Pack } from './i18n.ts';
import { createPack } from './pack.ts';

/** Creates an instance for compiled catalogs, without the ICU parser and the standard functions. */
export function createLiteI18n(options: I18nOptions): I18n {
  return createEngine(options, configure(options), parsePlaceholders);
}

/** Defines a pack of compiled catalogs. Its name must be unique in the app. */
export function defineLitePack<Name extends string>(
  name: Name,
  options: CatalogOptions,
): Pack<Name> {
  return createPack(name, options);
}
