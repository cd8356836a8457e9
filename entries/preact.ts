export {
  I18nProvider,
  LocaleSwitcher,
  PackBoundary,
  Plural,
  readHandover,
  RelativeTime,
  Trans,
  useFormat,
  useLocale,
  useT,
} from '@loquo/preact';
export type {
  I18nProviderProps,
  LocaleSwitcherProps,
  PackBoundaryProps,
  PluralProps,
  RelativeTimeProps,
  TransProps,
} from '@loquo/preact';
export type { LocaleControl, SwitcherState } from '@loquo/bindings';
