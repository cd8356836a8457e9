/**
 * Fetches a build's text files, which lie at `<folder>/<name>-<version>/<part>.json`. A name is a
 * locale, or a pack's locale. No script holds the versions, so that a new translation changes none.
 * Unlike a failed `import()`, a failed `fetch()` is not remembered, so every load can be tried again.
 */
import type { CompiledCatalog } from '../catalog/catalog.ts';

/** The part that is a locale's whole catalog. */
export const WHOLE_PART = 'all';

export type ReadText = (name: string, part: string) => Promise<CompiledCatalog>;

/** By name. */
export type TextVersions = Record<string, string>;

/** The element that holds the versions. The page's first script leaves its requests on it, by path. */
type VersionsElement = Element & Record<string, Promise<Response | undefined> | undefined>;

export interface TextPlace {
  /** Of the element with the versions. */
  id: string;
  /** The URL of the build's output. */
  root: URL;
  /** Of the text files, under the root. */
  folder: string;
  /** For a page without that element: the versions, or the file under the root that holds them. */
  versions: TextVersions | string;
}

async function readJson<Data>(request: Response | Promise<Response>): Promise<Data> {
  const response = await request;
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  return response.json() as Promise<Data>;
}

export function fetchTextFiles({ id, root, folder, versions }: TextPlace): ReadText {
  const element = document.getElementById(id) as VersionsElement | null;
  let known: TextVersions | Promise<TextVersions> | string = element
    ? (JSON.parse(element.textContent) as TextVersions)
    : versions;

  return async (name, part) => {
    if (typeof known === 'string') {
      known = readJson<TextVersions>(fetch(new URL(known, root), { cache: 'no-cache' }));
      known.catch(() => (known = versions));
    }
    const path = `${name}-${(await known)[name]}/${part}.json`;
    const early = element?.[path];
    delete element?.[path];
    return readJson((await early) ?? fetch(new URL(folder + path, root)));
  };
}
