/** The dev server's module graphs and connections, which Vite 5 has once and later versions once an environment. */
import type { ViteDevServer } from 'vite';

/** Vite's mark of a virtual module. */
const marked = (id: string): string => `\0${id}`;

interface Graph<Node> {
  getModuleById: (id: string) => Node | undefined;
  invalidateModule: (node: Node) => void;
}

/** Tells whether the graph had any of them. */
function invalidateIn<Node>(graph: Graph<Node>, ids: string[]): boolean {
  const nodes = ids.flatMap((id) => graph.getModuleById(marked(id)) ?? []);
  for (const node of nodes) graph.invalidateModule(node);
  return nodes.length > 0;
}

type Channel = Pick<ViteDevServer['environments']['client']['hot'], 'on' | 'send'>;

export const pagesOf = (server: ViteDevServer): Channel =>
  server.environments?.client.hot ?? server.ws;

/** Has these modules loaded anew, wherever they are next asked for. */
export function invalidate(server: ViteDevServer, ids: string[], reloadsPages: boolean): void {
  if (!server.environments) {
    invalidateIn(server.moduleGraph, ids);
    if (reloadsPages) server.ws.send({ type: 'full-reload' });
    return;
  }
  for (const { moduleGraph, hot, config } of Object.values(server.environments)) {
    const wasLoaded = invalidateIn(moduleGraph, ids);
    // A server has no state to keep, so its module runner starts over.
    if (config.consumer === 'server' ? wasLoaded : reloadsPages) hot.send({ type: 'full-reload' });
  }
}
