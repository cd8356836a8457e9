import type { InitOptions } from './types.ts';

/** The options that have no effect, each with the one value that asks for none. */
export const UNSUPPORTED_OPTIONS = {
  cacheInBuiltFormats: true,
  cleanCode: undefined,
  forkResourceStore: false,
  formatSeparator: ',',
  ignoreJSONStructure: true,
  maxParallelReads: undefined,
  maxReplaces: undefined,
  nestingOptionsSeparator: ',',
  postProcessPassResolved: false,
  saveMissingPlurals: false,
  unescapeSuffix: undefined,
  updateMissing: false,
} as const;

const named = /* @__PURE__ */ new Set<string>();

export function nameUnsupported(what: string): void {
  if (!named.has(what)) console.warn(`loquo/i18next does not support ${what}`);
  named.add(what);
}

export function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const accepted = UNSUPPORTED_OPTIONS[name as keyof typeof UNSUPPORTED_OPTIONS];
    if (name in UNSUPPORTED_OPTIONS && value !== undefined && value !== accepted)
      nameUnsupported(`the option ${name}`);
  }
}

/** The compiler reads version 3's plurals, but only the usual separators. Inline texts are the other way round. */
export function checkCatalogOptions(options: InitOptions, isCompiled: unknown): void {
  const { pluralSeparator, contextSeparator, compatibilityJSON = 'v4' } = options;
  if (isCompiled && pluralSeparator! + contextSeparator! !== '__')
    nameUnsupported('pluralSeparator and contextSeparator with replace');
  if (!isCompiled && compatibilityJSON !== 'v4')
    nameUnsupported('the option compatibilityJSON without replace');
}
