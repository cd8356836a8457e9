import { createDefaultInstance, type i18n } from '@loquo/compat/i18next';

/** The default instance, as `i18next` has one. */
const i18next: i18n = createDefaultInstance();

export default i18next;
/** Loads a language, then switches the default instance to it. */
export const changeLanguage: i18n['changeLanguage'] = i18next.changeLanguage;
/** Makes an instance of its own. */
export const createInstance: i18n['createInstance'] = i18next.createInstance;
/** The writing direction of a language, or of the current one. */
export const dir: i18n['dir'] = i18next.dir;
/** Whether a key has a text. */
export const exists: i18n['exists'] = i18next.exists;
/** A `t` for one language, namespace or key prefix. */
export const getFixedT: i18n['getFixedT'] = i18next.getFixedT;
/** Whether a namespace has loaded, or failed to. */
export const hasLoadedNamespace: i18n['hasLoadedNamespace'] = i18next.hasLoadedNamespace;
/** Sets the default instance up, and loads its first language. */
export const init: i18n['init'] = i18next.init;
/** The key that a selector such as `($) => $.inbox.title` reaches. */
export const keyFromSelector: i18n['keyFromSelector'] = i18next.keyFromSelector;
/** Loads further languages. */
export const loadLanguages: i18n['loadLanguages'] = i18next.loadLanguages;
/** Loads further namespaces. */
export const loadNamespaces: i18n['loadNamespaces'] = i18next.loadNamespaces;
/** Loads what the current language lacks. */
export const loadResources: i18n['loadResources'] = i18next.loadResources;
/** Asks the backend again. */
export const reloadResources: i18n['reloadResources'] = i18next.reloadResources;
/** Changes the namespace of keys that name none. */
export const setDefaultNamespace: i18n['setDefaultNamespace'] = i18next.setDefaultNamespace;
/** Translates in the default instance's current language. */
export const t: i18n['t'] = i18next.t;
/** Adds a detector, a backend, a post-processor or another plug-in. */
export const use: i18n['use'] = i18next.use;
export type {
  Callback,
  FallbackLng,
  i18n,
  InitOptions,
  InterpolationOptions,
  Resource,
  TFunction,
  TOptions,
} from '@loquo/compat/i18next';
