/** The C expression in `Plural-Forms`, parsed to data. It is never run as code. */
import { fail, quote } from '../shared/compiling.ts';
import type { Formula } from './evaluate-formula.ts';

/** The longest real formulas have some 400 characters. The limit also bounds the recursion. */
const MAX_LENGTH = 1000;

/** From the loosest binding to the tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];

export function parseFormula(source: string): Formula {
  if (source.length > MAX_LENGTH) fail(`The plural formula is over ${MAX_LENGTH} characters long`);
  const tokens = source.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let at = 0;

  function unexpected(): never {
    const token = tokens[at];
    fail(`The plural formula ${token ? `has an unexpected ${quote(token)}` : 'ends too soon'}`);
  }

  function accept(token: string): boolean {
    const isNext = tokens[at] === token;
    if (isNext) at++;
    return isNext;
  }

  function parseOperand(): Formula {
    if (accept('n')) return 'n';
    if (accept('!')) return ['!', parseOperand()];
    if (accept('(')) {
      const inner = parseConditional();
      return accept(')') ? inner : unexpected();
    }
    return /^\d{1,15}$/.test(tokens[at] ?? '') ? Number(tokens[at++]) : unexpected();
  }

  function parseBinary(leastLevel: number): Formula {
    let left = parseOperand();
    for (;;) {
      const operator = tokens[at] ?? '';
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < leastLevel) return left;
      at++;
      left = [operator, left, parseBinary(level + 1)];
    }
  }

  function parseConditional(): Formula {
    const condition = parseBinary(0);
    if (!accept('?')) return condition;
    const then = parseConditional();
    return accept(':') ? ['?', condition, then, parseConditional()] : unexpected();
  }

  const formula = parseConditional();
  return at === tokens.length ? formula : unexpected();
}
