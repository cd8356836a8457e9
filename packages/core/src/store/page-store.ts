import type { I18n } from '../instance/i18n.ts';
import { browserLocales, inBrowser } from '../locale/browser.ts';
import { checkCookie, cookieOptions } from '../locale/cookie.ts';
import { inner } from '../shared/inner.ts';
import type { Translator } from '../translator/translator.ts';
import { markDocument, type PageOptions } from './browser.ts';
import { createLocaleStore, type LocaleStore } from './store.ts';

/** The options of `createPageStore`. */
export interface PageStoreOptions extends PageOptions {
  /** The locale to start in. Without it: the cookie, then the browser's languages. */
  locale?: string | readonly string[];
}

/** The owner of a page's language. */
export interface PageStore extends LocaleStore {
  /** Resolves once there is text to show. It never rejects: a failure sets `error`. */
  readonly ready: Promise<void>;
  /** Translates in whatever language is current when it is called. */
  readonly t: Translator;
}

type Members = Record<string, unknown>;
type Method = (...given: unknown[]) => unknown;

/** A translator that hands each call and each property on to the current one. */
function followCurrent(current: () => Method & Members): Translator {
  const t: Method = (...given) => current()(...given);
  for (const [name, member] of Object.entries(current())) {
    const method: Method = (...given) => (current()[name] as Method)(...given);
    const get = (): unknown => (typeof member === 'function' ? method : current()[name]);
    Object.defineProperty(t, name, { get, enumerable: true });
  }
  return t as Translator;
}

/**
 * Holds the page's language for components and for the code outside them, and keeps the cookie and
 * `<html lang dir>` in step with it. A server, which has many readers, uses `getTranslator` instead.
 */
export function createPageStore(i18n: I18n, options: PageStoreOptions = {}): PageStore {
  const { cookie, locale = browserLocales(cookie), updateDocument } = options;
  if (cookie !== false) checkCookie(cookieOptions(cookie));
  const outside = createLocaleStore(i18n, locale);
  const store = inner(outside);
  store.page = options;
  if (inBrowser()) store.engine.pageStore = store;

  // A switch may overtake the first load, so this waits for text, and not for that load.
  const ready = new Promise<void>((resolve) => {
    let marked: string | undefined;
    function onChange(): void {
      if (store.locale === marked) return;
      marked = store.locale;
      if (updateDocument !== false) markDocument(outside.get().t);
      resolve();
    }
    onChange();
    outside.subscribe(onChange);
  });
  store.started = ready;
  const t = followCurrent(() => outside.get().t as unknown as Method & Members);
  return Object.assign(outside, { ready, t });
}
