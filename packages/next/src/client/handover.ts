/**
 * What hydration needs besides the text that a page carries: what `Intl` and the clock told Client
 * Components on the server, and any message that they used though no code of the route names it.
 */
import { receiveHandover } from '@loquo/bindings';
import {
  cached,
  createRecorder,
  HANDOVER_ATTRIBUTE,
  inBrowser,
  inner,
  toScriptText,
  type Clock,
  type Handover,
  type I18n,
  type Witness,
} from '@loquo/core';
import { host } from '@loquo/react';
import { useServerInsertedHTML } from 'next/navigation.js';
import { createElement, useContext, useMemo, type ReactNode } from 'react';
import { app } from '../filled/app.ts';
import { partOf } from '../server-instance.ts';
import { Carried } from './text.ts';

interface PageHandover extends Handover {
  insertedHTML?: () => ReactNode;
}

/** Read only when a message needs it, as that can make a page dynamic, and then handed over as `Intl`'s answers are. */
function clockOf(witness: Witness): Clock {
  const read = (): number => (app.options.now ?? Date.now)();
  return Object.assign(() => witness.intl('now', read, 0, undefined) as number, { witness });
}

function record(i18n: I18n, carried: Set<string>): Pick<PageHandover, 'now' | 'insertedHTML'> {
  const { options } = inner(i18n);
  const lacking = new Map<string, string[]>();
  const recorder = createRecorder((source, locale, key) => {
    if (source !== i18n || carried.has(`${locale} ${key}`)) return;
    carried.add(`${locale} ${key}`);
    const aliases = options.plugins!.flatMap(({ alias }) => alias?.(key) ?? []);
    cached(lacking, locale, () => []).push(key, ...aliases);
  });

  function insertedHTML(): ReactNode {
    const intl = recorder.take();
    const catalogs = [...lacking].map(([locale, names]) => ({
      locale,
      layers: [partOf(locale, names)],
      isPart: true as const,
    }));
    lacking.clear();
    if (!intl && !catalogs.length) return null;
    return createElement('script', {
      type: 'application/json',
      [HANDOVER_ATTRIBUTE]: '',
      dangerouslySetInnerHTML: { __html: toScriptText({ intl, catalogs }) },
    });
  }
  return { now: clockOf(recorder), insertedHTML };
}

export function usePageHandover(i18n: I18n, locale: string, timeZone?: string): Handover {
  const carried = useContext(Carried);
  const handover = useMemo((): PageHandover => {
    if (!inBrowser()) return { locale, timeZone, ...record(i18n, carried ?? new Set()) };
    const received = receiveHandover(host, i18n, { locale, timeZone, now: 0, catalogs: [] });
    return { ...received, now: clockOf(received.now.witness!) };
  }, [i18n, locale, timeZone]);
  useServerInsertedHTML(() => handover.insertedHTML?.());
  return handover;
}
