import type { InnerPack } from './i18n.ts';

/** Definitions only, never loaded text: a `msg` is JSON, so it can only name its pack. */
export const definedPacks = /* @__PURE__ */ new Map<string, InnerPack>();
