/**
 * Ties an instance to a page's parts. A switch waits for the parts of every chunk loaded so far, and
 * a miss heals: a key whose part is not there is blank until its slice of the catalog has come.
 */
import { isLoaded } from '../catalog/layers.ts';
import { loadFailure } from '../catalog/loading.ts';
import type { Engine, Plugin } from '../instance/i18n.ts';
import { LoquoError } from '../shared/errors.ts';
import type { PageText } from './page-text.ts';
import { sliceOf } from './slices.ts';
import { WHOLE_PART } from './text-files.ts';

const LATE =
  'Its text came late, as no loaded code names this key. Name it in a "loquo-keys" comment or in "keep"';

function connect(engine: Engine, text: PageText): void {
  const { catalogs } = text;
  const { prepare, failed, layers } = engine;
  /** The locales in which something was left blank. */
  const blanked = new Set<string>();
  /** The keys that are being healed, each after its locale. */
  const healing = new Set<string>();
  /** The locales that show what a server handed over while their parts load. */
  const handedOver = new Set<string>();

  /** A locale that `add` made has no parts of its own. */
  const ownerOf = (locale: string): string => engine.chainOf(locale).find((tag) => catalogs[tag])!;
  const isAttached = (locale: string): boolean =>
    layers.get(locale)!.includes(catalogs[locale]!.catalog);

  const namesOf = (key: string): string[] => [
    key,
    ...engine.options.plugins!.flatMap(({ alias }) => alias?.(key) ?? []),
  ];

  function holds(locale: string, key: string): boolean {
    const { messages, fallbacks } = catalogs[locale]!.catalog;
    return [messages, ...Object.values(fallbacks)].some((table) =>
      namesOf(key).some((name) => name in table),
    );
  }

  /** Whether the key would be there by now if any catalog had it. */
  function isSettled(locale: string, key: string): boolean {
    const { arrived } = catalogs[locale]!;
    return arrived.has(WHOLE_PART) || namesOf(key).every((name) => arrived.has(sliceOf(name)));
  }

  function fill(locale: string): Promise<unknown> | undefined {
    return catalogs[locale]!.fill()?.then(
      () => {
        failed.delete(locale);
        if (blanked.delete(locale)) engine.setLayers(locale, layers.get(locale)!);
        else engine.notify();
      },
      (cause: unknown) => {
        const error = loadFailure(engine, locale, cause);
        failed.set(locale, error);
        engine.notify();
        throw error;
      },
    );
  }

  async function heal(locale: string, key: string): Promise<void> {
    // Made here, so that its stack shows the call.
    const late = new LoquoError('late-message', LATE, { key, locale });
    await fill(locale);
    if (holds(locale, key)) return;
    for (const name of namesOf(key)) text.needed.add(sliceOf(name));
    await fill(locale);
    if (holds(locale, key)) engine.report(late);
  }

  text.load = fill;

  engine.prepare = (locale) => {
    const before = text.latest;
    const owner = (text.latest = ownerOf(locale));
    const loading = prepare(locale) ?? (handedOver.has(owner) ? undefined : fill(owner));
    // The page stays in its language, so later chunks need no text in this one.
    loading?.catch(() => text.latest === owner && (text.latest = before));
    return loading;
  };

  engine.isComing = (key, shown, found) => {
    if (found?.context.locale === shown && !found.asKey) return false;
    const locale = ownerOf(shown);
    if (!isAttached(locale) || isSettled(locale, key) || holds(locale, key)) return false;
    blanked.add(locale);
    const id = `${locale} ${key}`;
    // After a failure, the next attempt is the next chunk's or the visitor's.
    if (!failed.has(locale) && !healing.has(id)) {
      healing.add(id);
      heal(locale, key).catch(() => healing.delete(id));
    }
    return true;
  };

  engine.addPart = (locale, part) => {
    const { add, catalog } = catalogs[locale]!;
    add(part);
    if (isAttached(locale)) return;
    handedOver.add(locale);
    engine.setLayers(
      locale,
      layers.get(locale)!.map((layer) => (isLoaded(layer) ? layer : catalog)),
    );
    text.latest = locale;
    void text.need().then(() => handedOver.delete(locale));
  };
}

export function splitPlugin(text: PageText): Plugin {
  return {
    setup(engine) {
      // A pack's text is whole.
      if (!engine.pack) connect(engine, text);
    },
  };
}
