import {
  browserLocales,
  createStore,
  inBrowser,
  inner,
  LoquoError,
  providers,
  rootsOf,
  updateDocument,
  type Handover,
  type I18n,
  type LocaleStore,
  type PageOptions,
  type Provider,
  type Translator,
} from '@loquo/core';
import { useOuterScope } from './hooks.ts';
import type { Host, UiNode } from './host.ts';
import type { SharedRichText } from './rich-props.ts';
import type { Scope } from './scope.ts';
import { useView } from './use-view.ts';

export interface ProviderProps<Node, Element, Type>
  extends PageOptions, SharedRichText<Node, Element, Type> {
  /** An inner provider may leave it out, to use the outer one's. */
  i18n?: I18n;
  /** From `createPageStore` or `createLocaleStore`, in place of `i18n`. */
  store?: LocaleStore;
  /**
   * The locale to start in, and to switch to when it changes. Without it: the hand-over's, the
   * outer provider's, the cookie, then the browser's languages.
   */
  locale?: string;
  /** From `createHandover` on the server, and from `readHandover` in the browser. */
  handover?: Handover;
  /** The locale of numbers and dates, where it differs from the language of the text. */
  formatLocale?: string | readonly string[];
  timeZone?: string;
  /** Called once `setLocale` has switched to another locale. */
  onLocaleChange?: (locale: string) => void;
  /** Shown until the first catalogs have loaded. */
  fallback?: Node;
  children?: Node;
}

/** Counts a provider among the page's while it is on screen. */
function usePage(host: Host, current: Provider): void {
  const [provider] = host.useState(current);
  host.useInsertionEffect(() => void Object.assign(provider, current));
  // Before the browser paints, and before the children measure themselves.
  host.useInsertionEffect(
    () => updateDocument(provider),
    [current.t, current.props.updateDocument],
  );
  host.useInsertionEffect(() => () => void providers.delete(provider), []);
  // Only this kind of effect learns that <Activity> hid or showed the provider.
  host.useEffect(() => {
    providers.add(provider);
    updateDocument();
    return () => {
      providers.delete(provider);
      updateDocument();
    };
  }, []);
}

export function useProvider(host: Host, props: ProviderProps<UiNode, unknown, unknown>): UiNode {
  const outer = useOuterScope(host);
  const given = inner(props.store);
  const engine: Provider['store']['engine'] | undefined =
    given?.engine ?? inner(props.i18n) ?? outer?.engine;
  if (!engine) throw new LoquoError('config', '<I18nProvider> needs an i18n');

  const ownLocale = props.locale ?? props.handover?.locale;
  /** The provider that switches this one, when it has no locale of its own. */
  const leader = (ownLocale ?? given) === undefined ? outer : undefined;
  const wanted = ownLocale ?? leader?.t.locale;
  const asked = wanted === undefined ? wanted : engine.match(wanted);

  const store = host.useMemo(() => {
    // A server renders for many readers, so none of them may switch a store that they share.
    const shared = asked
      ? inBrowser() && given
      : (given ?? rootsOf(engine)[0]?.store ?? engine.pageStore);
    return (
      shared ||
      Object.assign(createStore(engine, asked ?? engine.match(browserLocales(props.cookie))), {
        asked,
      })
    );
  }, [engine, given]);

  const handover = inner(props.handover) ?? outer?.handover;
  const inherited = props.handover ?? outer?.format;
  const { formatLocale = inherited?.formatLocale, timeZone = inherited?.timeZone } = props;
  const view = useView(host, store, asked, { formatLocale, timeZone, now: inherited?.now });

  // Added messages are no transition: the next render may need them.
  const translate = (): Translator | undefined =>
    view.locale ? engine.translator(view.locale, view) : undefined;
  const t = host.useSyncExternalStore(engine.subscribe, translate, () => {
    // A server, and the hydration of what it sent, wait instead of showing the fallback.
    if (!view.locale) throw store.started;
    return translate();
  });
  const [first] = host.useState({ ...view, locale: asked });

  const [revision, setRevision] = host.useState({});
  const switcher = leader?.store ?? store;
  const { components, textComponent = outer?.textComponent } = props;
  const scope = host.useMemo(
    (): Scope => ({
      engine,
      t: t!,
      format: view,
      first,
      store: switcher,
      handover,
      suspends: host.suspends,
      components: { ...outer?.components, ...components },
      textComponent,
      refresh: () => setRevision({}),
    }),
    [t, handover, switcher, revision, components, outer?.components, textComponent],
  );

  usePage(host, { store, t, isRoot: !outer, props });
  host.useEffect(() => {
    handover?.onMount?.(store);
    const prepare = (locale: string): Promise<unknown> | undefined =>
      engine.prepare(engine.match(locale));
    leader?.store.dependencies.add(prepare);
    return () => void leader?.store.dependencies.delete(prepare);
  }, [store, switcher]);

  return t
    ? host.createElement(host.context.Provider, { value: scope }, props.children)
    : props.fallback;
}
