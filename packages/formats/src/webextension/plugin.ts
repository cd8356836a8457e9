import { findSpecialKey, type Plugin } from '@loquo/core';

/** A message is also found by the whole path to its text, which is its key when read as ICU. */
export const webextensionPlugin: Plugin = {
  alias: (key) => key.replace(/^(?:messages\.)?(.+)\.message$/, '$1'),
  findCandidates: findSpecialKey,
};
