/** The messages in a hand-over: which a server sends, and how its client takes them in. */
import {
  checkCatalog,
  isCompiled,
  type Catalog,
  type CompiledCatalog,
} from '../catalog/catalog.ts';
import { isLoaded } from '../catalog/layers.ts';
import type { Engine } from '../instance/i18n.ts';
import type { Message } from '../message/model.ts';
import { cached, memoize } from '../shared/memoize.ts';

export interface SentCatalogs {
  pack?: string;
  locale: string;
  layers: Catalog[];
  /** Set where they hold only the messages that were rendered. */
  isPart?: true;
}

export interface CatalogWriter {
  /** A render shows this engine's text in a locale. */
  note: (engine: Engine, locale: string) => void;
  /** A render looked a key up. */
  noteKey: (source: object, locale: string, key: string) => void;
  /** What was noted and not yet taken. With `isWhole`, also the messages that no render has used. */
  take: (isWhole?: boolean) => SentCatalogs[];
}

/** Where some catalogs have loaders, those without are imports that the client's bundle holds too. */
function isBundled({ options, layers }: Engine, locale: string): boolean {
  const configured = Object.values(options.messages);
  return (
    !configured.every(isLoaded) &&
    layers.get(locale)!.every((layer) => isLoaded(layer) && configured.includes(layer))
  );
}

function pick(messages: Record<string, Message>, keys: string[]): Record<string, Message> {
  return Object.fromEntries(
    keys.filter((key) => Object.hasOwn(messages, key)).map((key) => [key, messages[key]!]),
  );
}

function partOf({ $loquo, messages, fallbacks }: CompiledCatalog, keys: string[]): CompiledCatalog {
  const others = Object.entries(fallbacks ?? {}).map(([tag, all]) => [tag, pick(all, keys)]);
  return { $loquo, messages: pick(messages, keys), fallbacks: Object.fromEntries(others) };
}

/** One locale's catalogs in one engine, and how much of them has been given out. */
interface Entry {
  engine: Engine;
  locale: string;
  given?: 'part' | 'whole';
  /** The keys that were looked up, oldest first, and how many of them were given out. */
  keys: Set<string>;
  keysGiven: number;
}

function takeFrom(entry: Entry, isWhole?: boolean): SentCatalogs | [] {
  const { engine, locale, given } = entry;
  if (given === 'whole') return [];
  const { pack, options } = engine;
  const layers = engine.layers.get(locale)!.filter(isLoaded);
  // Only a split app's client can fetch the rest of a catalog.
  if (isWhole || pack || !options.split || !layers.every(isCompiled)) {
    entry.given = 'whole';
    return isBundled(engine, locale) ? [] : { ...(pack && { pack }), locale, layers };
  }

  const keys = [...entry.keys].slice(entry.keysGiven);
  if (given && !keys.length) return [];
  Object.assign(entry, { given: 'part', keysGiven: entry.keys.size });
  const aliases = (options.plugins ?? []).flatMap(({ alias }) => (alias ? keys.map(alias) : []));
  const names = [...keys, ...aliases];
  return { locale, layers: layers.map((layer) => partOf(layer, names)), isPart: true };
}

/** Gathers the messages that a render used, and gives each out once. */
export function createCatalogWriter(app: Engine): CatalogWriter {
  const entries = new Map<string, Entry>();
  const entriesOf = (engine: Engine, shown: string): Entry[] =>
    engine.neededBy(shown).map((locale) =>
      cached(entries, `${locale} ${engine.pack ?? ''}`, () => ({
        engine,
        locale,
        keys: new Set(),
        keysGiven: 0,
      })),
    );
  const appEntriesOf = memoize((shown: string) => entriesOf(app, shown));

  return {
    note: entriesOf,
    noteKey(source, shown, key) {
      if (source === app && app.options.split)
        for (const { keys } of appEntriesOf(shown)) keys.add(key);
    },
    take: (isWhole) => [...entries.values()].flatMap((entry) => takeFrom(entry, isWhole)),
  };
}

/** Puts sent catalogs in the place of the loaders that would have fetched them. */
export function seedEngine(engine: Engine, { locale, layers }: SentCatalogs): void {
  const sent = layers.map((layer) => checkCatalog(layer, locale));
  const present = engine.layers.get(locale) ?? [];
  const end = present.findLastIndex((layer) => !isLoaded(layer)) + 1 || present.length;
  engine.setLayers(locale, [
    ...present.slice(0, end).filter(isLoaded),
    ...sent,
    ...present.slice(end),
  ]);
}
