/**
 * Ties an instance to a page's parts. A switch waits for the parts of every chunk loaded so far, and
 * a miss heals: a key whose part is not there is blank until its slice of the catalog has come.
 */
import { loadFailure } from '../catalog/loading.ts';
import type { Engine, Plugin } from '../instance/i18n.ts';
import { LoquoError } from '../shared/errors.ts';
import type { PageText } from './page-text.ts';
import { sliceOf } from './slices.ts';
import { WHOLE_PART } from './text-files.ts';

export type SplitEngine = Engine & { pageText?: PageText };

const LATE = 'No loaded code names this key. Add a "loquo-keys" comment';

function connect(engine: SplitEngine, text: PageText): void {
  const { catalogs } = text;
  const { prepare, failed, layers } = engine;
  /** The locales in which something was left blank. */
  const blanked = new Set<string>();
  /** The keys that are being healed, each after its locale. */
  const healing = new Set<string>();

  /** A locale that `add` made has no parts of its own. */
  const ownerOf = (locale: string): string => engine.chainOf(locale).find((tag) => catalogs[tag])!;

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

  engine.pageText = text;
  text.load = fill;

  engine.prepare = (locale) => {
    const before = text.latest;
    const owner = (text.latest = ownerOf(locale));
    const loading = prepare(locale) ?? (catalogs[owner]!.isHandedOver ? undefined : fill(owner));
    // The page stays in its language, so later chunks need no text in this one.
    loading?.catch(() => text.latest === owner && (text.latest = before));
    return loading;
  };

  engine.isComing = (key, shown, found) => {
    if (found?.context.locale === shown && !found.asKey) return false;
    const locale = ownerOf(shown);
    const { catalog, arrived } = catalogs[locale]!;
    const names = [key, ...engine.options.plugins!.flatMap(({ alias }) => alias?.(key) ?? [])];
    const slices = names.map(sliceOf);
    const tables = [catalog.messages, ...Object.values(catalog.fallbacks)];
    const isHeld = (): boolean => tables.some((table) => names.some((name) => name in table));
    // The key would be there by now if any catalog had it.
    const isSettled = arrived.has(WHOLE_PART) || slices.every((slice) => arrived.has(slice));
    if (!layers.get(locale)!.includes(catalog) || isSettled || isHeld()) return false;

    async function heal(): Promise<void> {
      // Made here, so that its stack shows the call.
      const late = new LoquoError('late-message', LATE, { key, locale });
      await fill(locale);
      if (isHeld()) return;
      for (const slice of slices) text.needed.add(slice);
      await fill(locale);
      if (isHeld()) engine.report(late);
    }

    blanked.add(locale);
    const id = `${locale} ${key}`;
    // After a failure, the next attempt is the next chunk's or the visitor's.
    if (!failed.has(locale) && !healing.has(id)) {
      healing.add(id);
      heal().catch(() => healing.delete(id));
    }
    return true;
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
