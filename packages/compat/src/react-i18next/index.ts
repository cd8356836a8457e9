export { nodesToString } from './children.ts';
export {
  initReactI18next,
  I18nextProvider,
  setI18n,
  type I18nextProviderProps,
} from './provider.ts';
export { getDefaults, getI18n, I18nContext, setDefaults, type ReactOptions } from './settings.ts';
export { Trans, TransWithoutContext, type TransProps } from './trans.ts';
export { useSSR } from './use-ssr.ts';
export {
  useTranslation,
  type UseTranslationOptions,
  type UseTranslationResponse,
} from './use-translation.ts';
export { Translation, withTranslation, type WithTranslation } from './with-translation.ts';
