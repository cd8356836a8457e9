import * as React from 'react';
import type { i18n, Resource } from '../i18next/types.ts';
import { I18nContext, shared, warnOfNoInstance } from './settings.ts';

const switched = /* @__PURE__ */ new WeakSet<i18n>();

/** Gives the instance the texts and the language that a server rendered with, each once. */
export function useSSR(
  resources: Resource | undefined,
  lng: string | undefined,
  given?: { i18n?: i18n },
): void {
  const context = React.useContext(I18nContext);
  const instance = given?.i18n ?? context?.i18n ?? shared.i18n;
  if (!instance) return warnOfNoInstance();
  if (instance.options.isClone) return;
  if (resources && !instance.initializedStoreOnce) {
    for (const [language, namespaces] of Object.entries(resources)) {
      for (const [ns, texts] of Object.entries(namespaces))
        instance.addResourceBundle(language, ns, texts, false, true, { silent: true });
    }
    // The first render has to match the server's, so it cannot wait for a start that was put off.
    instance.initializedStoreOnce = true;
  }
  if (lng && !switched.has(instance)) {
    switched.add(instance);
    void instance.changeLanguage(lng);
  }
}
