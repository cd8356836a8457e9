/** A current locale, and the loading that comes before each change of it. Every store is built on this. */
import type { Engine } from '../instance/i18n.ts';
import type { Dependency, Switcher } from '../instance/switcher.ts';
import type { LoquoError } from '../shared/errors.ts';
import type { PageOptions } from './browser.ts';

/** It changes in place, and says so to the engine's listeners. */
export interface InnerStore extends Switcher {
  readonly engine: Engine & { pageStore?: InnerStore };
  readonly update: (change: Partial<InnerStore>) => void;
  /** `undefined` while there is no text to show yet. */
  locale?: string;
  pending?: boolean;
  /** Settles with the first load. */
  started?: Promise<unknown>;
  /** Starts the loads that a supported locale needs, but for those in `done`. Each gives its failure. */
  readonly load: (locale: string, done?: Set<Dependency>) => Promise<LoquoError | void>[];
  /** Loads, then switches, unless a later call came first. Tells whether it did. */
  readonly switchTo: (locale: string) => Promise<boolean>;
  /** Set on a page store, whose options take the place of its providers'. */
  page?: PageOptions;
  /** The locale that a provider's props last asked for. */
  asked?: string;
  /** The choice that the app was last told of. */
  told?: string;
  /** The visitor's choices that the app was told of, and has yet to send back as a prop. */
  echoes: string[];
}

const noFailure = (): void => {};

export function createStore(engine: Engine, first: string): InnerStore {
  const { defaultLocale } = engine;
  let lastSwitch = 0;

  /**
   * A locale can do without a language that it only falls back to, where staying is no better: at
   * the start, or when that is the default language, which the present locale then lacks as well.
   */
  const prevents = (locale: string, error: LoquoError | void): unknown =>
    error &&
    (error.pack ||
      engine.findLineage(locale, engine.locales).includes(error.locale!) ||
      (store.locale && error.locale !== defaultLocale));

  function update(change: Partial<InnerStore>): void {
    Object.assign(store, change);
    // The first change may come while React renders, and nobody listens for it yet.
    if (store.started) engine.notify();
  }

  const store: InnerStore = {
    engine,
    dependencies: new Set([(locale) => engine.prepare(locale)]),
    echoes: [],
    update,
    load: (locale, done = new Set()) =>
      [...store.dependencies].flatMap(
        (prepare) =>
          (!done.has(prepare) &&
            done.add(prepare) &&
            prepare(locale)?.then(noFailure, (error: LoquoError) => error)) ||
          [],
      ),
    async switchTo(locale) {
      const thisSwitch = ++lastSwitch;
      const done = new Set<Dependency>();
      let error: LoquoError | undefined;
      // A pack may come on screen while the others load, so ask until none is new.
      for (let loads; (loads = store.load(locale, done)).length;) {
        update({ pending: true, error: undefined });
        for (const failure of await Promise.all(loads)) {
          if (failure && !prevents(locale, error)) error = failure;
        }
        // After a failed start, the default locale is what there is to show.
        if (!store.locale && prevents(locale, error)) await Promise.all(store.load(defaultLocale));
        if (thisSwitch !== lastSwitch) return false;
      }
      const stays = prevents(locale, error);
      update({ locale: stays ? (store.locale ?? defaultLocale) : locale, pending: false, error });
      return !stays;
    },
  };

  // A render that waited for a failed start makes a new store, which must not wait again.
  const failure = engine.failed.get(first);
  if (failure) store.locale = prevents(first, failure) ? defaultLocale : first;
  store.started = store.switchTo(first);
  return store;
}

/** Whether a switch is waiting, and else why it, or a later load of the locale's text, failed. */
export function statusOf({ engine, locale, pending = false, error }: InnerStore): {
  pending: boolean;
  error: LoquoError | undefined;
} {
  return { pending, error: error ?? (pending ? undefined : engine.failed.get(locale!)) };
}
