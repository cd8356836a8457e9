import {
  createPlural,
  createTrans,
  createUseT,
  receiveHandover,
  useFormatter,
  useLocaleControl,
  useProvider,
  useRelativeTime,
  useScope,
  useSwitcher,
  type LocaleControl,
  type PluralComponent,
  type Scope,
  type SelectProps,
  type TransComponent,
  type UseT,
} from '@loquo/bindings';
import {
  inBrowser,
  isWaiting,
  type Formatter,
  type Handover,
  type HandoverData,
  type I18n,
} from '@loquo/core';
import { createElement, type ComponentChildren, type VNode } from 'preact';
import { host } from './host.ts';
import type {
  I18nProviderProps,
  LocaleSwitcherProps,
  PackBoundaryProps,
  RelativeTimeProps,
} from './props.ts';

function Provider(props: I18nProviderProps): ComponentChildren {
  return useProvider(host, props) as ComponentChildren;
}

/** Holds the current locale for the components below it. Providers nest. */
export function I18nProvider(props: I18nProviderProps): ComponentChildren {
  // renderToStringAsync waits for any component but the root, which this one often is.
  return createElement(Provider, props);
}

/** The translator of the current locale: for all keys, those under a prefix, or a pack's. A lazy pack's text is blank until it has loaded. */
export const useT: UseT = /* @__PURE__ */ createUseT(host);

/** The current locale, and the means to switch it. */
export function useLocale(): LocaleControl {
  return useLocaleControl(host);
}

/** Formats numbers, dates and lists outside messages. */
export function useFormat(): Formatter<VNode> {
  return useFormatter(host, useT());
}

/** A `<time>` that says "5 minutes ago", and keeps itself current. */
export function RelativeTime(props: RelativeTimeProps): ComponentChildren {
  return useRelativeTime(host, useT(), props) as ComponentChildren;
}

/** Preact may move a field when the words around it change, and unlike React it gives no focus back. */
function useShared(): Scope {
  const focused = inBrowser() ? (document.activeElement as HTMLElement | null) : null;
  host.useEffect(() => {
    if (focused !== document.body && document.activeElement === document.body)
      focused?.focus({ preventScroll: true });
  });
  return useScope(host);
}

/** A message whose tags and values may be elements. */
export const Trans: TransComponent<ComponentChildren, VNode> = /* @__PURE__ */ createTrans(
  host,
  useT,
  useShared,
);

/** A message that depends on a count, from a catalog or from inline forms. */
export const Plural: PluralComponent<ComponentChildren, VNode> = /* @__PURE__ */ createPlural(
  host,
  useT,
  useShared,
);

/** An unstyled `<select>` of the languages, each by its own name. */
export function LocaleSwitcher(props: LocaleSwitcherProps): ComponentChildren {
  return useSwitcher(host, props as SelectProps) as ComponentChildren;
}

/** Shows `fallback` until a pack has loaded. */
export function PackBoundary({ pack, fallback, children }: PackBoundaryProps): ComponentChildren {
  return isWaiting(useT(pack)) ? fallback : children;
}

/** Takes in what the server handed over, from the page's scripts or from `data`. Call it once, before hydrating. */
export function readHandover(i18n: I18n, data?: HandoverData): Handover {
  return receiveHandover(host, i18n, data);
}
