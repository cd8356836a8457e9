/** What all the hooks on one instance share: one subscription, and one result for the same arguments. */
import { cached } from '@loquo/core';
import type { Setup } from '../i18next/context.ts';
import type { i18n } from '../i18next/types.ts';
import type { ReactOptions } from './settings.ts';

export interface Snapshot {
  /** The instance, under a new identity for each language, so that what was memoized on it is made again. */
  i18n: i18n;
  results: Map<string, unknown>;
}

export interface View {
  subscribe: (listener: () => void) => () => void;
  /** A new one whenever the text may have changed. */
  get: () => Snapshot;
}

function createView(instance: i18n, { bindI18n, bindI18nStore }: ReactOptions): View {
  const compiled = (instance.services?.loquo as Setup | undefined)?.compiled;
  const listeners = new Set<() => void>();
  let snapshot: Snapshot | undefined;
  let wrapper: i18n | undefined;
  let language: string;
  let resolved: string | undefined;
  let revision: number | undefined;

  function renew(): void {
    snapshot = undefined;
    for (const listener of [...listeners]) listener();
  }
  if (bindI18n) instance.on?.(bindI18n, renew);
  if (bindI18nStore) instance.store.on(bindI18nStore, renew);

  return {
    subscribe(listener) {
      listeners.add(listener);
      const stop = compiled?.subscribe(listener);
      return () => {
        listeners.delete(listener);
        stop?.();
      };
    },
    get() {
      if (!wrapper || language !== instance.language || resolved !== instance.resolvedLanguage) {
        language = instance.language;
        resolved = instance.resolvedLanguage;
        wrapper = new Proxy(instance, {
          get: (target, name) =>
            target[name as keyof i18n] ?? (name === '__original' ? target : undefined),
        });
      }
      if (snapshot?.i18n !== wrapper || revision !== compiled?.revision)
        snapshot = { i18n: wrapper, results: new Map() };
      revision = compiled?.revision;
      return snapshot;
    },
  };
}

/** Stands for the instance where there is none, as in a component's own test. */
export const NO_INSTANCE = {} as i18n;

const views = /* @__PURE__ */ new WeakMap<i18n, Map<string, View>>();

export function viewOf(instance: i18n, options: ReactOptions): View {
  const byEvents = cached(views, instance, () => new Map<string, View>());
  const events = options.bindI18nStore
    ? `${options.bindI18n}|${options.bindI18nStore}`
    : options.bindI18n || '';
  return cached(byEvents, events, () => createView(instance, options));
}
