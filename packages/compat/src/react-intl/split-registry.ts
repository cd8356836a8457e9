/** All that the provider knows of split catalogs. Only an app that has them ships `split/`. */
import type { Engine } from '@loquo/core';
import type { Messages } from './types.ts';

export interface SplitMessages {
  readonly engine: Engine;
  /** The locale of the catalog, which need not be the provider's. */
  readonly locale: string;
  /** Whether an id that is not there is being fetched. Asking starts that. */
  readonly isComing: (id: string) => boolean;
  /** Stands for the source of a message that failed, which a compiled catalog does not hold. */
  readonly textOf: (id: string) => string;
  /** Makes this the page's locale, and fetches what it lacks. */
  readonly open: () => OpenMessages;
}

export interface OpenMessages {
  readonly isLoading: boolean;
  /** Calls `show` when text has come, or with `alsoOnFailure` has failed to. It returns how to stop. */
  readonly watch: (show: () => void, alsoOnFailure: boolean) => () => void;
}

/** By `intl.messages`. */
export const splitMessages = /* @__PURE__ */ new WeakMap<object, SplitMessages>();

/** `link` gives `intl.messages` for an object that holds split catalogs. */
export const splitting: { link?: (messages: object) => Messages | undefined } = {};
