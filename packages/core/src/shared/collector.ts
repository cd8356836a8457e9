import { LoquoError } from './errors.ts';
import { MAX_CACHE_ENTRIES } from './limits.ts';

/** The faults gathered so far. */
export interface ErrorCollector {
  /** Pass this as `onError`. */
  onError: (error: LoquoError) => void;
  /** Each distinct fault, oldest first. The latest 1,000 are kept. */
  readonly errors: LoquoError[];
  /** The keys that a locale lacked. */
  readonly missingKeys: { key: string; locale: string; pack?: string }[];
  /** The values that a message asked for and its call lacked. */
  readonly missingValues: { key: string; locale: string; pack?: string; name: string }[];
  clear: () => void;
}

/** Gathers faults for a test or a debug panel. */
export function createErrorCollector(): ErrorCollector {
  const faults = new Map<string, LoquoError>();
  const withCode = (code: LoquoError['code']): LoquoError[] =>
    [...faults.values()].filter((error) => error.code === code);

  return {
    onError(error) {
      faults.set(JSON.stringify([error.pack, error.message]), error);
      if (faults.size > MAX_CACHE_ENTRIES) faults.delete(faults.keys().next().value!);
    },
    get errors() {
      return [...faults.values()];
    },
    get missingKeys() {
      return withCode('missing-message').map(({ subject = '', locale = '', pack }) => ({
        key: subject,
        locale,
        ...(pack && { pack }),
      }));
    },
    get missingValues() {
      return withCode('missing-value').map(({ key = '', locale = '', subject = '', pack }) => ({
        key,
        locale,
        ...(pack && { pack }),
        name: subject,
      }));
    },
    clear: () => faults.clear(),
  };
}
