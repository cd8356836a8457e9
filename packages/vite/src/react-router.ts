/** React Router builds each route as an entry, and imports it by a URL from its manifest. */
import type { Plan } from '@loquo/compiler';
import type { RouteParts } from '@loquo/core';
import type { Rollup } from 'vite';

/** Outside the assets, since its name has no hash. */
export const ROUTES_FILE = 'loquo-routes.json';

export const isRouteModule = (id: string | null): boolean =>
  /\?(__react-router-build-client-route|route-chunk=)/.test(id ?? '');

/** Whether a chunk holds the router, whose only computed imports are those of routes. */
export const holdsRouter = ({ moduleIds }: Rollup.RenderedChunk): boolean =>
  moduleIds.some((id) => id.includes('/node_modules/react-router/'));

export function routePartsOf(bundle: Rollup.OutputBundle, { loads }: Plan): RouteParts {
  const routes: RouteParts = {};
  for (const chunk of Object.values(bundle)) {
    if (chunk.type === 'chunk' && isRouteModule(chunk.facadeModuleId))
      routes[chunk.fileName] = loads.get(chunk.preliminaryFileName)?.parts ?? [];
  }
  return routes;
}
