/**
 * i18next picks among sibling keys at each call: `key_male_one`, `key_male`, `key_one`, `key`. Here
 * that search is run ahead of time for every kind of call, and becomes one message of choices.
 */
import { CHOICE, type Case, type Message } from '@loquo/core';
import { giveWay } from '../shared/give-way.ts';
import { PLURAL_CATEGORIES, pluralFactsOf } from '../shared/plural-rules.ts';

/** Version 3's `_plural`, among its numbered forms. */
export const PLURAL = -2;

/** The plurals of version 3, which a reader in a browser can do without. */
export interface Version3 {
  hasNumberedForms: (locale: string) => boolean;
  /** `find` gives the text of a form, or else the bare one. A count whose form has neither falls back. */
  compose: (
    find: (form: number) => Message | undefined,
    bare: Message | undefined,
    locale: string,
  ) => Message | undefined;
}

/** The texts of a key under one context, by category. */
export interface Forms {
  bare?: Message;
  cardinal: Map<string, Message>;
  ordinal: Map<string, Message>;
  /** Those of version 3, by number. */
  numbered: Map<number, Message>;
  version3: Version3 | undefined;
}

type Layers = readonly Forms[];

function firstOf(layers: Layers, pick: (forms: Forms) => Message | undefined): Message | undefined {
  return layers.map(pick).find((message) => message !== undefined);
}

function composePlural(
  layers: Layers,
  locale: string,
  type: Intl.PluralRuleType,
): Message | undefined {
  const formOf = ({ cardinal, ordinal, numbered }: Forms, category: string): Message | undefined =>
    (type === 'ordinal' ? ordinal.get(category) : undefined) ??
    cardinal.get(category) ??
    (category === 'other' ? numbered.get(PLURAL) : undefined);
  const find = (category: string): Message | undefined =>
    firstOf(layers, (forms) => formOf(forms, category) ?? forms.bare);
  const bare = firstOf(layers, (forms) => forms.bare);
  const other = find('other');
  const needed = pluralFactsOf(locale, type)?.categories ?? PLURAL_CATEGORIES;
  const cases: Case[] = [];

  // `_zero` serves the number 0 in every language.
  const categoryOfZero = pluralFactsOf(locale, type)?.select(0) ?? 'other';
  const zero = firstOf(
    layers,
    (forms) => formOf(forms, 'zero') ?? formOf(forms, categoryOfZero) ?? forms.bare,
  );
  if (type === 'cardinal' && zero !== undefined && zero !== find(categoryOfZero))
    cases.push([0, zero]);
  for (const category of PLURAL_CATEGORIES.slice(0, -1)) {
    const message = find(category);
    // A form that the language never uses is kept, for validation to see.
    const isOwn = category !== 'zero' && layers[0]![type].has(category);
    if (message !== undefined && (needed.includes(category) || isOwn))
      cases.push([category, message]);
  }
  if (other !== undefined) cases.push([true, other]);
  if (cases.every(([, message]) => message === bare)) return bare;
  if (bare !== undefined) cases.unshift([null, bare]);
  return [[CHOICE, 'count', cases, type]];
}

/** The message for one context. `layers` are its forms, then those without a context. */
export function composeForms(layers: Layers, locale: string): Message | undefined {
  if (layers.every((forms) => !forms.cardinal.size && !forms.ordinal.size)) {
    const bare = firstOf(layers, (forms) => forms.bare);
    if (layers.every((forms) => !forms.numbered.size)) return bare;
    const find = (form: number): Message | undefined =>
      firstOf(layers, (forms) => forms.numbered.get(form) ?? forms.bare);
    return layers[0]!.version3!.compose(find, bare, locale);
  }
  const isOrdinalOnly = (category: string): boolean =>
    pluralFactsOf(locale)?.categories.includes(category) === false &&
    Boolean(pluralFactsOf(locale, 'ordinal')?.categories.includes(category));
  // Older catalogs spell ordinals without `_ordinal`, as in English `place_two`.
  const hasOrdinal = layers.some(
    (forms) => forms.ordinal.size || [...forms.cardinal.keys()].some(isOrdinalOnly),
  );
  const cardinal = composePlural(layers, locale, 'cardinal');
  const ordinal = hasOrdinal ? composePlural(layers, locale, 'ordinal') : undefined;
  if (ordinal === undefined || cardinal === undefined) return cardinal ?? ordinal;
  return [
    [
      CHOICE,
      'ordinal',
      [
        [null, cardinal],
        ['true', ordinal],
        [true, cardinal],
      ],
    ],
  ];
}

export function composeContexts(
  contexts: ReadonlyMap<string, Forms>,
  plain: Forms,
  otherwise: Message | undefined,
  locale: string,
): Message | undefined {
  const cases: Case[] = [];
  for (const [context, forms] of contexts) {
    const message = composeForms([forms, plain], locale);
    if (message !== undefined) cases.push([context, message]);
  }
  if (!cases.length) return otherwise;
  cases.unshift([null, otherwise ?? giveWay('context')]);
  if (otherwise !== undefined) cases.push([true, otherwise]);
  return [[CHOICE, 'context', cases]];
}
