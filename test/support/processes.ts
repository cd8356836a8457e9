/** Servers and watchers that a test starts. */
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';

export async function listen(host = 'localhost') {
  const server = createServer((_request, response) => response.writeHead(404).end());
  await once(server.listen(0, host), 'listening');
  return server;
}

export async function freePort(host: string) {
  const probe = await listen(host);
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Waits for its end, so that it writes nothing into a folder that is being removed. */
export async function stop(child: ChildProcess) {
  if (child.exitCode === null && child.signalCode === null && child.kill())
    await once(child, 'exit');
}
