// What generated modules import. Users keep those modules, so no name here may go.
export { standInForI18next, standInForI18nextWithHooks } from '@loquo/compat/i18next';
export {
  createGeneratedI18n,
  datePlugin,
  fileSizePlugin,
  languageRules,
  listPlugin,
  numberPlugin,
  regionRules,
  relativePlugin,
  textPlugin,
} from '@loquo/core';
export * from '@loquo/formats/runtime';
