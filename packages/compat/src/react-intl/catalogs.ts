/** What an app passes as `messages`, as the table by id that `intl.messages` is. */
import { cached, isCompiled, type Catalog, type Message } from '@loquo/core';
import { splitting } from './split-registry.ts';
import type { IntlConfig, Messages } from './types.ts';

const NO_MESSAGES: Messages = {};
const tables = /* @__PURE__ */ new WeakMap<object, Messages>();

/** A compiled message that is a string is plain text, and in `messages` a string is ICU. */
export function toSource(message: Message): Message {
  return typeof message === 'string' && /[{<]|'['}>]/.test(message) ? [message] : message;
}

export function tableOf(messages: IntlConfig['messages']): Messages {
  const catalog = (messages ?? NO_MESSAGES) as Catalog;
  if (!isCompiled(catalog)) return splitting.link?.(catalog) ?? (catalog as Messages);
  return cached(tables, catalog, () => {
    const entries = Object.entries(catalog.messages);
    return Object.fromEntries(entries.map(([id, message]) => [id, toSource(message)])) as Messages;
  });
}
