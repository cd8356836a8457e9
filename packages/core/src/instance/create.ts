import { parseMessage } from '../icu/parse.ts';
import { standardPlugins } from '../message/functions/standard.ts';
import { configure } from './configure.ts';
import { createEngine } from './engine.ts';
import type { CatalogOptions, I18n, I18nOptions, Pack } from './i18n.ts';
import { createPack } from './pack.ts';

/** Creates an instance. A wrong configuration throws a `LoquoError`. */
export function createI18n(options: I18nOptions): I18n {
  return createEngine(
    { ...options, plugins: [...(options.plugins ?? []), ...standardPlugins] },
    configure(options),
    parseMessage,
  );
}

/** Defines a group of messages with its own keys and loaders. Its name must be unique in the app. */
export function definePack<Name extends string>(name: Name, options: CatalogOptions): Pack<Name> {
  return createPack(name, options, parseMessage);
}
