import type { InnerHandover, InnerStore, PackView } from '@loquo/core';

/** What a provider gives the components below it. It changes only when their text does. */
export interface Scope extends PackView {
  /** The store that switches this part of the page. */
  readonly store: InnerStore;
  readonly handover: InnerHandover | undefined;
}
