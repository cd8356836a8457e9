/**
 * The digits of `%f`, `%e` and `%g`, for a finite number without its sign. `toFixed` cannot serve:
 * it rounds ties up where printf rounds them to even, and gives up at 1e21.
 */

/** `value × 10^scale`, rounded exactly, with ties to even. */
function scaleAndRound(value: number, scale: number): bigint {
  let denominator = 1n;
  // Doubling is exact, and ends at an integer.
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  let numerator = BigInt(value);
  if (scale < 0) denominator *= 10n ** BigInt(-scale);
  else numerator *= 10n ** BigInt(scale);
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

function placePoint(digits: bigint, decimals: number): string {
  const text = String(digits).padStart(decimals + 1, '0');
  return decimals ? `${text.slice(0, -decimals)}.${text.slice(-decimals)}` : text;
}

export function fixed(value: number, decimals: number): string {
  return placePoint(scaleAndRound(value, decimals), decimals);
}

/** The power of ten of the first digit, once the value is rounded to `decimals` more digits. */
function exponentOf(value: number, decimals: number): number {
  if (!value) return 0;
  let exponent = Math.floor(Math.log10(value)) - 1;
  while (String(scaleAndRound(value, decimals - exponent)).length > decimals + 1) exponent++;
  return exponent;
}

export function scientific(value: number, decimals: number): string {
  const exponent = exponentOf(value, decimals);
  const mantissa = placePoint(scaleAndRound(value, decimals - exponent), decimals);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `digits` significant digits, with an exponent where that is below -4 or reaches `threshold`. */
export function general(value: number, digits: number, threshold: number): string {
  const exponent = exponentOf(value, digits - 1);
  return exponent < -4 || exponent >= threshold
    ? scientific(value, digits - 1)
    : fixed(value, Math.max(digits - 1 - exponent, 0));
}

/** The fewest significant digits that tell the number from every other. */
export function shortestDigits(value: number): number {
  return value.toExponential().replace(/\.|e.*/g, '').length;
}
