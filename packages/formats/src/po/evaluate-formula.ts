/** A `Plural-Forms` expression as data: a number, "n", or a list of an operator and its operands. */
export type Formula = number | string | Formula[];

type Operation = (a: number, b: number, c: number) => number | boolean;

const OPERATIONS: Record<string, Operation> = {
  '?': (a, b, c) => (a ? b : c),
  '||': (a, b) => Boolean(a || b),
  '&&': (a, b) => Boolean(a && b),
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  // gettext's numbers are unsigned, so they wrap around.
  '-': (a, b) => (a < b ? 2 ** 64 : 0) + a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '!': (a) => !a,
};

export function evaluateFormula(formula: Formula, n: number): number {
  if (!Array.isArray(formula)) return typeof formula === 'number' ? formula : n;
  const [operator, ...operands] = formula;
  const [a = 0, b = 0, c = 0] = operands.map((operand) => evaluateFormula(operand, n));
  return Number(OPERATIONS[operator as string]!(a, b, c));
}
