import type { ResolvedIntlConfig } from './types.ts';

const warned = /* @__PURE__ */ new Set<string>();

export const unsupported = (name: string): string => `loquo/react-intl does not support "${name}"`;

/** Names an option or a call that has no effect here, once. */
export function warnUnsupported({ onWarn }: ResolvedIntlConfig, name: string): void {
  if (warned.has(name)) return;
  warned.add(name);
  (onWarn ?? console.warn)(unsupported(name));
}
