import {
  addHandedOverPart,
  createPlayer,
  HANDOVER_ATTRIBUTE,
  inBrowser,
  inner,
  LoquoError,
  peersOf,
  seedEngine,
  type Clock,
  type Engine,
  type HandoverData,
  type I18n,
  type InnerHandover,
} from '@loquo/core';
import type { Host } from './host.ts';

const subscribeToNothing = () => (): void => {};

/** Reads each of the server's scripts once. A streamed page may add more at any time. */
function createScriptReader(): () => Partial<HandoverData>[] {
  const seen = new WeakSet<Element>();
  return () => {
    if (!inBrowser()) return [];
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

export function receiveHandover(
  host: Host,
  i18n: I18n,
  given?: HandoverData,
): InnerHandover & { now: Clock } {
  const app = inner(i18n);
  const readScripts = createScriptReader();
  const received = [...(given ? [given] : []), ...readScripts()];
  const first = received.find((data): data is HandoverData => !!data.locale);
  if (!first) {
    throw new LoquoError(
      'config',
      "The page has no hand-over: put the server's handover.script() in it",
    );
  }

  const answers = createPlayer();
  let waiting: HandoverData['catalogs'] = [];

  function seed(engine: Engine): void {
    const mine = waiting.filter(({ pack }) => pack === engine.pack);
    waiting = waiting.filter(({ pack }) => pack !== engine.pack);
    for (const sent of mine) {
      if (!sent.isPart) seedEngine(engine, sent);
      else for (const part of sent.layers) addHandedOverPart(engine, sent.locale, part);
    }
  }

  function takeIn(scripts: Partial<HandoverData>[]): void {
    for (const { catalogs = [], intl } of scripts) {
      waiting.push(...catalogs);
      answers.add(intl);
    }
    seed(app);
  }
  takeIn(received);

  let isPageComplete = false;
  app.seedPack = (engine) => {
    if (!isPageComplete) {
      isPageComplete = !inBrowser() || document.readyState !== 'loading';
      takeIn(readScripts());
    }
    if (waiting.length) seed(engine);
  };

  // A component that hydrates reads the server's clock and the server's Intl, to match its HTML;
  // later renders read the browser's. The host calls the server getter only while hydrating, and
  // both usually give the same translator, so learning this costs no second render.
  let isHydrating = true;
  let hasJustRead = false;
  const onLiveRender = (): void => void (isHydrating = false);
  function onHydration(): void {
    isHydrating = true;
    // A late boundary's script comes just ahead of it. No script can arrive during one task.
    if (hasJustRead) return;
    hasJustRead = true;
    queueMicrotask(() => (hasJustRead = false));
    takeIn(readScripts());
  }

  const now: Clock = () => (isHydrating ? first.now : Date.now());
  now.witness = {
    intl: (method, ask, value, second) =>
      isHydrating ? answers.intl(method, ask, value, second) : ask(value, second),
  };

  return {
    locale: first.locale,
    formatLocale: first.formatLocale,
    timeZone: first.timeZone,
    now,
    onMount(store) {
      // An island may hydrate after the visitor has switched the others.
      const shown = peersOf(store)[0]?.locale;
      if (shown && shown !== store.locale) void store.switchTo(shown);
    },
    useHydration(view) {
      // Without Suspense, everything hydrates before the first effect.
      if (!host.suspends) {
        host.useEffect(onLiveRender, []);
        return view;
      }
      // A late boundary hydrates as the page began, whatever has been switched since.
      const { engine, first: format } = view;
      const t = host.useSyncExternalStore(
        subscribeToNothing,
        () => (onLiveRender(), view.t),
        () => (onHydration(), format?.locale ? engine.translator(format.locale, format) : view.t),
      );
      return t === view.t ? view : { ...view, t, format: format! };
    },
  };
}
