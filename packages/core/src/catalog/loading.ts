/** Runs a locale's loaders, once at a time, and remembers what failed. */
import { LoquoError } from '../shared/errors.ts';
import { cached } from '../shared/memoize.ts';
import type { Catalog } from './catalog.ts';
import { isLoaded, loadLayer, type Layers } from './layers.ts';

/** What loading needs of an instance. */
export interface Shelf {
  readonly layers: ReadonlyMap<string, Layers>;
  readonly setLayers: (locale: string, layers: Layers) => void;
  /** The locales whose catalogs have to be loaded to show `locale`. */
  readonly neededBy: (locale: string) => string[];
  readonly report: (error: LoquoError) => void;
  /** The name of the pack that the catalogs belong to. */
  readonly pack?: string;
}

export interface Loading {
  /** The locales whose last load failed, and why. */
  readonly failed: Map<string, LoquoError>;
  /** Loads what a supported locale needs. With nothing to wait for, it returns no promise. */
  prepare: (locale: string) => Promise<unknown> | undefined;
}

/** Reports that a load failed, and gives the error. */
export function loadFailure({ pack, report }: Shelf, locale: string, cause: unknown): LoquoError {
  const error = new LoquoError('load-failed', `Could not load "${locale}": ${String(cause)}`, {
    locale,
    pack,
    cause,
  });
  report(error);
  return error;
}

/** The locales that have yet to load before `locale` can be shown. */
function awaitedBy({ layers, neededBy }: Shelf, locale: string): string[] {
  return neededBy(locale).filter((tag) => !layers.get(tag)!.every(isLoaded));
}

export function createLoading(shelf: Shelf): Loading {
  const { layers } = shelf;
  const running = new Map<string, Promise<void>>();
  const failed = new Map<string, LoquoError>();

  async function load(locale: string): Promise<void> {
    let arrived: Catalog[];
    try {
      arrived = await Promise.all(layers.get(locale)!.map((layer) => loadLayer(layer, locale)));
    } catch (cause) {
      throw loadFailure(shelf, locale, cause);
    } finally {
      running.delete(locale);
    }
    // Layers that were added meanwhile stay on top.
    shelf.setLayers(
      locale,
      layers.get(locale)!.map((layer, index) => (isLoaded(layer) ? layer : arrived[index]!)),
    );
  }

  return {
    failed,
    prepare(locale) {
      const loads = awaitedBy(shelf, locale).map((tag) => cached(running, tag, load));
      if (!loads.length) return undefined;
      // The others may do without one that fails, so all finish, and the nearest failure is thrown.
      return Promise.allSettled(loads)
        .then(() => Promise.all(loads))
        .then(
          () => failed.delete(locale),
          (error: LoquoError) => {
            failed.set(locale, error);
            throw error;
          },
        );
    },
  };
}

export function isReady(shelf: Shelf, locale: string): boolean {
  return !awaitedBy(shelf, locale).length;
}
