import { nameOf, SETUPS, type Setup } from './setups.ts';

/** A figure of loquo's that may not pass its limit. */
export interface Budget {
  name: string;
  measured: number;
  limit: number;
  unit: string;
}

export interface Report {
  /** Each table's first row is its head. */
  tables: string[][][];
  budgets: Budget[];
}

/** Three significant digits, and whole numbers in full. */
export function figure(value: number): string {
  const digits =
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return value.toLocaleString('en', digits);
}

/** A row for each set-up, from columns whose cells are in the order of `SETUPS`. */
export function tableOfSetups(columns: Record<string, string[]>): string[][] {
  return [
    ['library', 'mode', ...Object.keys(columns)],
    ...SETUPS.map(({ library, mode }, index) => [
      library,
      mode,
      ...Object.values(columns).map((cells) => cells[index]!),
    ]),
  ];
}

/** A budget for each of loquo's modes. `figures` are in the order of `SETUPS`. */
export function budgetsOf(
  name: string,
  figures: number[],
  judge: (own: number, mode: Setup['mode']) => Omit<Budget, 'name'>,
): Budget[] {
  return SETUPS.flatMap(({ library, mode }, index) =>
    library === 'loquo' ? { name: `${name}, ${mode}`, ...judge(figures[index]!, mode) } : [],
  );
}

/** A budget for each stand-in, as a share of its original's figure in the same mode, or in its only one. */
export function standInBudgets(
  name: string,
  figures: number[],
  limitOf: (original: string) => number,
): Budget[] {
  return SETUPS.flatMap((setup, index) => {
    const originals = SETUPS.filter(({ library }) => library === setup.standsInFor);
    const original = originals.find(({ mode }) => mode === setup.mode) ?? originals[0];
    if (!original) return [];
    return {
      name: `${name}, ${nameOf(setup)}`,
      measured: figures[index]! / figures[SETUPS.indexOf(original)]!,
      limit: limitOf(original.library),
      unit: `× ${original.library}`,
    };
  });
}

/** The lowest of the peers' figures, in one mode or in either. */
export function bestPeer(figures: number[], onlyMode?: Setup['mode']): number {
  const counts = ({ library, mode }: Setup): boolean =>
    !library.startsWith('loquo') && mode === (onlyMode ?? mode);
  return Math.min(...figures.filter((_, index) => counts(SETUPS[index]!)));
}

export function tableOfBudgets(budgets: Budget[]): string[][] {
  return [
    ['budget', 'measured', 'limit', 'unit', 'verdict'],
    ...budgets.map(({ name, measured, limit, unit }) => [
      name,
      figure(measured),
      figure(limit),
      unit,
      measured <= limit ? 'met' : 'MISSED',
    ]),
  ];
}

export function toMarkdown(table: string[][]): string {
  const widths = table[0]!.map((_, column) => Math.max(3, ...table.map((r) => r[column]!.length)));
  return table
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}
