const OTHER_LIBRARY =
  /['"]((react-|next-)?i18next|(react|use|next)-intl|@formatjs\/intl|@lingui\/\w+|node-polyglot|i18n-js|ra-i18n-\w+)['"]/;
const GENERATED_INSTANCE = /\bcreateI18n\b[^{}'"]*\}\s*from\s*['"]virtual:loquo['"]/;

/**
 * Whether plain imports of the app's catalogs are for another library, which needs the files as they
 * are. That is so in an app that is moving over: loquo's instance has its catalogs built in. Any other
 * app may pass such an import to loquo, by any way, and gets it compiled.
 */
export function sharesCatalogs(sourceTexts: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => sourceTexts.some((text) => pattern.test(text));
  return has(GENERATED_INSTANCE) && has(OTHER_LIBRARY);
}
