import {
  HANDOVER_ATTRIBUTE,
  inner,
  LoquoError,
  peersOf,
  seedEngine,
  type Engine,
  type Handover,
  type HandoverData,
  type I18n,
  type InnerHandover,
} from '@loquo/core';
import type { Host } from './host.ts';

const subscribeToNothing = () => (): void => {};

/** Reads each of the server's scripts once. A streamed page may add more at any time. */
function createScriptReader(): () => HandoverData[] {
  const seen = new WeakSet<Element>();
  return () => {
    if (typeof document === 'undefined') return [];
    return [...document.querySelectorAll(`script[${HANDOVER_ATTRIBUTE}]`)].flatMap((script) => {
      if (seen.has(script)) return [];
      try {
        const data = JSON.parse(script.textContent) as HandoverData;
        seen.add(script);
        return [data];
      } catch {
        // The rest of it is still on its way.
        return [];
      }
    });
  };
}

export function receiveHandover(host: Host, i18n: I18n, given?: HandoverData): Handover {
  const app = inner(i18n);
  const readScripts = createScriptReader();
  const received = [...(given ? [given] : []), ...readScripts()];
  if (!received[0]) {
    throw new LoquoError(
      'config',
      "The page has no hand-over: put the server's handover.script() in it",
    );
  }
  const { locale, formatLocale, timeZone, now } = received[0];
  let waiting = received.flatMap((data) => data.catalogs);

  function seed(engine: Engine): void {
    const mine = waiting.filter(({ pack }) => pack === engine.pack);
    waiting = waiting.filter(({ pack }) => pack !== engine.pack);
    for (const catalogs of mine) seedEngine(engine, catalogs);
  }
  seed(app);

  let isPageComplete = false;
  app.seedPack = (engine) => {
    if (!isPageComplete) {
      isPageComplete = typeof document === 'undefined' || document.readyState !== 'loading';
      waiting.push(...readScripts().flatMap((data) => data.catalogs));
    }
    if (waiting.length) seed(engine);
  };

  // A component that hydrates reads the server's clock, to match its HTML; later renders read the
  // real one. The host calls the server getter only while hydrating, and both give the same
  // snapshot, so learning this costs no second render.
  let isHydrating = true;
  const onLiveRender = (): void => void (isHydrating = false);
  const onHydration = (): void => void (isHydrating = true);
  const handover: InnerHandover = {
    locale,
    formatLocale,
    timeZone,
    now: () => (isHydrating ? now : Date.now()),
    onMount(store) {
      // An island may hydrate after the visitor has switched the others.
      const shown = peersOf(store)[0]?.locale;
      if (shown && shown !== store.locale) void store.switchTo(shown);
    },
    useClock() {
      // Without Suspense, everything hydrates before the first effect.
      if (host.hasSuspense)
        host.useSyncExternalStore(subscribeToNothing, onLiveRender, onHydration);
      else host.useEffect(onLiveRender, []);
    },
  };
  return handover;
}
