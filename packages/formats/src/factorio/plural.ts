import { CHOICE, VALUE, type Case, type Condition, type Message } from '@loquo/core';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import type { FactorioCondition } from './plugin.ts';

/** A plain choice repeats a case's text for each alternative, so a long list goes to the plug-in. */
const MAX_PLAIN_ALTERNATIVES = 8;

function parseConditions(list: string, warn: Warn): FactorioCondition[] {
  return list.split(',').flatMap((written): FactorioCondition[] => {
    if (written.trim() === 'rest') return [true];
    const [, endsIn, min, max = min] = /^(ends in )?(-?\d+)(?:-(\d+))?$/.exec(written.trim()) ?? [];
    if (min && max) return [endsIn ? { min, max, endsIn: true } : { min, max }];
    warn(`The condition ${quote(written)} never fits; Factorio knows N, A-B, "ends in" and "rest"`);
    return [];
  });
}

function plainCondition(condition: FactorioCondition): Condition {
  if (condition === true) return true;
  const [min, max] = [Number(condition.min), Number(condition.max)];
  return min === max ? min : [min, max];
}

/** Compiles the `conditions=text|…` between a plural's braces. */
export function parsePlural(
  name: string,
  body: string,
  parseText: (text: string) => Message,
  warn: Warn,
): Message {
  const branches = body.split('|').map((written) => {
    const equals = written.indexOf('=');
    if (equals < 0) fail(`The plural case ${quote(written)} lacks its "="`);
    return {
      conditions: parseConditions(written.slice(0, equals), warn),
      message: parseText(written.slice(equals + 1)),
    };
  });
  const isPlain = branches.every(
    ({ conditions }) =>
      conditions.length <= MAX_PLAIN_ALTERNATIVES &&
      conditions.every((condition) => condition === true || !condition.endsIn),
  );
  if (isPlain) {
    const cases = branches.flatMap(({ conditions, message }) =>
      conditions.map((condition): Case => [plainCondition(condition), message]),
    );
    return [[CHOICE, name, cases]];
  }
  const table = branches.map(({ conditions }) => conditions);
  const cases = branches.map(({ conditions, message }, index): Case => {
    return [conditions.includes(true) || index, message];
  });
  return [[CHOICE, [VALUE, name, ['factorio-plural', table]], cases]];
}
