import type { I18n } from '../instance/i18n.ts';
import type { Dependency, Switcher } from '../instance/switcher.ts';
import { LoquoError } from '../shared/errors.ts';
import { inner, type Outside } from '../shared/inner.ts';
import type { Translator } from '../translator/translator.ts';

/** What a store holds at one moment. */
export interface LocaleState {
  readonly t: Translator;
  readonly locale: string;
  /** Whether a switch is waiting for its catalogs. */
  readonly pending: boolean;
  /** Why the last switch failed. */
  readonly error: LoquoError | undefined;
}

/** A current locale, for a UI or a command-line program. */
export interface LocaleStore extends Outside<InnerStore> {
  /** The same object until something changes. */
  readonly get: () => LocaleState;
  /** Loads, then switches. The last call wins. It never rejects: a failure sets `error`. */
  readonly setLocale: (locale: string) => Promise<void>;
  /** Returns the function that unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void;
}

/** A store, with what the bindings need of it. */
export interface InnerStore extends LocaleStore, Omit<Switcher, 'get'> {
  readonly switchTo: (locale: string, onSwitch?: (locale: string) => void) => Promise<void>;
  /** Settles with the first load. */
  readonly started: Promise<void>;
}

/** Starts in `locale`. While its catalogs load, the store is `pending` in the default locale. */
export function createLocaleStore(
  i18n: I18n,
  locale: string | readonly string[] = i18n.defaultLocale,
): LocaleStore {
  const engine = inner(i18n);
  const dependencies = new Set<Dependency>([engine.prepare]);
  let state = { locale: i18n.defaultLocale } as LocaleState;
  let lastSwitch = 0;

  function get(): LocaleState {
    const t = i18n.translator(state.locale);
    if (t !== state.t) state = Object.freeze({ ...state, t });
    return state;
  }

  function update(locale: string, pending: boolean, error?: LoquoError): void {
    if (locale === state.locale && pending === state.pending && error === state.error) return;
    state = Object.freeze({ t: i18n.translator(locale), locale, pending, error });
    engine.notify();
  }

  async function switchTo(
    requested: string | readonly string[],
    onSwitch?: (locale: string) => void,
  ): Promise<void> {
    const thisSwitch = ++lastSwitch;
    const next = engine.match(requested);
    const awaited = new Set<Dependency>();
    try {
      // A pack may come on screen while the others load, so ask until none is new.
      for (;;) {
        const fresh = [...dependencies].filter(
          (prepare) => !awaited.has(prepare) && awaited.add(prepare),
        );
        const loads = fresh.flatMap((prepare) => prepare(next) ?? []);
        if (!loads.length) break;
        update(state.locale, true);
        await Promise.all(loads);
        if (thisSwitch !== lastSwitch) return;
      }
    } catch (error) {
      // After a failed start, the default locale is what there is to show.
      await engine.prepare(state.locale)?.catch(() => {});
      if (thisSwitch === lastSwitch) update(state.locale, false, error as LoquoError);
      return;
    }
    update(next, false);
    onSwitch?.(next);
  }

  const store: InnerStore = {
    get,
    setLocale: (locale) => switchTo(locale),
    subscribe(listener) {
      let seen = get();
      // The instance holds on to a store only while it has subscribers, so a server's stores can go.
      return engine.subscribe(() => {
        const before = seen;
        seen = get();
        if (seen !== before) listener();
      });
    },
    switchTo,
    dependencies,
    setError: (error) => update(state.locale, state.pending, error),
    started: switchTo(locale),
  };
  return store;
}
