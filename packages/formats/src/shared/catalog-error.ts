import { LoquoError } from '@loquo/core';

/** A file that cannot be read at all. */
export class CatalogError extends LoquoError {
  /** The message without its place. */
  readonly problem: string;
  readonly file: string;
  readonly line: number | undefined;

  constructor(
    problem: string,
    file: string,
    line?: number,
    code: 'syntax' | 'limit' | 'config' = 'syntax',
  ) {
    super(code, `${file}${line === undefined ? '' : `:${line}`}: ${problem}`);
    this.problem = problem;
    this.file = file;
    this.line = line;
  }
}
