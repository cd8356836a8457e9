import { TAG, VALUE, type ChoiceNode, type Condition, type Message } from '@loquo/core';
import { pluralFactsOf, type CatalogEntry, type PluralFacts } from '@loquo/formats';
import { ownOutline, type Survey } from './survey.ts';

function covers(condition: Condition, count: number): boolean {
  if (!Array.isArray(condition)) return condition === count;
  return count >= (condition[0] ?? -Infinity) && count <= (condition[1] ?? Infinity);
}

/** The categories that everyday counts reach and no case serves. French `many`, for millions, is none. */
function missingCategories(
  [, , cases, , offset = 0]: ChoiceNode,
  { categories, integers }: PluralFacts,
): string[] {
  const conditions = cases.map(([condition]) => condition);
  const hasOther = conditions.includes(true) || conditions.includes('other');
  const missing = categories.filter(
    (category) =>
      !conditions.includes(category) &&
      !(category === 'other' && hasOther) &&
      integers
        .get(category)
        ?.some((count) => !conditions.some((condition) => covers(condition, count + offset))),
  );
  // Where `other` is only for fractions, as in Russian, translators write `many` in its place.
  const isManyInOther = hasOther && !integers.has('other') && missing.join() === 'many';
  return isManyInOther ? [] : missing;
}

/** A plural of only `other` says that the text is the same for every count. */
function isInvariant([, , cases]: ChoiceNode): boolean {
  return cases.every(([condition]) => condition === true);
}

function isWordless(message: Message): boolean {
  if (typeof message === 'string') return !/\p{L}/u.test(message);
  return message.every((node) =>
    typeof node === 'string'
      ? isWordless(node)
      : node[0] === VALUE || (node[0] === TAG && isWordless(node[2] ?? '')),
  );
}

/** `=0 {No} other {#}` has no word to inflect. */
function hasNoWords([, , cases]: ChoiceNode): boolean {
  return cases.every(
    ([condition, message]) =>
      typeof condition === 'number' || (condition === true && isWordless(message)),
  );
}

const listOf = (names: Iterable<string>): string =>
  [...names].map((name) => `"${name}"`).join(', ');

export function checkPlurals(
  entry: CatalogEntry,
  choices: ChoiceNode[],
  { source, report }: Survey,
): void {
  const missing = new Set<string>();
  const unused = new Set<string>();
  // Older i18next catalogs share their forms between cardinals and ordinals.
  const sharesForms = choices.some(([, subject]) => subject === 'ordinal');
  let isSourceInvariant: boolean | undefined;
  for (const choice of choices) {
    const facts = choice[3] && pluralFactsOf(entry.locale, choice[3]);
    if (!facts) continue;
    const otherFacts = sharesForms ? pluralFactsOf(entry.locale, 'ordinal') : facts;
    for (const [condition] of choice[2]) {
      if (
        typeof condition === 'string' &&
        ![facts, otherFacts].some((some) => some?.categories.includes(condition))
      )
        unused.add(condition);
    }
    if (hasNoWords(choice)) continue;
    if (isInvariant(choice)) {
      isSourceInvariant ??= ownOutline(source.get(entry.key) ?? entry).choices.every(
        (other) => !other[3] || isInvariant(other),
      );
      if (isSourceInvariant) continue;
    }
    for (const category of missingCategories(choice, facts)) missing.add(category);
  }
  if (missing.size)
    report(
      entry,
      'warning',
      'missing-category',
      `The plural lacks ${listOf(missing)}, which ${entry.locale} needs`,
    );
  if (unused.size)
    report(
      entry,
      'warning',
      'unused-category',
      `The plural has ${listOf(unused)}, which ${entry.locale} never uses`,
    );
}
