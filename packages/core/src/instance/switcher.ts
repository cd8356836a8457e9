import type { LoquoError } from '../shared/errors.ts';

/** Loads something else that a locale needs. With nothing to wait for, it returns no promise. */
export type Dependency = (locale: string) => Promise<unknown> | undefined;

/** What a pack needs of the store that switches its part of the page. */
export interface Switcher {
  /** What a switch waits for besides the app's catalogs, such as the packs on screen. */
  readonly dependencies: Set<Dependency>;
  /** Why the last load failed. */
  error?: LoquoError;
  /** Exposes the failure of a load that no switch asked for. */
  readonly update: (change: { error: LoquoError | undefined }) => void;
}
