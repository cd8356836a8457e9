/**
 * A page may have several outermost providers: islands, a dialog in a root of its own, one for each
 * route. They are one page all the same, with one `<html lang dir>`.
 */
import type { Engine } from '../instance/i18n.ts';
import { acrossCopies } from '../shared/across-copies.ts';
import type { AnyTranslator } from '../translator/translator.ts';
import { markDocument, type PageOptions } from './browser.ts';
import type { InnerStore } from './switching.ts';

/** A provider, as of its last commit. */
export interface Provider {
  store: InnerStore;
  /** `undefined` while it shows its fallback. */
  t: AnyTranslator | undefined;
  isRoot: boolean;
  props: PageOptions & { onLocaleChange?: (locale: string) => void };
}

/** Those on screen, in the order in which they came. */
export const providers = /* @__PURE__ */ acrossCopies('providers', () => new Set<Provider>());

export const rootsOf = (engine: Engine): Provider[] =>
  [...providers].filter(({ store, isRoot }) => isRoot && store.engine === engine);

/** The document states the language of the first provider that may change it. */
export function updateDocument(...newcomers: Provider[]): void {
  const owner = [...providers, ...newcomers].find(
    ({ store, t, isRoot, props }) => t && isRoot && (store.page ?? props).updateDocument !== false,
  );
  if (owner) markDocument(owner.t!);
}
