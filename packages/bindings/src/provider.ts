import {
  COOKIE_NAME,
  createLocaleStore,
  formatCookie,
  inner,
  LoquoError,
  readCookie,
  type Engine,
  type Handover,
  type I18n,
  type InnerStore,
  type LocaleState,
} from '@loquo/core';
import type { Host, UiNode } from './host.ts';
import type { Scope } from './scope.ts';

export interface ProviderProps<Node> {
  /** An inner provider may leave it out, to use the outer one's. */
  i18n?: I18n;
  /**
   * The locale to start in, and to switch to when it changes. Without it: the hand-over's, the
   * outer provider's, the cookie, then the browser's languages.
   */
  locale?: string;
  /** From `createHandover` on the server, and from `readHandover` in the browser. */
  handover?: Handover;
  /** The locale of numbers and dates, where it differs from the language of the text. */
  formatLocale?: string;
  timeZone?: string;
  /** The name of the cookie that keeps the visitor's choice, or `false` for none. Default: `lang`. */
  cookie?: string | false;
  /** `false` leaves `<html lang dir>` alone. */
  updateDocument?: boolean;
  /** Called once `setLocale` has switched to another locale. */
  onLocaleChange?: (locale: string) => void;
  /** Shown until the first catalogs have loaded. */
  fallback?: Node;
  children?: Node;
}

/** What a provider keeps between renders, for as long as its instance stays the same. */
interface Session {
  readonly store: InnerStore;
  readonly choose: Scope['choose'];
  readonly initialLocale: string;
  /** The latest locale that props or the outer provider asked for. */
  asked: string | undefined;
  hasStarted?: boolean;
  onChoice?: (locale: string) => void;
}

const inBrowser = (): boolean => typeof document !== 'undefined';

function browserLocales(cookie: string | false): string[] {
  if (!inBrowser()) return [];
  const languages = [...navigator.languages];
  try {
    return [(cookie && readCookie(document.cookie, cookie)) || '', ...languages];
  } catch {
    // A sandboxed frame has no cookies.
    return languages;
  }
}

function createSession(engine: Engine, asked: string | undefined, cookie: string | false): Session {
  const initialLocale = engine.match(asked ?? browserLocales(cookie));
  const store = inner(createLocaleStore(engine, initialLocale));
  const session: Session = {
    store,
    initialLocale,
    asked,
    choose: (locale) => store.switchTo(locale, (chosen) => session.onChoice?.(chosen)),
  };
  return session;
}

export function useProvider(host: Host, props: ProviderProps<UiNode>): UiNode {
  const outer = host.useContext(host.context);
  const { cookie = COOKIE_NAME, updateDocument = true, onLocaleChange } = props;
  const engine = inner(props.i18n) ?? outer?.engine;
  if (!engine) throw new LoquoError('config', '<I18nProvider> needs an i18n');

  const handover = props.handover ?? outer?.handover;
  const ownLocale = props.locale ?? props.handover?.locale;
  /** The provider that switches this one, when it has no locale of its own. */
  const leader = ownLocale === undefined ? outer : undefined;
  const asked = ownLocale ?? outer?.t.locale;
  const inherited = props.handover ?? outer?.format;
  const { formatLocale = inherited?.formatLocale, timeZone = inherited?.timeZone } = props;

  const session = host.useMemo(() => createSession(engine, asked, cookie), [engine]);
  const { store } = session;
  const canShow = (): boolean =>
    (session.hasStarted ||= !store.get().pending || engine.failed.has(session.initialLocale));
  const state = host.useSyncExternalStore(store.subscribe, store.get, (): LocaleState => {
    // A server, and the hydration of what it sent, wait instead of showing the fallback.
    if (!canShow()) throw store.started;
    return store.get();
  });
  const isShown = canShow();

  const [revision, setRevision] = host.useState({});
  const switcher = leader?.store ?? store;
  const choose = leader?.choose ?? session.choose;
  const scope = host.useMemo((): Scope => {
    const format = { formatLocale, timeZone, now: inherited?.now };
    return {
      engine,
      t: engine.translator(state.locale, format),
      format,
      store: switcher,
      choose,
      handover,
      suspends: host.hasSuspense || !inBrowser(),
      refresh: () => setRevision({}),
    };
  }, [state.t, formatLocale, timeZone, handover, choose, revision]);

  host.useInsertionEffect(() => {
    session.onChoice = (locale) => {
      try {
        if (cookie && !outer) document.cookie = formatCookie(cookie, locale);
      } catch {
        // Without cookies, the choice lasts as long as the page.
      }
      if (locale !== state.locale) onLocaleChange?.(locale);
    };
    if (updateDocument && isShown && !outer && inBrowser()) {
      Object.assign(document.documentElement, { lang: state.locale, dir: state.t.dir });
    }
  }, [state.t, isShown, cookie, updateDocument, onLocaleChange]);

  host.useEffect(() => {
    if (asked !== undefined && asked !== session.asked) void store.switchTo(asked);
    session.asked = asked;
    const prepare = (locale: string): Promise<unknown> | undefined =>
      engine.prepare(engine.match(locale));
    leader?.store.dependencies.add(prepare);
    return () => void leader?.store.dependencies.delete(prepare);
  }, [session, asked, switcher]);

  return isShown
    ? host.createElement(host.context.Provider, { value: scope }, props.children)
    : props.fallback;
}
