import type { InnerHandover, InnerStore, PackView } from '@loquo/core';

/** What a provider gives the components below it. It changes only when their text does. */
export interface Scope extends PackView {
  readonly store: InnerStore;
  readonly handover: InnerHandover | undefined;
  /** Switches as the visitor's own choice. */
  readonly choose: (locale: string) => Promise<void>;
}
