/** Makes a loquo instance of an i18next instance's texts, so that loquo's own hooks can show them. */
import type { Makers } from '@loquo/bindings';
import {
  datePlugin,
  FORMAT_VERSION,
  listPlugin,
  numberPlugin,
  parsePlaceholders,
  regionRules,
  textPlugin,
  type CompiledCatalog,
  type Engine,
} from '@loquo/core';
import { readI18next, type DataNode } from '@loquo/formats';
import { i18nextPlugin } from '@loquo/formats/runtime';
import { intlTagOf, type LanguageUtils } from './languages.ts';
import { isObject, listOf } from './shared.ts';
import type { i18n } from './types.ts';

function toNode(value: unknown): DataNode {
  if (!isObject(value))
    return { kind: 'scalar', line: 1, value: (value as string) ?? null, text: String(value) };
  const entries = Object.entries(value).map(([name, member]) => [name, toNode(member)] as const);
  return { kind: 'map', line: 1, entries: new Map(entries) };
}

/** A language's catalog, as the i18next reader makes it of the namespaces that the instance has. */
function read({ store, options }: i18n, lng: string): CompiledCatalog {
  const locale = intlTagOf(lng);
  const messages: CompiledCatalog['messages'] = Object.create(null);
  const files = Object.entries(store.getDataByLanguage(lng) ?? {}).map(([prefix, texts]) => ({
    path: `${lng}/${prefix}`,
    locale,
    prefix,
    data: () => toNode(isObject(texts) ? texts : {}),
  }));
  readI18next(files, {
    defaultLocale: locale,
    apostrophes: undefined,
    defaultNamespace: listOf(options.defaultNS)[0],
    addLocale() {},
    addEntry({ key, message }) {
      if (message || (message === '' && options.returnEmptyString)) messages[key] = message;
      return undefined;
    },
    report({ severity, file, key, message }) {
      if (severity === 'error') console.error(`${file}: ${key}: ${message}`);
    },
  });
  return { $loquo: FORMAT_VERSION, messages };
}

/** A language is read when a hook first shows it, and again once its texts have changed. */
function catalogOf(instance: i18n, lng: string): CompiledCatalog {
  let catalog: CompiledCatalog | undefined;
  return {
    $loquo: FORMAT_VERSION,
    get messages() {
      return (catalog ??= read(instance, lng)).messages;
    },
  };
}

export function readResources(instance: i18n, { createEngine }: Makers): Engine {
  const { store, options, services } = instance;
  const hierarchyOf = (lng: string): string[] =>
    (services.languageUtils as LanguageUtils).toResolveHierarchy(lng).map(intlTagOf);
  const last = instance.languages?.at(-1) ?? 'en';
  const defaultLocale = intlTagOf(last);
  const codes = [last, ...listOf(options.supportedLngs), ...Object.keys(store.data)];
  const engine = createEngine(
    {
      defaultLocale,
      messages: {},
      plugins: [i18nextPlugin, numberPlugin, datePlugin, listPlugin, textPlugin],
    },
    {
      layers: new Map(codes.map((lng) => [intlTagOf(lng), [catalogOf(instance, lng)]])),
      defaultLocale,
      ...regionRules,
      findChain: (locale, locales) =>
        [...new Set([locale, ...hierarchyOf(locale)])].filter((tag) => locales.includes(tag)),
    },
    parsePlaceholders,
  );
  store.on('added removed', (lng: string) =>
    engine.setLayers(intlTagOf(lng), [catalogOf(instance, lng)]),
  );
  return engine;
}
