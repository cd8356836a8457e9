import {
  createFormatter,
  inner,
  LoquoError,
  type Direction,
  type Formatter,
  type KeyScope,
  type Pack,
  type Translator,
} from '@loquo/core';
import type { Host } from './host.ts';
import type { Scope } from './scope.ts';

/** What `useLocale` gives. */
export interface LocaleControl {
  readonly locale: string;
  readonly locales: readonly string[];
  readonly dir: Direction;
  /** Loads, then switches. The last call wins. It never rejects: a failure sets `error`. */
  readonly setLocale: (locale: string) => Promise<void>;
  /** Whether a switch is waiting for its catalogs. */
  readonly pending: boolean;
  /** Why the last load failed. `setLocale` tries again. */
  readonly error: LoquoError | undefined;
}

/** `useT`, on the client or in Server Components. */
export type UseT = <Keys extends KeyScope = undefined>(keys?: Keys) => Translator<Keys>;

function useScope(host: Host): Scope {
  const scope = host.useContext(host.context);
  if (!scope) throw new LoquoError('config', 'Wrap this component in <I18nProvider>');
  return scope;
}

export function createUseT(host: Host): UseT {
  return function useT(keys?: string | Pack): Translator {
    const scope = useScope(host);
    const pack = typeof keys === 'object' ? inner(keys) : undefined;
    scope.handover?.useClock?.();
    host.useEffect(() => pack?.watch(scope), [pack, scope.store]);
    if (pack) return pack.read(scope);
    return keys ? inner(scope.t).under(keys as string) : scope.t;
  };
}

export function useLocaleControl(host: Host): LocaleControl {
  const { t, store, engine, choose } = useScope(host);
  // Subscribed here, so that a pending switch does not render every translated component.
  const { pending, error } = host.useSyncExternalStore(store.subscribe, store.get, store.get);
  const getLocales = (): string[] => engine.locales;
  const locales = host.useSyncExternalStore(engine.subscribe, getLocales, getLocales);
  return host.useMemo(
    () => ({ locale: t.locale, locales, dir: t.dir, setLocale: choose, pending, error }),
    [t, locales, choose, pending, error],
  );
}

export function useFormatter(host: Host, t: Translator): Formatter {
  return host.useMemo(() => createFormatter(t), [t]);
}
