import { acrossCopies } from '../shared/across-copies.ts';
import type { InnerPack } from './i18n.ts';

/** Definitions only, never loaded text: a `msg` is JSON, so it can only name its pack. */
export const definedPacks = /* @__PURE__ */ new Map<string, InnerPack>();

/** For a library that has its own copy of loquo. A server may hold the app twice, so its own copy comes first. */
export const packsOfAllCopies = /* @__PURE__ */ acrossCopies(
  'packs',
  () => new Map<string, InnerPack>(),
);
