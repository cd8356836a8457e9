import {
  findSpecialKey,
  intlFunction,
  memoize,
  REFERENCE,
  type FunctionBinder,
  type Message,
  type Plugin,
} from '@loquo/core';
import { joinMessages } from '../shared/nodes.ts';
import { parsePrintf } from '../shared/printf/parse.ts';

/** `%.2[1]f` becomes `%.2f`, the way that a program mostly writes it. */
export function withoutIndexes(format: string): string {
  return format.replace(/%%|%[-+ #\d.*[\]]*/g, (directive) => directive.replace(/\[\d+\]/g, ''));
}

/** Catalogs hold a key without the whitespace at its ends, which is put back around the text. */
export function withSpacesOf(key: string, message: Message): Message {
  const lead = key.slice(0, key.length - key.trimStart().length);
  return joinMessages([lead, message, key.slice(key.trimEnd().length)]);
}

function keyAsFormat(key: string): Message {
  const trimmed = key.trim();
  return trimmed && trimmed !== key
    ? withSpacesOf(key, [[REFERENCE, trimmed]])
    : parsePrintf(key, 'go-localised');
}

/** How a plural on a number that may have decimals is decided. */
export type FractionPlural = {
  /** `<n`, `=n` and categories, in the order that they are tried. */
  selectors: string[];
  /** The decimals that the verb shows, if it fixes them. */
  decimals?: number;
};

/** Gives the first selector that fits the number as it is shown, so that "1.0" is not `one`. */
const bindPlural: FunctionBinder = (argument, context) => {
  const { selectors, decimals } = argument as FractionPlural;
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals ?? 20 };
  const categoryOf = intlFunction(context, 'PluralRules', options, context.locale);
  return (value) => {
    const count = Number(value);
    const category = categoryOf?.(count);
    const fits = (selector: string): boolean =>
      selector[0] === '<'
        ? count < Number(selector.slice(1))
        : selector === `=${count}` || selector === category;
    return selectors.find(fits) ?? 'other';
  };
};

/** A printf string as a key and as its own format. It needs the printf, number and text plug-ins. */
export const gotextPlugin: Plugin = {
  alias: withoutIndexes,
  template: /* @__PURE__ */ memoize(keyAsFormat),
  findCandidates: findSpecialKey,
  functions: { 'gotext-plural': bindPlural },
};
