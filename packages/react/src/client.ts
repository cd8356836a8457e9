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
import type { Formatter, Handover, HandoverData, I18n } from '@loquo/core';
import * as React from 'react';
import type { ForwardRefExoticComponent, ReactElement, ReactNode, RefAttributes } from 'react';
import { host } from './host.ts';
import { createPackBoundary } from './pack-boundary.ts';
import type {
  I18nProviderProps,
  LocaleSwitcherProps,
  PackBoundaryProps,
  RelativeTimeProps,
} from './props.ts';

/** Holds the current locale for the components below it. Providers nest. */
export function I18nProvider(props: I18nProviderProps): ReactElement {
  return useProvider(host, props) as ReactElement;
}

/** The translator of the current locale: for all keys, those under a prefix, or a pack's. A lazy pack suspends. */
export const useT: UseT = /* @__PURE__ */ createUseT(host);

/** The current locale, and the means to switch it. */
export function useLocale(): LocaleControl {
  return useLocaleControl(host);
}

/** Formats numbers, dates and lists outside messages. */
export function useFormat(): Formatter<ReactElement> {
  return useFormatter(host, useT());
}

/** A `<time>` that says "5 minutes ago", and keeps itself current. */
export function RelativeTime(props: RelativeTimeProps): ReactElement {
  return useRelativeTime(host, useT(), props) as ReactElement;
}

const useShared = (): Scope => useScope(host);

/** A message whose tags and values may be elements. */
export const Trans: TransComponent<ReactNode, ReactElement> = /* @__PURE__ */ createTrans(
  host,
  useT,
  useShared,
);

/** A message that depends on a count, from a catalog or from inline forms. */
export const Plural: PluralComponent<ReactNode, ReactElement> = /* @__PURE__ */ createPlural(
  host,
  useT,
  useShared,
);

/** An unstyled `<select>` of the languages, each by its own name. */
export const LocaleSwitcher: ForwardRefExoticComponent<
  LocaleSwitcherProps & RefAttributes<HTMLSelectElement>
> = /* @__PURE__ */ React.forwardRef(function LocaleSwitcher(props, ref) {
  // A server and a browser may know different names for a language.
  return useSwitcher(host, { ...props, ref } as SelectProps, {
    suppressHydrationWarning: true,
  }) as ReactNode;
});

/** Shows `fallback` until a pack has loaded. */
export const PackBoundary: (props: PackBoundaryProps) => ReactElement =
  /* @__PURE__ */ createPackBoundary(useT);

/** Takes in what the server handed over, from the page's scripts or from `data`. Call it once, before hydrating. */
export function readHandover(i18n: I18n, data?: HandoverData): Handover {
  return receiveHandover(host, i18n, data);
}
