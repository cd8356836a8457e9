/** Showing a pack in a UI. It hangs off the pack, so that an app without packs does not ship it. */
import { isReady } from '../catalog/loading.ts';
import { inBrowser } from '../locale/browser.ts';
import type { Translator } from '../translator/translator.ts';
import type { Engine, InnerPack, PackView } from './i18n.ts';
import type { Dependency, Switcher } from './switcher.ts';

const watchers = /* @__PURE__ */ new WeakMap<Engine, number>();

/** Whether `t` is the blank stand-in for a pack that is still loading. */
export function isWaiting(t: Translator): boolean {
  return 'isBlank' in t;
}

function exposeFailure(engine: Engine, locale: string, store: Switcher): void {
  const error = engine.failed.get(locale);
  if (error) store.update({ error });
}

export function readPack(pack: InnerPack, view: PackView): Translator {
  const [engine, locale] = pack.resolve(view.engine, view.t.locale);
  const t = pack.translator(view.engine, view.t.locale, view.format);
  if (isReady(engine, locale)) {
    view.handover?.notePack?.(engine, locale);
    return t;
  }
  if (engine.failed.has(locale)) {
    // Nothing retries for a server, where one failure would otherwise hold for all later requests.
    if (!inBrowser()) engine.prepare(locale)?.catch(() => {});
    return t;
  }

  const settled = engine
    .prepare(locale)!
    .catch(() => engine.prepare(engine.defaultLocale)?.catch(() => {}))
    .then(() => exposeFailure(engine, locale, view.store));
  if (view.suspends || !inBrowser()) throw settled;
  void settled.then(view.refresh);
  return Object.assign(() => '', t, { parts: () => [], isBlank: true });
}

export function watchPack(pack: InnerPack, view: PackView): () => void {
  const { engine: app, store, refresh } = view;
  const [engine, shown] = pack.resolve(app, view.t.locale);
  const dependency: Dependency = (next) => {
    const [, locale] = pack.resolve(app, app.match(next));
    // A retry leaves the app's translator as it is, so nothing else would show the new text.
    const isRetry = engine.failed.has(locale);
    return engine.prepare(locale)?.then(() => isRetry && refresh());
  };
  const count = (change: number): void =>
    void watchers.set(engine, (watchers.get(engine) ?? 0) + change);

  count(1);
  store.dependencies.add(dependency);
  if (!isReady(engine, shown)) exposeFailure(engine, shown, store);
  return () => {
    count(-1);
    store.dependencies.delete(dependency);
    // Once the pack has left the screen, its next use tries again.
    void Promise.resolve().then(() => {
      if (watchers.get(engine)) return;
      engine.failed.clear();
      if (store.error?.pack === pack.name) store.update({ error: undefined });
    });
  };
}
