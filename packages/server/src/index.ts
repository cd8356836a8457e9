export {
  detectLocale,
  negotiateLocale,
  type DetectOptions,
  type LocaleSource,
  type Negotiation,
} from './detect.ts';
export { createHandover, type HandoverOptions, type ServerHandover } from './handover.ts';
export { localeCookie, localeHeaders } from './headers.ts';
export type { CookieOptions } from '@loquo/core';
export {
  addLocalePrefix,
  listAlternates,
  stripLocalePrefix,
  type Alternate,
  type LocaleList,
  type PrefixOptions,
} from './paths.ts';
export type { RequestLike } from './request.ts';
