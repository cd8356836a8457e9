/** The instance that renders on the server, for Server and Client Components alike. It has all text. */
import {
  createGeneratedI18n,
  FORMAT_VERSION,
  inner,
  own,
  regionRules,
  type CompiledCatalog,
  type I18n,
  type Message,
} from '@loquo/core';
import { app } from './filled/app.ts';

/** A prerender does not wait for an import, so each catalog is in the bundle, and parsed when it is first read. */
function parsedOnUse(parse: () => CompiledCatalog): CompiledCatalog {
  let parsed: CompiledCatalog | undefined;
  return {
    $loquo: FORMAT_VERSION,
    get messages() {
      return (parsed ??= parse()).messages;
    },
    get fallbacks() {
      return (parsed ??= parse()).fallbacks;
    },
  };
}

let instance: I18n | undefined;

export function serverInstance(): I18n {
  if (instance) return instance;
  const parsers = app.catalogs.messages as unknown as Record<string, () => CompiledCatalog>;
  const messages = Object.entries(parsers).map(([locale, parse]) => [locale, parsedOnUse(parse)]);
  const catalogs = { ...app.catalogs, messages: Object.fromEntries(messages) };
  return (instance = createGeneratedI18n(catalogs, app.options, regionRules));
}

export function wholeCatalog(locale: string): CompiledCatalog {
  return { ...(inner(serverInstance()).layers.get(locale)![0] as CompiledCatalog) };
}

/** A locale's entries of these names. One that it lacks is `null`, so that no browser goes to fetch it. */
export function partOf(locale: string, names: readonly string[]): CompiledCatalog {
  const { $loquo, messages, fallbacks = {} } = wholeCatalog(locale);
  const part = {
    $loquo,
    messages: Object.fromEntries(names.map((name) => [name, own(messages, name) ?? null])),
  } as CompiledCatalog;
  for (const [tag, table] of Object.entries(fallbacks)) {
    const entries = names
      .filter((name) => Object.hasOwn(table, name))
      .map((name): [string, Message] => [name, table[name]!]);
    if (entries.length) (part.fallbacks ??= {})[tag] = Object.fromEntries(entries);
  }
  return part;
}
