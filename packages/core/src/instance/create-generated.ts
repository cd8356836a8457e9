import { withRelatives, type Relatives } from '../locale/relatives.ts';
import type { LocaleRules } from '../locale/rules.ts';
import { parseTag } from '../locale/tag.ts';
import { parsePlaceholders } from '../message/placeholders.ts';
import { createEngine } from './engine.ts';
import type { CatalogOptions, I18n, I18nOptions } from './i18n.ts';

/**
 * What a generated `createI18n` calls. The compiler has checked the catalogs and worked out their
 * fallback chains, so neither the checks nor the fallback rules ship. `relatives` are those that
 * lead to one of its locales.
 */
export function createGeneratedI18n(
  catalogs: CatalogOptions,
  options: Partial<I18nOptions> | undefined,
  { findLocale, findLineage }: LocaleRules,
  relatives: Relatives = {},
): I18n {
  const { messages, defaultLocale, baked } = catalogs;
  return createEngine(
    { ...options, ...catalogs },
    {
      layers: new Map(Object.entries(messages).map(([locale, layer]) => [locale, [layer]])),
      defaultLocale,
      // A locale that `add` made falls back to its parents and the default.
      findChain: (locale, supported) => [
        ...new Set([...findLineage(locale, supported), ...(baked?.[locale] ?? []), defaultLocale]),
      ],
      findLocale: (requested, supported) =>
        findLocale(withRelatives(requested, relatives, parseTag), supported),
      findLineage,
    },
    parsePlaceholders,
  );
}
