/**
 * A server's `Intl` and a browser's hold different data: one writes "오후 3:00" where the other writes
 * "PM 3:00". So the server notes each answer that its render got, and hydration reads those.
 */
import { running, type Witness } from '../message/witness.ts';

/** By the `Intl` method with its locale and options, then by its arguments. */
export type IntlAnswers = Record<string, Record<string, unknown>>;

function spell(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** It starts with a mark, so that no argument can spell a property that every object has. */
const questionOf = (value: unknown, second: unknown): string =>
  `(${spell(value)}${second === undefined ? '' : ` ${spell(second)}`}`;

let isEnding = false;

/** Code that asks `Intl` outside any call must not add its answers to the last reader's page. */
function endWithThisTask(): void {
  if (isEnding) return;
  isEnding = true;
  queueMicrotask(() => {
    isEnding = false;
    running.witness = undefined;
  });
}

export interface Recorder extends Witness {
  /** The answers that were not yet taken, if there are any. */
  take: () => IntlAnswers | undefined;
}

export function createRecorder(onKey?: Witness['key']): Recorder {
  const noted: IntlAnswers = {};
  let unsent: IntlAnswers | undefined;
  return {
    key(source, locale, key) {
      endWithThisTask();
      onKey?.(source, locale, key);
    },
    intl(method, ask, value, second) {
      endWithThisTask();
      const question = questionOf(value, second);
      const answers = (noted[method] ??= {});
      if (!(question in answers)) {
        const answer = (answers[question] = ask(value, second));
        // JSON would leave out an `undefined`, as for a name that `Intl` does not know.
        ((unsent ??= {})[method] ??= {})[question] = answer ?? null;
      }
      return answers[question];
    },
    take() {
      const taken = unsent;
      unsent = undefined;
      return taken;
    },
  };
}

export function createPlayer(): { intl: Witness['intl']; add: (sent?: IntlAnswers) => void } {
  const known: IntlAnswers = Object.create(null);
  return {
    intl(method, ask, value, second) {
      const answer = known[method]?.[questionOf(value, second)];
      return answer === undefined ? ask(value, second) : (answer ?? undefined);
    },
    add(sent = {}) {
      for (const method in sent) Object.assign((known[method] ??= {}), sent[method]);
    },
  };
}
