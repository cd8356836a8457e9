import { placeOf, type Diagnostic } from '@loquo/catalogs';
import { printable } from '@loquo/compiler';
import type { Terminal } from './terminal.ts';

const MAX_KEY_LENGTH = 80;

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** `file:line: severity: key: what is wrong (code)`, which editors and CI logs turn into a link. */
export function formatFinding(finding: Diagnostic, paint: Terminal['paint']): string {
  const { severity, key, message, code } = finding;
  const shownKey = key && key.length > MAX_KEY_LENGTH ? `${key.slice(0, MAX_KEY_LENGTH)}…` : key;
  return [
    `${printable(placeOf(finding))}:`,
    paint(isError(finding) ? 'red' : 'yellow', `${severity}:`),
    ...(shownKey ? [`${paint('cyan', printable(shownKey))}:`] : []),
    printable(message),
    paint('dim', `(${code})`),
  ].join(' ');
}
