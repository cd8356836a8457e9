/** An engine without its translators: the catalogs that the compiler has checked, and their loading. */
import {
  cached,
  isLoaded,
  type Catalog,
  type CatalogOptions,
  type Engine,
  type Layers,
  type LoquoError,
} from '@loquo/core';

export type Library = Pick<
  Engine,
  'layers' | 'failed' | 'chainOf' | 'prepare' | 'subscribe' | 'isComing'
>;

export function createLibrary(options: CatalogOptions): Library {
  const layers = new Map(
    Object.entries(options.messages).map(([locale, layer]): [string, Layers] => [locale, [layer]]),
  );
  const listeners = new Set<() => void>();
  const running = new Map<string, Promise<void>>();
  const failed = new Map<string, LoquoError>();

  async function load(locale: string): Promise<void> {
    try {
      const module = await (layers.get(locale)![0] as () => Promise<{ default?: Catalog }>)();
      failed.delete(locale);
      library.setLayers(locale, [(module.default ?? module) as Catalog]);
    } catch (error) {
      failed.set(locale, error as LoquoError);
      library.report(error);
      throw error;
    } finally {
      running.delete(locale);
    }
  }

  const library = {
    options,
    layers,
    failed,
    report: (error: unknown) => console.error(error),
    chainOf: (locale: string) => [locale, ...(options.baked?.[locale] ?? [])],
    prepare: (locale: string) =>
      layers.get(locale)!.every(isLoaded) ? undefined : cached(running, locale, load),
    setLayers(locale: string, next: Layers) {
      layers.set(locale, next);
      library.notify();
    },
    notify: () => [...listeners].forEach((listener) => listener()),
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
  // The plug-ins that split catalogs and update them in place use no more of an engine.
  for (const plugin of options.plugins ?? []) plugin.setup?.(library as unknown as Engine);
  return library;
}
