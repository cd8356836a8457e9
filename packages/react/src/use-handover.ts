import { receiveHandover } from '@loquo/bindings';
import {
  createRecorder,
  HANDOVER_ATTRIBUTE,
  inBrowser,
  inner,
  toScriptText,
  type Handover,
  type HandoverData,
  type I18n,
} from '@loquo/core';
import type { ReactNode } from 'react';
import { host } from './host.ts';

/** What `useHandover` gives. */
export interface ClientHandover extends Handover {
  /** What `Intl` has said to Client Components on the server since the last call, for Next's `useServerInsertedHTML`. */
  readonly insertedHTML: () => ReactNode;
}

const received = /* @__PURE__ */ new WeakMap<I18n, Set<string>>();

/**
 * An instance outlives many hand-overs: one for each request on the server, and one for each
 * navigation in the browser. It takes each catalog once, so that nothing piles up, and none that
 * it has loaded itself, so that text on screen does not change during a render.
 */
function takeNewCatalogs(i18n: I18n, { catalogs }: HandoverData): HandoverData['catalogs'] {
  const seen = received.get(i18n) ?? new Set();
  received.set(i18n, seen);
  return catalogs.filter(({ locale, pack, isPart }) => {
    if (isPart) return true;
    const id = `${locale} ${pack ?? ''}`;
    if (seen.has(id)) return false;
    seen.add(id);
    return pack || !i18n.keys(locale).length;
  });
}

function receive(i18n: I18n, text: string): ClientHandover {
  const data = JSON.parse(text) as HandoverData;
  const catalogs = takeNewCatalogs(i18n, data);
  const app = inner(i18n);
  const earlier = app.seedPack;
  const handover = receiveHandover(host, i18n, { ...data, catalogs });
  const latest = app.seedPack;
  // An earlier hand-over may hold packs that no component has used yet.
  app.seedPack = catalogs.some(({ pack }) => pack)
    ? (engine) => [earlier, latest].forEach((seed) => seed?.(engine))
    : earlier;

  // On the server, this is the render whose HTML the browser has to match.
  const answers = createRecorder();
  if (!inBrowser()) handover.now.witness = answers;
  function insertedHTML(): ReactNode {
    const intl = answers.take();
    if (!intl) return null;
    return host.createElement('script', {
      type: 'application/json',
      [HANDOVER_ATTRIBUTE]: '',
      dangerouslySetInnerHTML: { __html: toScriptText({ intl }) },
    }) as ReactNode;
  }
  return { ...handover, insertedHTML };
}

/** Takes in what a Server Component got from `getHandover`. Pass the result to `<I18nProvider handover>`. */
export function useHandover(i18n: I18n, fromServer: string): ClientHandover {
  return host.useMemo(() => receive(i18n, fromServer), [i18n, fromServer]);
}
