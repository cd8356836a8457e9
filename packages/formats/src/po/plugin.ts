import { findSpecialKey, type Plugin } from '@loquo/core';
import { evaluateFormula, type Formula } from './evaluate-formula.ts';
import { parseUnflagged } from './unflagged.ts';

/** gettext's own ways: a msgid that no file has is its own text, and plurals follow a formula. */
export const poPlugin: Plugin = {
  template: parseUnflagged,
  findCandidates: findSpecialKey,
  functions: {
    'po-plural': (formula) => (count) =>
      evaluateFormula(formula as Formula, Math.trunc(Math.abs(Number(count)))),
  },
};
