/** The virtual modules through which a built page fetches its text. */
import { textNameOf, type IndexOptions, type Source } from '@loquo/compiler';
import { WHOLE_PART, type TextVersions } from '@loquo/core';

/** Stands for loquo's own `delivery` entry. */
export const DELIVERY_MODULE = 'virtual:loquo-delivery';
export const TEXT_MODULE = 'virtual:loquo-text';
/** Replaced by the way from the chunk that holds it to the build's output. */
export const ROOT_MARK = '__LOQUO_ROOT__';
/** Replaced by what the parts' names start with. */
export const PREFIX_MARK = '__LOQUO_PREFIX__';

export interface Delivery {
  /** Of the element with the versions. */
  id: string;
  /** The global list that chunks push their needs to. It differs from `id`, which is a global too. */
  listName: string;
  folder: string;
  /** For pages without that element: the versions, or the file that holds them. */
  versions: TextVersions | string;
  /** Whether the build may be opened from a disk. */
  isRelative: boolean;
  /** The app's catalogs, where they come in parts or ahead of its modules. */
  growing: Source | undefined;
  isSplit: boolean;
  /** Set where routes are imported by their URL: the file that lists their parts. */
  routesFile: string | undefined;
}

export const literal = (value: unknown): string => JSON.stringify(value);
export const importFrom = (module: string, names: string): string =>
  `import { ${names} } from ${literal(module)};`;

export function textModule(delivery: Delivery): string {
  const { id, folder, versions, isRelative, growing, isSplit } = delivery;
  const reader = isRelative ? 'fetchOrImportTextFiles' : 'fetchTextFiles';
  const lines = [
    importFrom(DELIVERY_MODULE, `createPageText, ${reader}, routeLoader, serveChunks`),
    `const root = new URL(${ROOT_MARK}, import.meta.url);`,
    `export const read = ${reader}({ root, ...${literal({ id, folder, versions })} });`,
  ];
  if (growing) {
    const { catalogs, settings } = growing.get().compiled;
    const baked = [...catalogs.keys()].map((locale) => [locale, settings.baked?.[locale] ?? []]);
    lines.push(
      `export const baked = ${literal(Object.fromEntries(baked))};`,
      'export const text = createPageText(read, baked, root);',
      `text.latest = document.getElementById(${literal(id)})?.guess;`,
      isSplit
        ? `serveChunks(text, ${literal(delivery.listName)}, ${PREFIX_MARK});`
        : `text.need(${literal([WHOLE_PART])});`,
    );
  }
  if (delivery.routesFile)
    lines.push(
      `self.${delivery.listName}.route = routeLoader(text, root, ${literal(delivery.routesFile)});`,
    );
  return lines.join('\n');
}

/** How the index of the app or of a pack gets its catalogs. */
export function fetchingIndex({ growing, isSplit }: Delivery, source: Source): IndexOptions {
  if (source !== growing) {
    return {
      imports: [importFrom(TEXT_MODULE, 'read')],
      loaderOf: (locale) =>
        `() => read(${literal(textNameOf(source.place.pack, locale))}, ${literal(WHOLE_PART)})`,
    };
  }
  return {
    imports: [importFrom(TEXT_MODULE, 'baked, text'), importFrom(DELIVERY_MODULE, 'splitPlugin')],
    plugins: isSplit ? ['splitPlugin(text)'] : [],
    fields: { baked: 'baked', messages: 'text.messages()' },
    loaderOf: () => '',
  };
}

/** On the dev server, the index itself waits for the first catalog. */
export function waitingIndex(guess: string): Pick<IndexOptions, 'imports' | 'wrap'> {
  return {
    imports: [importFrom(DELIVERY_MODULE, 'withFirstCatalog')],
    wrap: (options) => `await withFirstCatalog(${options}, ${guess})`,
  };
}
