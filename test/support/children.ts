import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Waits for the process to be gone, since it may still write to a folder that is removed next. */
export function stopAfterTest(child: ChildProcess) {
  onTestFinished(async () => {
    if (child.kill()) await once(child, 'exit');
  });
}
