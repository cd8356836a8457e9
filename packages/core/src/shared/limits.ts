/** Counted in UTF-16 code units. */
export const MAX_MESSAGE_LENGTH = 1_048_576;
export const MAX_NESTING = 32;
export const MAX_REFERENCE_DEPTH = 20;
export const MAX_EXPANSIONS = 10_000;
export const MAX_CACHE_ENTRIES = 1000;
