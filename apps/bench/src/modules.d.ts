// Each bundle gets these two from its set-up. See bundle.ts.

declare module 'bench:catalogs' {
  /** What the set-up wrote, in the shape that its library takes. */
  const catalogs: unknown;
  export default catalogs;
  /** Only from `loquo compile`. */
  export function createI18n(): import('loquo').I18n;
}

declare module 'bench:contestant' {
  /** Loads the catalogs of these locales, and starts in the first. */
  export function start(
    locales: import('./workload.ts').Locale[],
  ): Promise<import('./contestants/contestant.ts').Contestant>;
}
