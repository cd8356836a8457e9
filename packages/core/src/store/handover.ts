/** What a server gives its client, so that the first client render needs no fetch and matches. */
import { checkCatalog, type Catalog } from '../catalog/catalog.ts';
import { isLoaded } from '../catalog/layers.ts';
import type { Engine } from '../instance/i18n.ts';
import type { Outside } from '../shared/inner.ts';
import type { FormatOptions } from '../translator/translators.ts';
import type { InnerStore } from './switching.ts';

/** Marks the JSON `<script>` elements that carry a hand-over. */
export const HANDOVER_ATTRIBUTE = 'data-loquo';

/** A render's locale, time zone and clock. Pass it to `<I18nProvider handover>` on both sides. */
export interface Handover extends Readonly<FormatOptions>, Outside<InnerHandover> {
  readonly locale: string;
}

export interface InnerHandover extends Handover {
  /** On the server: a render used this pack. */
  readonly notePack?: (engine: Engine, locale: string) => void;
  /** On the client: a hook for each component that translates. */
  readonly useClock?: () => void;
  /** On the client: a provider with this hand-over came on screen. */
  readonly onMount?: (store: InnerStore) => void;
}

interface SentCatalogs {
  pack?: string;
  locale: string;
  layers: Catalog[];
}

/** A hand-over as JSON-safe data. */
export interface HandoverData {
  locale: string;
  formatLocale?: FormatOptions['formatLocale'];
  timeZone?: string;
  now: number;
  catalogs: SentCatalogs[];
}

/** Where some catalogs have loaders, those without are imports that the client's bundle holds too. */
function isBundled({ options, layers }: Engine, locale: string): boolean {
  const configured = Object.values(options.messages);
  return (
    !configured.every(isLoaded) &&
    layers.get(locale)!.every((layer) => isLoaded(layer) && configured.includes(layer))
  );
}

/** Gathers the catalogs that a render used, and gives each out once. */
export function createHandoverWriter(): {
  note: (engine: Engine, locale: string) => void;
  take: () => SentCatalogs[];
} {
  const noted = new Set<string>();
  const unsent: SentCatalogs[] = [];
  return {
    note(engine, shown) {
      for (const locale of engine.neededBy(shown)) {
        const id = `${locale} ${engine.pack ?? ''}`;
        if (noted.has(id)) continue;
        noted.add(id);
        if (isBundled(engine, locale)) continue;
        const layers = engine.layers.get(locale)!.filter(isLoaded);
        unsent.push({ ...(engine.pack && { pack: engine.pack }), locale, layers });
      }
    },
    take: () => unsent.splice(0),
  };
}

/** Puts sent catalogs in the place of the loaders that would have fetched them. */
export function seedEngine(engine: Engine, { locale, layers }: SentCatalogs): void {
  const present = engine.layers.get(locale) ?? [];
  const end = present.findLastIndex((layer) => !isLoaded(layer)) + 1 || present.length;
  const sent = layers.map((layer) => checkCatalog(layer, locale));
  engine.setLayers(locale, [
    ...present.slice(0, end).filter(isLoaded),
    ...sent,
    ...present.slice(end),
  ]);
}
