import { cached } from '@loquo/core';
import * as React from 'react';
import { keyFromSelector } from '../i18next/resolve.ts';
import { isObject, listOf } from '../i18next/shared.ts';
import type { i18n, Key, TFunction } from '../i18next/types.ts';
import {
  I18nContext,
  optionsOf,
  shared,
  warnOfNoInstance,
  type Namespaces,
  type ReactOptions,
} from './settings.ts';
import { NO_INSTANCE, viewOf } from './view.ts';

/** The options of `useTranslation`. */
export interface UseTranslationOptions extends Pick<
  ReactOptions,
  'bindI18n' | 'bindI18nStore' | 'nsMode' | 'useSuspense'
> {
  i18n?: i18n;
  keyPrefix?: Key;
  lng?: string;
}

/** What `useTranslation` gives, to be taken apart as a list or as an object. */
export type UseTranslationResponse = [t: TFunction, i18n: i18n, ready: boolean] & {
  t: TFunction;
  i18n: i18n;
  ready: boolean;
};

/** Notes the namespaces that a render used, for a server to send along. */
type Reporting = i18n & {
  reportNamespaces?: { used: Set<string>; getUsedNamespaces: () => string[] };
};

const respond = (t: TFunction, i18n: i18n, ready: boolean): UseTranslationResponse =>
  Object.assign([t, i18n, ready] as [TFunction, i18n, boolean], { t, i18n, ready });

function showDefault(keys: unknown, options?: unknown): unknown {
  const text = isObject(options) ? options.defaultValue : options;
  const key = listOf(keys).at(-1);
  return typeof text === 'string' ? text : typeof key === 'function' ? '' : key;
}

const WITHOUT_INSTANCE = /* @__PURE__ */ respond(showDefault as TFunction, {} as i18n, false);

function isReady(
  instance: i18n,
  namespaces: string[],
  { lng, bindI18n }: UseTranslationOptions,
): boolean {
  if (!instance.isInitialized && !instance.initializedStoreOnce) return false;
  const awaited =
    bindI18n && bindI18n.includes('languageChanging') ? instance.isLanguageChangingTo : undefined;
  return (
    !instance.languages ||
    namespaces.every((ns) => instance.hasLoadedNamespace(ns, { lng: lng ?? awaited }))
  );
}

function load(instance: i18n, namespaces: string[], lng: string | undefined): Promise<void> {
  return new Promise((resolve) => {
    function settle(): void {
      instance.off?.('initialized', settle);
      if (instance.isInitialized) resolve();
      else instance.on('initialized', settle);
    }
    if (lng) {
      instance.options.ns = [...new Set([...listOf(instance.options.ns), ...namespaces])];
      void instance.loadLanguages(lng, settle);
    } else void instance.loadNamespaces(namespaces, settle);
  });
}

function report(instance: Reporting, namespaces: string[]): void {
  const used = new Set<string>();
  instance.reportNamespaces ??= { used, getUsedNamespaces: () => [...used] };
  for (const ns of namespaces) instance.reportNamespaces.used?.add(ns);
}

/** The `t` of one or more namespaces, which follows the language. It suspends while they load. */
export function useTranslation(
  ns?: Namespaces | null,
  given?: UseTranslationOptions,
): UseTranslationResponse {
  const context = React.useContext(I18nContext);
  const instance = given?.i18n ?? context?.i18n ?? shared.i18n ?? NO_INSTANCE;
  const options: UseTranslationOptions = Object.assign(optionsOf(instance), given);
  const { lng, nsMode, useSuspense } = options;
  const keyPrefix = options.keyPrefix && keyFromSelector(options.keyPrefix);
  const namespaces = listOf(
    ns || context?.defaultNS || instance.options?.defaultNS || 'translation',
  );
  const view = viewOf(instance, options);
  const snapshot = React.useSyncExternalStore(view.subscribe, view.get, view.get);
  let ready = isReady(instance, namespaces, options);
  const loading =
    !ready && useSuspense && instance !== NO_INSTANCE && load(instance, namespaces, lng);
  // A backend may answer at once, and `renderToString` cannot suspend.
  if (loading) ready = isReady(instance, namespaces, options);
  const id = JSON.stringify([namespaces, lng, keyPrefix, nsMode, ready]);

  const [, setLoaded] = React.useState<object>();
  React.useEffect(() => {
    if (!ready && instance !== NO_INSTANCE)
      void load(instance, namespaces, lng).then(() => setLoaded({}));
  }, [snapshot, id]);

  if (instance === NO_INSTANCE) {
    warnOfNoInstance();
    return WITHOUT_INSTANCE;
  }
  const result = cached(snapshot.results, id, () => {
    report(instance, namespaces);
    const fixed = nsMode === 'fallback' ? namespaces : namespaces[0];
    return respond(
      instance.getFixedT(lng ?? null, fixed, keyPrefix, { scopeNs: namespaces }),
      snapshot.i18n,
      ready,
    );
  });
  if (!ready && loading) throw loading;
  return result as UseTranslationResponse;
}
