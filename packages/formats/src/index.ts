export { joinMessages } from './nodes.ts';
export type { Directive, PrintfFlavour } from './printf/directive.ts';
export { parsePrintf } from './printf/parse.ts';
export { printfPlugin } from './printf/plugin.ts';
export { crc32Plugin, parseCrc32 } from './crc32.ts';
export { localise, localisedMsg, type LocalisedString } from './factorio/localise.ts';
export { factorioPlugin, type FactorioCondition } from './factorio/plugin.ts';
export { gotextPlugin, withoutIndexes, withSpacesOf, type FractionPlural } from './gotext.ts';
export { goyaiPlugin } from './goyai.ts';
export { i18n4vPlugin, parseI18n4v } from './i18n4v.ts';
export { i18nextPlugin, type NestedValues } from './i18next.ts';
export { evaluateFormula, type Formula } from './po/formula.ts';
export { poPlugin } from './po/plugin.ts';
export { looksLikePrintf, parseNamed } from './po/text.ts';
export { outlineOf, type Outline, type ValueUse } from './outline.ts';
export {
  exportNameOf,
  pluginsCalledBy,
  pluginsInUse,
  providesFunction,
} from './runtime-plugins.ts';
