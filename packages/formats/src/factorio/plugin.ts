import type { FunctionBinder, Msg, Plugin } from '@loquo/core';

/** A number from `min` to `max`, or with `endsIn`, one whose last digits are. `true` is `rest`. */
export type FactorioCondition = true | { min: string; max: string; endsIn?: true };

function fits(condition: FactorioCondition, count: number): boolean {
  if (condition === true) return true;
  const { min, max, endsIn } = condition;
  const isWithin = (number: number): boolean => number >= Number(min) && number <= Number(max);
  if (!endsIn) return isWithin(count);
  const digits = Number.isInteger(count) ? String(Math.abs(count)) : '';
  return [min.length, max.length].some(
    (length) => digits.length >= length && isWithin(Number(digits.slice(-length))),
  );
}

/** Gives the index of the first case with a condition that fits, or -1. */
const bindPlural: FunctionBinder = (cases) => (value) =>
  (cases as FactorioCondition[][]).findIndex((conditions) =>
    conditions.some((condition) => fits(condition, Number(value))),
  );

/** The game or another mod may own the message. If neither is loaded, its name has to do. */
const bindReference: FunctionBinder =
  (section, { has, pack }) =>
  (name) => {
    const key = `${String(section)}.${String(name)}`;
    return has(key) ? ({ $msg: key, pack } satisfies Msg) : name;
  };

const DEFAULT_INPUTS: [macro: RegExp, text: string][] = [
  [/LEFT_CLICK/, 'Left-click'],
  [/RIGHT_CLICK/, 'Right-click'],
  [/SHIFT/, 'Shift'],
  [/CTRL/, 'Control'],
  [/MOVE/, 'WASD'],
];

/** Only the app knows the player's key bindings, so its function of the same name replaces this. */
const bindControl: FunctionBinder = (macro) => (control) =>
  control || DEFAULT_INPUTS.find(([pattern]) => pattern.test(String(macro)))?.[1];

/** `ends in` conditions, references to messages that a mod lacks, and control macros. */
export const factorioPlugin: Plugin = {
  functions: {
    'factorio-plural': bindPlural,
    'factorio-reference': bindReference,
    'factorio-control': bindControl,
  },
};
