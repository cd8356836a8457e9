import { findSpecialKey, type Plugin } from '@loquo/core';
import { fieldOf } from '../shared/field.ts';
import { evaluateFormula, type Formula } from './evaluate-formula.ts';
import { parseUnflagged } from './unflagged.ts';

/** gettext's own ways: a msgid that no file has is its own text, and plurals follow a formula. */
export const poPlugin: Plugin = {
  template: parseUnflagged,
  findCandidates: findSpecialKey,
  functions: {
    'po-integer': () => (value) => (typeof value === 'number' ? Math.trunc(value) + 0 : value),
    'po-field': (names) => (value) => (names as string[]).reduce(fieldOf, value),
    'po-plural': (formula) => (count) =>
      evaluateFormula(formula as Formula, Math.trunc(Math.abs(Number(count)))),
  },
};
