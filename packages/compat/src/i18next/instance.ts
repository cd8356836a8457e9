/** An i18next instance: its plug-ins, its options and its current language. */
import type { Context, Module, Setup } from './context.ts';
import { withEvents } from './events.ts';
import { createFormatter } from './formatter.ts';
import { DEFAULT_INTERPOLATION, interpolate } from './interpolate.ts';
import { createLanguageUtils, directionOf } from './languages.ts';
import { createLoader, type Loader } from './loader.ts';
import { keyFromSelector } from './resolve.ts';
import { createResourceStore } from './resources.ts';
import { after, listOf, waitForAll, type Tree, type Waiting } from './shared.ts';
import { createTranslateMethods } from './translate-methods.ts';
import type { Callback, i18n, InitOptions, Services, TFunction, TOptions } from './types.ts';
import { checkCatalogOptions, checkOptions, nameUnsupported } from './unsupported.ts';

const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

/** A clone shares its parent's texts, plug-ins and loads. */
interface Parent {
  context: Context;
  loader: Loader;
}

export function createI18next(
  setup: Setup,
  first: InitOptions = {},
  onReady?: Callback,
  parent?: Parent,
): i18n {
  const options: InitOptions = {
    ns: ['translation'],
    defaultNS: ['translation'],
    fallbackLng: false,
    keySeparator: '.',
    nsSeparator: ':',
    pluralSeparator: '_',
    contextSeparator: '_',
    interpolation: DEFAULT_INTERPOLATION,
  };
  const i18n = { options } as i18n;
  const utils = createLanguageUtils(options);
  const context: Context = {
    modules: new Map(),
    ...setup,
    ...parent?.context,
    i18n,
    utils,
  };
  const { modules } = context;
  const loader = parent?.loader ?? createLoader(context);
  const store =
    parent?.context.i18n.store ??
    createResourceStore(options, (lng, ns, key) => context.compiled?.find(lng, ns, key, {}, true));
  const warn = (...details: unknown[]): unknown =>
    options.debug && console.warn('i18next:', ...details);
  const services: Services = {
    resourceStore: store,
    languageUtils: utils,
    backendConnector: loader,
    formatter: parent?.context.i18n.services.formatter ?? createFormatter(warn),
    interpolator: {
      interpolate: (text: string, values: Tree, lng?: string, given: TOptions = {}) =>
        interpolate(i18n, text, values, lng, given),
    },
    logger: { log: warn, warn, error: warn },
    loquo: setup,
  };
  /** Each with its type, which a class has only as a static member. */
  const plugins = new Map<Module, string>();
  let started: Waiting;
  let hasDefaultNS = false;
  /** The last change of language, which wins. */
  let lastChange: { waiting?: Waiting } | undefined;

  function configure(given: InitOptions): void {
    const interpolation = { ...options.interpolation, ...given.interpolation };
    const set = Object.entries(given).filter(([, value]) => value !== undefined);
    if (process.env.NODE_ENV !== 'production') checkOptions({ ...given, ...interpolation });
    Object.assign(options, Object.fromEntries(set), { interpolation });
    const ns = (options.ns = listOf(options.ns));
    hasDefaultNS ||= given.defaultNS !== undefined;
    if (!hasDefaultNS && ns[0] && !ns.includes('translation')) options.defaultNS = ns[0];
    if (typeof options.fallbackLng === 'string') options.fallbackLng = [options.fallbackLng];
    context.hasOwnSeparators ||= !parent && !!(given.keySeparator || given.nsSeparator);
  }

  /** Runs `work`, and tells a callback and a promise what failed. Without loads, the callback is called at once. */
  function settle(
    callback: Callback | undefined,
    work: (errors: unknown[]) => Waiting,
  ): Promise<TFunction> {
    const errors: unknown[] = [];
    const waiting = after(work(errors), () => callback?.(errors[0] && errors, i18n.t));
    return Promise.resolve(waiting).then(() => i18n.t);
  }

  /** Loads every namespace in some languages, in those to preload, and in what they fall back to. */
  function load(codes: (string | undefined)[], errors: unknown[]): Waiting {
    return waitForAll(
      [...listOf(options.preload), ...codes].map((code) =>
        loader.load(utils.toResolveHierarchy(code), listOf(options.ns), errors),
      ),
    );
  }

  function setLanguage(lng: string): void {
    const hasText = (code: string): unknown =>
      context.compiled?.hasText(code) ||
      Object.values(store.getDataByLanguage(code) ?? {}).some(
        (texts) => Object.keys(texts ?? {})[0],
      );
    i18n.language = lng;
    i18n.languages = utils.toResolveHierarchy(lng);
    i18n.resolvedLanguage = lng === 'cimode' ? undefined : i18n.languages.find(hasText);
  }

  function detect(then: (codes: unknown) => Waiting): Waiting {
    const detector = modules.get('languageDetector');
    if (!detector?.async) return then(detector?.detect());
    return new Promise((resolve) =>
      detector.detect.length ? detector.detect(resolve) : resolve(detector.detect()),
    ).then(then);
  }

  function change(asked: string | undefined, errors: unknown[]): Waiting {
    const thisChange: typeof lastChange = (lastChange = {});
    i18n.isLanguageChangingTo = asked;
    i18n.emit('languageChanging', asked);

    function switchTo(codes: unknown): Waiting {
      const lng = utils.getBestMatchFromCodes(listOf(codes as string[]));
      if (lng && !i18n.language) setLanguage(lng);
      if (lng) modules.get('languageDetector')?.cacheUserLanguage?.(lng);
      return after(load([lng], errors), () => {
        if (thisChange !== lastChange) return;
        i18n.isLanguageChangingTo = undefined;
        if (!lng) return;
        setLanguage(lng);
        i18n.emit('languageChanged', lng);
      });
    }
    return (thisChange.waiting = asked ? switchTo(asked) : detect(switchTo));
  }

  function loadMore(
    option: 'ns' | 'preload',
    names: string | readonly string[],
    callback?: Callback,
  ): Promise<unknown> {
    options[option] = [...new Set([...listOf(options[option]), ...listOf(names)])];
    // A compiled catalog holds its fallbacks, so none is loaded before the language is known.
    return settle(callback, (errors) =>
      after(context.compiled && !i18n.language ? started : undefined, () =>
        load([i18n.language, ...listOf(i18n.isLanguageChangingTo)], errors),
      ),
    );
  }

  function init(given: InitOptions | Callback = {}, callback?: Callback): Promise<TFunction> {
    if (typeof given === 'function') return init({}, given);
    configure(given);
    const { resources, partialBundledLanguages, initAsync = options.initImmediate } = options;
    if (!parent) store.data = { ...store.data, ...resources };
    if (Object.keys(resources ?? {})[0] && !partialBundledLanguages) context.compiled = undefined;
    checkCatalogOptions(options, context.compiled);
    i18n.isInitializing = true;

    for (const [plugin, type] of plugins) {
      const isService = type === 'languageDetector' || type === 'formatter';
      if (isService) (services as Tree)[type] = plugin;
      const own =
        type === 'backend' ? options.backend : type === 'formatter' ? options : options.detection;
      plugin.init?.(...(isService || type === 'backend' ? [services, own, options] : [i18n]));
    }

    // A compiled catalog of the wrong language is all waste, so a first render gets its turn to choose one.
    const putOff = (): Waiting => (context.compiled ? nextTask().then(nextTask) : nextTask());
    // The app may have chosen a language while the start was put off.
    const start = (errors: unknown[]): Waiting =>
      after(
        lastChange && !i18n.isInitialized ? lastChange.waiting : change(options.lng, errors),
        () => {
          i18n.isInitializing = false;
          i18n.isInitialized = true;
          i18n.emit('initialized', options);
        },
      );
    const isAtOnce =
      resources || initAsync === false || parent || (context.compiled && !modules.has('backend'));
    return settle(
      callback,
      (errors) => (started = after(isAtOnce ? undefined : putOff(), () => start(errors))),
    );
  }

  Object.assign(i18n, store, createTranslateMethods(context), {
    store,
    services,
    init,
    keyFromSelector,
    use(given) {
      const type = (given as Module | undefined)?.type;
      if (!type) throw new Error('i18next.use() was given no plug-in');
      const plugin = (
        typeof given === 'function' ? new (given as new () => object)() : given
      ) as Module;
      if (type === 'logger' || (type === 'i18nFormat' && (setup.compiled || !plugin.parse)))
        nameUnsupported(`this ${type} plug-in`);
      else modules.set(type === 'postProcessor' ? `${type} ${plugin.name}` : type, plugin);
      plugins.set(plugin, type);
      return i18n;
    },
    changeLanguage: (lng, callback) => settle(callback, (errors) => change(lng, errors)),
    format: (...args) =>
      (options.interpolation!.format ? options.interpolation! : services.formatter).format!(
        ...args,
      ),
    dir: (lng = i18n.resolvedLanguage ?? i18n.language) => directionOf(lng),
    setDefaultNamespace: (ns) => void (options.defaultNS = ns),
    hasLoadedNamespace: (ns, { lng } = {}) =>
      !!((i18n.isInitialized || i18n.initializedStoreOnce) && i18n.languages) &&
      loader.hasLoaded(lng ? utils.toResolveHierarchy(lng) : i18n.languages, ns),
    loadNamespaces: (ns, callback) => loadMore('ns', ns, callback),
    loadLanguages: (lngs, callback) => loadMore('preload', lngs, callback),
    loadResources: (callback) => loadMore('ns', [], callback),
    reloadResources: (lngs, ns, callback) =>
      settle(callback, (errors) =>
        loader.load(listOf(lngs ?? i18n.languages), listOf(ns ?? options.ns), errors, true),
      ),
    createInstance: (given, callback) => createI18next(setup, given, callback),
    cloneInstance(given, callback) {
      const clone = createI18next(
        setup,
        { ...options, lng: i18n.language, isClone: true },
        undefined,
        { context, loader },
      );
      void clone.init(given, callback);
      return clone;
    },
  } satisfies Partial<i18n> & { store: unknown });

  withEvents(i18n);
  configure(first);
  if (onReady) void init({}, onReady);
  return i18n;
}
