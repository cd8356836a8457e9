import { memoize } from '@loquo/core';

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** What `Intl` knows of one language's cardinal or ordinal plurals. */
export interface PluralFacts {
  /** In CLDR's order. */
  categories: readonly string[];
  /** The integers up to 200 that each category serves. Those for fractions and millions have none. */
  integers: ReadonlyMap<string, readonly number[]>;
  select: (count: number) => string;
}

const findFacts = memoize((id: string): PluralFacts | undefined => {
  const [locale, type] = id.split(' ') as [string, Intl.PluralRuleType];
  // For a language that it lacks, `Intl` would answer with the rules of the system's.
  if (!Intl.PluralRules.supportedLocalesOf(locale).length) return undefined;
  const rules = new Intl.PluralRules(locale, { type });
  const known: string[] = rules.resolvedOptions().pluralCategories;
  const integers = new Map<string, number[]>();
  for (let count = 0; count <= 200; count++) {
    const category = rules.select(count);
    integers.set(category, [...(integers.get(category) ?? []), count]);
  }
  return {
    categories: PLURAL_CATEGORIES.filter((category) => known.includes(category)),
    integers,
    select: (count) => rules.select(count),
  };
});

export function pluralFactsOf(
  locale: string,
  type: Intl.PluralRuleType = 'cardinal',
): PluralFacts | undefined {
  return findFacts(`${locale} ${type}`);
}
