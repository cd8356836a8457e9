import { CatalogError, type Diagnostic } from '@loquo/formats';

/** Those without a line come first in their file. */
export function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) =>
    a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1,
  );
}

export function diagnosticOf({ problem, file, line }: CatalogError): Diagnostic {
  return { severity: 'error', code: 'unreadable-file', message: problem, file, line };
}

/** `file:line`, or the file alone. */
export function placeOf({ file, line }: Pick<Diagnostic, 'file' | 'line'>): string {
  return line === undefined ? file : `${file}:${line}`;
}
