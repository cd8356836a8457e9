import type { Message } from '@loquo/core';
import type { CatalogSet } from '../catalog-set.ts';

/** A message as its author wrote it, before any translation. */
export interface SourceMessage {
  /** `undefined` when it is broken. */
  message: Message | undefined;
  text: string;
  description: string | undefined;
}

/** The default locale's messages. Where a key is its own text, the keys of any locale count too. */
export function sourceMessages(set: CatalogSet): Map<string, SourceMessage> {
  const { defaultLocale, entries, plugins } = set;
  const sources = new Map<string, SourceMessage>();
  for (const [key, { message, source, description }] of entries.get(defaultLocale) ?? []) {
    sources.set(key, { message, text: source, description });
  }
  const { template, alias } = plugins.find((plugin) => plugin.template) ?? {};
  if (!template) return sources;
  for (const translations of entries.values()) {
    for (const [key, { description }] of translations) {
      const isChecksum = alias && alias(key) !== key && /^\d+$/.test(key);
      if (isChecksum || sources.get(key)?.message !== undefined) continue;
      sources.set(key, { message: template(key), text: key, description });
    }
  }
  return sources;
}
