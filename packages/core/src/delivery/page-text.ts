/** The text of a page, in every locale, and the parts of it that its chunks have asked for. */
import type { Catalogs } from '../catalog/layers.ts';
import { createGrowingCatalog, type GrowingCatalog } from './growing-catalog.ts';
import type { ReadText } from './text-files.ts';

/** What a chunk asks for: parts, and the file of the chunk that it is about to import. */
type Need<Part = string> = [parts?: Part[], file?: string];

export interface PageText {
  /** By locale. */
  readonly catalogs: Readonly<Record<string, GrowingCatalog>>;
  /** The parts that every locale on screen has to have. */
  readonly needed: Set<string>;
  /** The locale that was last asked for: the one on screen, or the one that a switch leads to. */
  latest?: string;
  /** Fetches what a locale lacks. An instance puts its own in this place, which reports failures. */
  load: (locale: string) => Promise<unknown> | undefined;
  /** Resolves, whatever fails, once the locales in use have these parts and all earlier ones. */
  readonly need: (...need: Need) => Promise<unknown>;
  /** The `messages` of an instance: the catalogs that are there already, and loaders for the rest. */
  readonly messages: () => Catalogs;
}

/** `baked` has every locale, each with those that it falls back to. */
export function createPageText(
  read: ReadText,
  baked: Readonly<Record<string, readonly string[]>>,
  root: URL,
): PageText {
  const needed = new Set<string>();
  const catalogs: Record<string, GrowingCatalog> = {};
  for (const [locale, fallbacks] of Object.entries(baked))
    catalogs[locale] = createGrowingCatalog((part) => read(locale, part), needed, fallbacks);

  const text: PageText = {
    catalogs,
    needed,
    load: (locale) => catalogs[locale]!.fill(),
    need(parts = [], file) {
      for (const part of parts) needed.add(part);
      // The import waits for the text, so its code has to be on its way by other means.
      if (file) {
        const link = { rel: 'modulepreload', href: new URL(file, root) };
        document.head.append(Object.assign(document.createElement('link'), link));
      }
      // During a switch, the document still names the locale on screen.
      const shown = document.documentElement.lang;
      const inUse = new Set([text.latest, catalogs[shown]?.isStarted && shown]);
      return Promise.allSettled([...inUse].map((locale) => locale && text.load(locale)));
    },
    messages: () =>
      Object.fromEntries(
        Object.entries(catalogs).map(([locale, { catalog, arrived, lacking, fill }]) => [
          locale,
          arrived.size && !lacking().length ? catalog : async () => (await fill(), catalog),
        ]),
      ),
  };
  return text;
}

/**
 * Chunks push their needs to a global list, since one may run before the page's text is set up. They
 * give only the parts' numbers, which follow `prefix` in their names.
 */
export function serveChunks({ need }: PageText, listName: string, prefix: string): void {
  const scope = globalThis as unknown as Record<string, Need<number>[] | { push: unknown }>;
  const push = ([parts, file]: Need<number>): unknown =>
    need(
      parts?.map((part) => prefix + part),
      file,
    );
  (scope[listName] as Need<number>[] | undefined)?.forEach(push);
  scope[listName] = { push };
}
