import { findSpecialKey, VALUE, type Message, type Plugin } from '@loquo/core';

/** A key that no catalog has is its own text, if it has a value in it. */
function parseKey(key: string): Message | undefined {
  const pieces = key.split(/\{\{\s*(\w+)\s*\}\}/);
  return pieces[1] && pieces.map((piece, index) => (index % 2 ? [VALUE, piece] : piece));
}

/** How i18next looks keys up. Most catalogs need no more of `i18nextPlugin`. */
export const i18nextKeysPlugin: Plugin = {
  // A key's own namespace wins over that of `useT('mail:')`.
  alias: (key) => key.replace(/^[^\s:]+:(?=[^\s:]+:)/, '').replace(/^translation:/, ''),
  template: parseKey,
  findCandidates: findSpecialKey,
  // A translator's `{{ name }}` needs this one, and must not change a script.
  functions: { 'i18next-spelling': () => (value) => value },
};
