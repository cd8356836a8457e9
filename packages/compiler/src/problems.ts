/** What is wrong with the catalogs, in the form that overlays and build errors take. */
import { CatalogError, type Diagnostic } from '@loquo/catalogs';
import type { CatalogSet } from './catalog-set.ts';
import { printable } from './words.ts';

/** `file:line: key: what is wrong`. */
export function describeDiagnostic({ file, line, key, message }: Diagnostic): string {
  return printable(`${file}:${line}: ${key === undefined ? '' : `${key}: `}${message}`);
}

/** The warnings that mean a wrong setting, by which keys or locales are not what the code expects, or a broken default text. */
export function setupWarningsOf({ diagnostics }: CatalogSet): string[] {
  const codes = ['assumed-format', 'unknown-namespace', 'unknown-locale', 'default-text'];
  return diagnostics.filter(({ code }) => codes.includes(code)).map(describeDiagnostic);
}

export interface Problem {
  message: string;
  loc?: { file: string; line: number; column: number };
}

const MAX_LISTED = 20;

/** The broken messages, a line each. */
export function problemsOf(diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((diagnostic) => ({
      message: describeDiagnostic(diagnostic),
      loc: { file: diagnostic.file, line: diagnostic.line, column: 0 },
    }));
}

/** Why a set of catalogs could not be read at all. */
export function problemOf(error: unknown): Problem {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof CatalogError)) return { message };
  return { message, loc: { file: error.file, line: error.line ?? 1, column: 0 } };
}

/** One problem that lists them all, at the place of the first. */
export function summarise(problems: readonly Problem[]): Problem | undefined {
  const lines = problems.slice(0, MAX_LISTED).map(({ message }) => message);
  const rest = problems.length - lines.length;
  if (rest) lines.push(`…and ${rest} more, which \`loquo check\` lists.`);
  return problems[0] && { ...problems[0], message: lines.join('\n') };
}
