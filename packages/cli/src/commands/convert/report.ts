import { placeOf, type Conversion, type Diagnostic } from '@loquo/catalogs';
import { counted, printable } from '@loquo/compiler';
import type { Terminal } from '../../frame/terminal.ts';

/** What `--json` prints. */
export interface Report extends Pick<Conversion, 'listed' | 'changes'> {
  files: { path: string; messages: number; isChanged: boolean }[];
  /** What reading passed over, which the new files no longer show. */
  warnings: Diagnostic[];
  hints: string[];
}

const WIDTH = 100;

const showKey = (key: string): string =>
  printable(/^[^\s,"]+$/.test(key) ? key : JSON.stringify(key));

/** Joins keys into indented lines, and never breaks one. */
function wrap(keys: string[], indent: string): string[] {
  const lines: string[] = [];
  for (const key of keys.map(showKey)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last]!.length + key.length + 2 < WIDTH) lines[last] += `, ${key}`;
    else lines.push(indent + key);
  }
  return lines;
}

export function printReport(
  { files, listed, warnings, changes, hints }: Report,
  { print, paint }: Terminal,
): void {
  for (const { kind, message, cases } of changes) {
    print(`${paint('yellow', 'changed:')} ${message} ${paint('dim', `(${kind})`)}`);
    for (const { detail, keys } of cases) {
      if (detail !== undefined) print(`  ${paint('cyan', printable(detail))}`);
      for (const line of wrap(keys, detail === undefined ? '  ' : '    ')) print(line);
    }
    print();
  }

  for (const { severity, file, line, locale, key, message, code } of [...warnings, ...listed]) {
    const label =
      severity === 'error' ? paint('red', 'not converted:') : paint('yellow', 'warning:');
    const subject = key === undefined ? '' : `${showKey(key)}${locale ? ` [${locale}]` : ''}: `;
    print(
      `${printable(placeOf({ file, line }))}: ${label} ${subject}${printable(message)} ${paint('dim', `(${code})`)}`,
    );
  }
  if (warnings.length || listed.length) print();

  for (const { path, messages, isChanged } of files)
    print(`${printable(path)}: ${counted(messages, 'message')}${isChanged ? '' : ', unchanged'}`);
  const total = files.reduce((sum, { messages }) => sum + messages, 0);
  const rest = listed.length
    ? paint('red', `; ${listed.length.toLocaleString('en')} could not be`)
    : '';
  print(`Converted ${counted(total, 'message')}${rest}.`);
  for (const hint of hints) print(printable(hint));
}
