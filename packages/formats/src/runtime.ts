/** The formats' part of `loquo/runtime`. Users keep generated modules, so no name here may go. */
export { crc32Plugin } from './crc32/plugin.ts';
export { factorioPlugin } from './factorio/plugin.ts';
export { gotextPlugin } from './gotext/plugin.ts';
export { goyaiPlugin } from './goyai/plugin.ts';
export { i18n4vPlugin } from './i18n4v/plugin.ts';
export { i18nextKeysPlugin } from './i18next/keys-plugin.ts';
export { i18nextPlugin } from './i18next/plugin.ts';
export { inlangPlugin } from './inlang/plugin.ts';
export { poPlugin } from './po/plugin.ts';
export { polyglotPlugin } from './polyglot/plugin.ts';
export { printfPlugin } from './shared/printf/plugin.ts';
export { webextensionPlugin } from './webextension/plugin.ts';
