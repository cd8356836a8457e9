/**
 * A hand-over watches the calls of one render: on the server to note what they used, and in the
 * browser to repeat it. Translators are shared between renders but for their clock, so it is the
 * clock that carries the witness.
 */
import { acrossCopies } from '../shared/across-copies.ts';

export interface Witness {
  /** Answers in the place of an `Intl` method, which `method` names with its locale and options. */
  intl: (
    method: string,
    ask: (value: unknown, second?: unknown) => unknown,
    value: unknown,
    second: unknown,
  ) => unknown;
  /** Is told of each key that is looked up, and in which instance or pack. */
  key?: (source: object, locale: string, key: string) => void;
}

export type Clock = (() => number) & { witness?: Witness };

/** That of the call that is running. A call never waits, and each sets this as it starts. */
export const running = /* @__PURE__ */ acrossCopies('call', (): { witness?: Witness } => ({}));
