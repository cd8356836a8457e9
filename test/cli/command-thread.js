// The thread of `runCommand`. Each message is a command line for the built command.
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { workerData } from 'node:worker_threads';

const { bin, port, finished } = workerData;
let runs = 0;

port.on('message', async (args) => {
  const result = { status: 0, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    process[name].removeAllListeners('error').write = (text) => (result[name] += text);
  process.argv = [process.execPath, bin, ...args];
  try {
    // The query has the entry run again, while the modules that it imports stay loaded.
    await import(`${pathToFileURL(bin)}?${runs++}`);
    result.status = process.exitCode;
  } catch (error) {
    result.crash = inspect(error);
  }
  port.postMessage(result);
  Atomics.store(finished, 0, 1);
  Atomics.notify(finished, 0);
});
