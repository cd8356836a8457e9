/** What the formats share on the way from a value in a file to an entry. */
import { LoquoError, MAX_MESSAGE_LENGTH, type Message } from '@loquo/core';
import { STRAY_BYTES, type DataFile } from '../contract/file.ts';
import type { CatalogEntry, Diagnostic, ReadContext } from '../contract/reading.ts';
import { CatalogError } from './catalog-error.ts';

/** Tells of a flaw that leaves the message usable. */
export type Warn = (problem: string) => void;

export type Place = Pick<Diagnostic, 'file' | 'line' | 'locale' | 'key'>;

/** Ends the compiling of one message. The other messages still load. */
export function fail(problem: string): never {
  throw new LoquoError('syntax', problem);
}

/** A piece of a message, short enough to quote in a diagnostic. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function reportSyntax(
  context: ReadContext,
  severity: Diagnostic['severity'],
  message: string,
  place: Place,
): void {
  context.report({ severity, code: 'syntax', message, ...place });
}

/** Runs `compile`, and turns its warnings and its failure into diagnostics. */
export function tryCompile<Result>(
  context: ReadContext,
  { file, line, locale, key, source }: Omit<CatalogEntry, 'message'>,
  compile: (warn: Warn) => Result,
): Result | undefined {
  const place = { file, line, locale, key };
  const warnings = new Set<string>();
  try {
    if (source.length > MAX_MESSAGE_LENGTH) {
      throw new LoquoError('limit', `The message is over ${MAX_MESSAGE_LENGTH} characters long`);
    }
    if (source.includes(STRAY_BYTES) || key.includes(STRAY_BYTES))
      fail('The message holds a zero byte, or bytes that are not UTF-8. Type it again');
    const result = compile((problem) => warnings.add(problem));
    for (const problem of warnings) reportSyntax(context, 'warning', problem, place);
    return result;
  } catch (error) {
    if (!(error instanceof LoquoError)) throw error;
    context.report({ severity: 'error', code: error.code, message: error.message, ...place });
    return undefined;
  }
}

export function addCompiled(
  context: ReadContext,
  entry: Omit<CatalogEntry, 'message'>,
  compile: (warn: Warn) => Message | undefined,
): void {
  context.addEntry({ ...entry, message: tryCompile(context, entry, compile) });
}

/** Makes the locale that a file's path names known, and returns it. */
export function addLocaleOf(file: DataFile, context: ReadContext): string {
  if (!file.locale) {
    throw new CatalogError('Its path names no locale', file.path, undefined, 'config');
  }
  context.addLocale(file.locale);
  return file.locale;
}

export function repeatedKey(
  name: string,
  firstLine: number,
  file: string,
  line: number,
): Diagnostic {
  const message = `${quote(name)} is also on line ${firstLine}; the later value counts`;
  return { severity: 'warning', code: 'duplicate-key', message, file, line };
}

/** The same message under a second key. */
export function aliasOf(entry: CatalogEntry, key: string): CatalogEntry {
  return { ...entry, key, path: undefined, isImplied: true, aliasOf: entry.key };
}
