/** The locale of the request that Next is serving. With a `.js`, Turbopack gives a route handler the browser's `next/navigation`. */
import { createRequestLocale, type RequestLocale } from '@loquo/react/server';
import { detectLocale } from '@loquo/server';
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import { headers } from 'next/headers';
import { notFound, unstable_rethrow } from 'next/navigation';
import * as rootParams from 'next/root-params';
import { cache } from 'react';
import { routing } from '../filled/routing.ts';
import { checkRouting, LOCALE_HEADER } from '../routing/routing.ts';
import { serverInstance } from '../server-instance.ts';

const isSupported = (locale: unknown): locale is string =>
  routing.locales.includes(locale as string);

/** Reading a root parameter leaves a route static. */
async function fromRoute(): Promise<string | undefined> {
  // Imported by name, it would fail the build of an app that has no such parameter.
  const getter = Reflect.get(rootParams, 'locale') as (() => Promise<string>) | undefined;
  try {
    return await getter?.();
  } catch (error) {
    unstable_rethrow(error);
    // Actions and route handlers have no root parameters.
    return undefined;
  }
}

function fromHeaders(sent: Headers): string {
  const locale = sent.get(LOCALE_HEADER);
  if (isSupported(locale)) return locale;
  return detectLocale(routing, { headers: sent, url: '/' }, { cookie: routing.cookie });
}

export const findRequest = /* @__PURE__ */ cache(async (): Promise<RequestLocale> => {
  checkRouting(routing);
  const locale = (await fromRoute()) ?? fromHeaders(await headers());
  // The proxy lets the paths of files pass, and Next takes `/x.png` for a locale if there is no such file.
  if (!isSupported(locale)) notFound();
  return createRequestLocale(serverInstance(), locale);
});

/**
 * The same without waiting, which Next's public API cannot do. `redirect` has to throw at once:
 * as a promise that a caller forgot to await, it would let the code after a guard run.
 */
export function peekLocale(): string {
  checkRouting(routing);
  const store = workUnitAsyncStorage.getStore() as
    { rootParams?: Record<string, unknown>; headers?: Headers } | undefined;
  const locale = store?.rootParams?.locale;
  if (!isSupported(locale))
    return store?.headers ? fromHeaders(store.headers) : routing.defaultLocale;
  // Next keeps a cached function's results apart only by the root parameters that it asked for.
  fromRoute().catch(() => {});
  return locale;
}
