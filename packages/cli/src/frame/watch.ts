import { basename, resolve } from 'node:path';
import { watch } from 'chokidar';
import { printError } from './print-error.ts';
import type { Terminal } from './terminal.ts';

/** An editor may save in several steps, and a checkout changes many files. */
const SETTLE_MS = 60;

export interface Job {
  /** The files and folders to watch, which a run may change. */
  paths: () => string[];
  /** Whether a file that was added, changed or removed calls for a run. */
  isAffectedBy: (file: string) => boolean;
  run: () => Promise<void>;
}

/** Runs a job now and after each change, until the process is ended. A run that fails is reported. */
export function keepRunning(job: Job, terminal: Terminal): Promise<never> {
  const watched = new Set(job.paths().map((path) => resolve(path)));
  const watcher = watch([...watched], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      Boolean(stats?.isDirectory()) &&
      !watched.has(resolve(path)) &&
      /^(\.|node_modules$)/.test(basename(path)),
  });

  return new Promise((_resolve, reject) => {
    let runs: Promise<void> = Promise.resolve();
    let timer: NodeJS.Timeout | undefined;

    async function run(): Promise<void> {
      await job.run().catch((error: unknown) => printError(error, terminal));
      for (const path of job.paths().map((each) => resolve(each))) {
        if (watched.has(path)) continue;
        watched.add(path);
        watcher.add(path);
        // What changed there before the watcher got to it is found by one more run.
        schedule();
      }
      terminal.print(terminal.paint('dim', 'Watching for changes…'));
    }

    function schedule(): void {
      clearTimeout(timer);
      timer = setTimeout(() => {
        runs = runs.then(run).catch((error: unknown) => watcher.close().then(() => reject(error)));
      }, SETTLE_MS);
    }

    watcher.once('ready', schedule);
    watcher.on('all', (_event, file) => job.isAffectedBy(resolve(file)) && schedule());
    watcher.on('error', (error) => terminal.warn(`Some changes may be missed: ${String(error)}`));
  });
}
