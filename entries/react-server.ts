// `loquo/react` under the `react-server` condition. It has the names and the types of react.ts.
export {
  getHandover,
  getT,
  PackBoundary,
  Plural,
  setRequestLocale,
  Trans,
  useFormat,
  useT,
} from '@loquo/react/server';
export {
  I18nProvider,
  LocaleSwitcher,
  readHandover,
  RelativeTime,
  useHandover,
  useLocale,
} from './react.ts';
