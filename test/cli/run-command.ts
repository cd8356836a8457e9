/**
 * Most of a short command's time goes into starting Node and loading modules. So the built command
 * stays loaded in a thread, which a test waits for as it would for a process.
 */
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { afterAll } from 'vitest';

export const BIN = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const finished = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL('command-thread.js', import.meta.url), {
    env: { ...process.env, FORCE_COLOR: '', NO_COLOR: '' },
    execArgv: [],
    workerData: { bin: BIN, port: port2, finished },
    transferList: [port2],
  });
  return { worker, port: port1, finished };
}

let thread: ReturnType<typeof startThread> | undefined;
afterAll(async () => void (await thread?.worker.terminate()));

export function runCommand(folder: string, args: string[]) {
  const { worker, port, finished } = (thread ??= startThread());
  const home = process.cwd();
  process.chdir(folder);
  finished[0] = 0;
  port.postMessage(args);
  const outcome = Atomics.wait(finished, 0, 0, 120_000);
  process.chdir(home);
  if (outcome === 'timed-out') {
    thread = undefined;
    void worker.terminate();
    throw new Error(`loquo ${args.join(' ')} did not finish`);
  }
  const { crash, ...result } = receiveMessageOnPort(port)!.message;
  if (crash) throw new Error(`loquo ${args.join(' ')} crashed: ${crash}`);
  return result as { status: number; stdout: string; stderr: string };
}
