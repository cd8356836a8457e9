'use client';

export {
  getHandover,
  getT,
  I18nProvider,
  LocaleSwitcher,
  PackBoundary,
  Plural,
  readHandover,
  RelativeTime,
  setRequestLocale,
  Trans,
  useFormat,
  useHandover,
  useLocale,
  useT,
} from '@loquo/react';
export type {
  ClientHandover,
  I18nProviderProps,
  LocaleSwitcherProps,
  PackBoundaryProps,
  PluralProps,
  RelativeTimeProps,
  TransProps,
} from '@loquo/react';
export type { LocaleControl, SwitcherState } from '@loquo/bindings';
