import { CommandError, printable, UsageError } from '@loquo/compiler';
import { LoquoError } from '@loquo/core';
import type { Terminal } from './terminal.ts';

/** Prints an error that the user can mend. Any other is loquo's own, and is thrown on. */
export function printError(error: unknown, { warn, paint }: Terminal): void {
  const isExpected =
    error instanceof UsageError ||
    error instanceof CommandError ||
    error instanceof LoquoError ||
    (error instanceof Error && 'syscall' in error);
  if (!isExpected) throw error;
  warn(`${paint('red', 'error:')} ${error.message.split('\n').map(printable).join('\n')}`);
}
