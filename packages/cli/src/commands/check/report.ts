/** The result of `check`, for people. */
import { relative } from 'node:path';
import type { Diagnostic } from '@loquo/catalogs';
import { counted, printable, type Coverage, type Overview } from '@loquo/compiler';
import { formatFinding, isError } from '../../frame/findings.ts';
import type { Terminal } from '../../frame/terminal.ts';

const BAR_WIDTH = 24;
/** A half-translated language would otherwise bury the errors under thousands of lines. */
const SHOWN_OF_A_KIND = 10;

export function printOverview(
  { pack, paths, formats, defaultLocale, files, skipped, keyPrefixes }: Overview,
  showsAll: boolean,
  { print, paint }: Terminal,
): void {
  const [folder = ''] = paths;
  const shorten = (path: string): string => (paths.length === 1 && relative(folder, path)) || path;
  function list(items: readonly string[]): string {
    const shown = showsAll ? items : items.slice(0, SHOWN_OF_A_KIND);
    const rest = items.length - shown.length;
    return shown.join(', ') + (rest ? ` and ${rest.toLocaleString('en')} more` : '');
  }
  const printRow = (label: string, text: string): void =>
    print(`  ${paint('dim', label.padEnd(15))} ${printable(text)}`);

  const owner = pack === undefined ? '' : `, for the pack ${pack}`;
  print(
    paint(
      'bold',
      printable(`Read ${counted(files.length, 'file')} in ${paths.join(', ')}${owner}`),
    ),
  );
  printRow('format', formats.join(', '));
  printRow('default locale', defaultLocale);
  printRow('files', list(files.map(shorten)));
  if (keyPrefixes.length)
    printRow('keys start with', list(keyPrefixes.map((prefix) => `"${prefix}"`)));
  for (const reason of new Set(skipped.map((file) => file.reason))) {
    const names = skipped.filter((file) => file.reason === reason).map(({ path }) => shorten(path));
    printRow('skipped', `${list(names)} (${reason})`);
  }
  print();
}

export function printFindings(
  findings: readonly Diagnostic[],
  showsAll: boolean,
  { print, paint }: Terminal,
): void {
  const byFile = new Map<string, Diagnostic[]>();
  for (const finding of findings) {
    if (!byFile.has(finding.file)) byFile.set(finding.file, []);
    byFile.get(finding.file)!.push(finding);
  }
  for (const [file, own] of byFile) {
    const counts = new Map<string, number>();
    for (const finding of own) {
      const { code } = finding;
      const isCapped =
        !showsAll && (!isError(finding) || code === 'missing-key' || code === 'empty-translation');
      if (isCapped) counts.set(code, (counts.get(code) ?? 0) + 1);
      if (!isCapped || counts.get(code)! <= SHOWN_OF_A_KIND) print(formatFinding(finding, paint));
    }
    for (const [code, count] of counts) {
      const more = (count - SHOWN_OF_A_KIND).toLocaleString('en');
      if (count > SHOWN_OF_A_KIND)
        print(paint('dim', `${printable(file)}: and ${more} more (${code}); --all lists them`));
    }
  }
  if (findings.length) print();
}

export function printCoverage(rows: readonly Coverage[], { print, paint }: Terminal): void {
  if (rows[0]?.pack !== undefined) print(paint('bold', `Pack ${printable(rows[0].pack)}`));
  const width = Math.max(...rows.map(({ locale }) => locale.length));
  for (const { locale, translated, total } of rows) {
    const share = total ? translated / total : 1;
    // Rounded down, so that only a whole language looks whole.
    const filled = Math.floor(share * BAR_WIDTH);
    const bar =
      paint(share < 1 ? 'yellow' : 'green', '█'.repeat(filled)) +
      paint('dim', '░'.repeat(BAR_WIDTH - filled));
    const percent = String(total ? Math.floor((100 * translated) / total) : 100).padStart(3);
    print(`${locale.padEnd(width)}  ${bar} ${percent}%  ${translated}/${total}`);
  }
  print();
}

export function printSummary(errors: number, warnings: number, { print, paint }: Terminal): void {
  const summary = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  print(paint(errors ? 'red' : warnings ? 'yellow' : 'green', summary));
}
