import {
  findSpecialKey,
  memoize,
  own,
  VALUE,
  type FunctionBinder,
  type Message,
  type Plugin,
} from '@loquo/core';
import { joinMessages } from '../shared/nodes.ts';

/** Compiles `%{name}`, `%n` and `-%n`. Everything else is text. */
export function parseI18n4v(source: string): Message {
  return joinMessages(
    source.split(/(-?%n|%\{[^{}]+\})/).map((piece, index): Message => {
      if (index % 2 === 0) return piece;
      if (piece === '-%n') return [[VALUE, 'count', ['i18n4v-negate']]];
      return [[VALUE, piece === '%n' ? 'count' : piece.slice(2, -1)]];
    }),
  );
}

/** Gives the index of the first context whose every match the values meet, or -1. */
const bindContext: FunctionBinder = (contexts) => (_value, values) =>
  (contexts as [name: string, text: string][][]).findIndex((matches) =>
    matches.every(([name, text]) => {
      const value = own(values as Record<string, unknown>, name);
      return value !== undefined && String(value) === text;
    }),
  );

/** A key as its own template, `-%n`, and contexts that match on several values. */
export const i18n4vPlugin: Plugin = {
  template: /* @__PURE__ */ memoize(parseI18n4v),
  findCandidates: findSpecialKey,
  functions: {
    'i18n4v-negate': () => (count) => -(count as number),
    'i18n4v-context': bindContext,
  },
};
