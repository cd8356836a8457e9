import type { PackView } from '@loquo/core';

/** What a provider gives the components below it. It changes only when their text does. */
export interface Scope extends PackView {
  /** Switches as the visitor's own choice. */
  readonly choose: (locale: string) => Promise<void>;
}
