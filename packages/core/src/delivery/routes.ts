/** React Router imports routes by their URL, so no script can know their parts. A file lists them. */
import type { PageText } from './page-text.ts';

/** By a route module's path in the build. */
export type RouteParts = Record<string, string[]>;

/** Gives the function that requests a route's code and text together, and resolves with the text. */
export function routeLoader(
  { need }: PageText,
  root: URL,
  file: string,
): (url: string) => Promise<unknown> {
  // Without the list, a route asks for its text as it runs, a round trip later.
  const listing = fetch(new URL(file, root), { cache: 'no-cache' })
    .then((response) => response.json() as Promise<RouteParts>)
    .catch((): RouteParts => ({}));
  return async (url) => {
    void need([], url);
    return need((await listing)[new URL(url, root).href.slice(root.href.length)]);
  };
}
