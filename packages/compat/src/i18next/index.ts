import type { Setup } from './context.ts';
import { createI18next } from './instance.ts';
import { createUseScope } from './own-scope.ts';
import { readResources } from './read-resources.ts';
import type { i18n } from './types.ts';

export { standInForI18next, standInForI18nextWithHooks } from './stand-in.ts';
export type {
  Callback,
  FallbackLng,
  i18n,
  InitOptions,
  InterpolationOptions,
  Resource,
  TFunction,
  TOptions,
} from './types.ts';

/** For a plug-in such as `i18next-icu`. */
const parse: Setup['parse'] = ({ i18n, modules }, text, options, resolved) =>
  modules.get('i18nFormat')?.parse!(
    text,
    { ...i18n.options.interpolation!.defaultVariables, ...options },
    options.lng ?? i18n.language,
    resolved.usedNS,
    resolved.usedKey,
    { resolved },
  );

/** An instance that takes its texts from `resources` or from a backend. */
export const createDefaultInstance = (): i18n =>
  createI18next({ parse, useScope: createUseScope(readResources) });
