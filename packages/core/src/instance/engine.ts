/** Puts an instance together from its configuration, a parser, loading and the translators. */
import { checkCatalog } from '../catalog/catalog.ts';
import { keysOf } from '../catalog/layers.ts';
import { createLoading, type Loading } from '../catalog/loading.ts';
import { parseTag } from '../locale/tag.ts';
import { missingIntl, rejectSetting, type LoquoError } from '../shared/errors.ts';
import { inner } from '../shared/inner.ts';
import { cached, memoize } from '../shared/memoize.ts';
import type { MessageSource, Parser } from '../translator/resolver.ts';
import { createTranslators } from '../translator/translators.ts';
import type { Configuration } from './configure.ts';
import type { Engine, I18nOptions } from './i18n.ts';
import { definedPacks, packsOfAllCopies } from './pack-registry.ts';

function logOnce(): (error: LoquoError) => void {
  const logged = new Map<string, void>();
  return (error) => cached(logged, error.pack + error.message, () => console.error(error));
}

/** What a pack's engine has of its own name and of its app. */
type Belonging = Pick<Engine, 'pack' | 'app' | 'report' | 'reportMissingIntl'>;

export function createEngine(
  options: I18nOptions,
  {
    layers,
    defaultLocale,
    findChain,
    parseLocale = parseTag,
    findLocale,
    findLineage,
  }: Configuration,
  parse: Parser,
  belonging?: Belonging,
): Engine {
  const listeners = new Set<() => void>();
  const chains = new Map<string, string[]>();
  const report = options.onError ?? logOnce();

  const chainOf = (locale: string): string[] =>
    cached(chains, locale, () => findChain(locale, source.locales));
  const match: Engine['match'] = (requested) =>
    layers.has(requested as string)
      ? (requested as string)
      : (findLocale(requested, source.locales) ?? defaultLocale);

  const source: Pick<Engine, keyof MessageSource> = {
    defaultLocale,
    locales: [...layers.keys()],
    options,
    parse,
    layers,
    setLayers(locale, next) {
      if (!layers.has(locale)) source.locales = [...source.locales, locale];
      layers.set(locale, next);
      chains.clear();
      forgetTranslators(locale);
      engine.notify();
    },
    chainOf,
    findLineage,
    neededBy: (locale) => chainOf(locale).filter((tag) => !options.baked?.[locale]?.includes(tag)),
    report,
    reportMissingIntl: memoize((subject) => report(missingIntl(subject))),
    ...belonging,
  };

  const [translatorOf, forgetTranslators] = createTranslators(
    source,
    parseLocale,
    (name, locale, format) =>
      inner(
        (engine.app ?? engine).translator(locale, {
          ...format,
          pack: definedPacks.get(name!) ?? packsOfAllCopies.get(name!),
        }),
      ),
  );

  const engine: Engine = Object.assign(source, createLoading(source), {
    async load(requested, format) {
      await Promise.all([
        engine.prepare(match(requested)),
        inner(format?.pack)?.prepare(engine, requested),
      ]);
      return engine.translator(requested, format);
    },
    translator: (requested, format) =>
      inner(format?.pack)?.translator(engine, requested, format) ??
      translatorOf(match(requested), format),
    add(tag, catalog) {
      const locale = parseLocale(tag)?.tag ?? rejectSetting(tag, 'is not a locale tag');
      engine.setLayers(locale, [...(layers.get(locale) ?? []), checkCatalog(catalog, tag)]);
    },
    keys: (tag) => keysOf(layers.get(parseLocale(tag)?.tag ?? tag)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    notify() {
      for (const listener of [...listeners]) listener();
    },
    match,
    translatorOf,
  } satisfies Omit<Engine, keyof MessageSource | keyof Loading>);

  if (!Intl.Locale) engine.reportMissingIntl('Locale');
  for (const plugin of options.plugins ?? []) plugin.setup?.(engine);
  return engine;
}
