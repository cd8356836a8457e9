/** One of version 3's plural forms, and the counts that take it. The first that fits counts. */
export type PluralStep = [form: number, min?: number, max?: number, modulo?: number];

export function selectForm(steps: readonly PluralStep[], count: number): number {
  return steps.find(([, min = 0, max = Infinity, modulo = Infinity]) => {
    const rest = Math.abs(count) % modulo;
    return !(rest < min || rest > max);
  })![0];
}
