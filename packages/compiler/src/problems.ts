import type { Diagnostic } from '@loquo/catalogs';
import type { CatalogSet } from './catalog-set.ts';
import { printable } from './words.ts';

/** `file:line: key: what is wrong`. */
export function describeDiagnostic({ file, line, key, message }: Diagnostic): string {
  return printable(`${file}:${line}: ${key === undefined ? '' : `${key}: `}${message}`);
}

/** The warnings that mean a wrong setting, by which keys or locales are not what the code expects. */
export function setupWarningsOf({ diagnostics }: CatalogSet): string[] {
  const codes = ['assumed-format', 'unknown-namespace', 'unknown-locale'];
  return diagnostics.filter(({ code }) => codes.includes(code)).map(describeDiagnostic);
}
