import type { Support } from '../support.ts';
import { UNSUPPORTED_OPTIONS } from './unsupported.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const OPTION_ADVICE: Record<keyof typeof UNSUPPORTED_OPTIONS, string> = {
  cacheInBuiltFormats: 'Formatters are always shared, by their options.',
  cleanCode: 'A language code always gets its usual case, unless lowerCaseLng is set.',
  forkResourceStore: 'Use createInstance.',
  formatSeparator: 'Formats follow a comma.',
  ignoreJSONStructure: 'A key with dots finds nested and flat entries alike.',
  maxParallelReads: 'A backend is asked for all that is needed at once.',
  maxReplaces: 'Every placeholder is filled.',
  nestingOptionsSeparator: 'The options of $t() follow a comma.',
  postProcessPassResolved: 'Ask with returnDetails instead.',
  saveMissingPlurals: 'A missing key is saved once, without plural suffixes.',
  unescapeSuffix: 'Write {{- value}}.',
  updateMissing: 'Use loquo extract.',
};

const USE_LOQUO_TRANS = "Use loquo's own <Trans>, which reads ICU.";
const IMPORT_FROM_PACKAGE = 'Outside a Server Component, import it from "react-i18next".';
const USE_SSR_HOOK = 'Pass the resources to useSSR or to init.';

/** Of `i18next` and `react-i18next`. */
export const I18NEXT_SUPPORT: Support = {
  packages: ['i18next', 'react-i18next'],
  optionTakers: ['init', 'createInstance', 'cloneInstance'],
  supported: {
    export: words(`
      default changeLanguage createInstance dir exists getFixedT hasLoadedNamespace init keyFromSelector
      loadLanguages loadNamespaces loadResources reloadResources setDefaultNamespace t use
      I18nContext I18nextProvider Trans TransWithoutContext Translation getDefaults getI18n
      initReactI18next nodesToString setDefaults setI18n useSSR useTranslation withTranslation
    `),
    call: words(`
      addResource addResourceBundle addResources changeLanguage cloneInstance createInstance dir emit
      exists format getDataByLanguage getFixedT getResource getResourceBundle hasLoadedNamespace
      hasResourceBundle init loadLanguages loadNamespaces loadResources off on once reloadResources
      removeResourceBundle setDefaultNamespace t use
    `),
    option: words(`
      appendNamespaceToCIMode appendNamespaceToMissingKey contextSeparator debug defaultNS fallbackLng
      fallbackNS initAsync initImmediate joinArrays keySeparator lng load lowerCaseLng maxRetries
      missingInterpolationHandler missingKeyHandler missingKeyNoValueFallbackToKey
      nonExplicitSupportedLngs ns nsSeparator overloadTranslationOptionHandler parseMissingKeyHandler
      partialBundledLanguages pluralSeparator postProcess preload resources retryTimeout returnDetails
      returnEmptyString returnNull returnObjects returnedObjectHandler saveMissing saveMissingTo
      supportedLngs compatibilityJSON enableSelector interpolation
      alwaysFormat defaultVariables escape escapeValue format nestingPrefix nestingSuffix prefix
      skipOnVariables suffix unescapePrefix useRawValueToEscape
      bindI18n bindI18nStore defaultTransParent hashTransKey nsMode transDefaultProps transEmptyNodeValue
      transKeepBasicHtmlNodesFor transSupportBasicHtmlNodes transWrapTextNodes unescape useSuspense
    `),
  },
  unsupported: {
    export: {
      IcuTrans: USE_LOQUO_TRANS,
      IcuTransWithoutContext: USE_LOQUO_TRANS,
      composeInitialProps: USE_SSR_HOOK,
      getInitialProps: USE_SSR_HOOK,
      hydrate: 'Use addResourceBundle and changeLanguage.',
      isSafeLanguageCode: 'changeLanguage makes that check itself.',
      withSSR: USE_SSR_HOOK,
    },
    call: {
      hydrate: 'Use addResourceBundle and changeLanguage.',
      setResolvedLanguage: 'A switch sets resolvedLanguage.',
      toJSON: 'Pick the members that you need.',
    },
    option: OPTION_ADVICE,
  },
  unreplaced: {
    'react-i18next/icu.macro': USE_LOQUO_TRANS,
    'react-i18next/IcuTransWithoutContext': USE_LOQUO_TRANS,
    'react-i18next/initReactI18next': IMPORT_FROM_PACKAGE,
    'react-i18next/TransWithoutContext': IMPORT_FROM_PACKAGE,
  },
  onlyValues: UNSUPPORTED_OPTIONS,
};
