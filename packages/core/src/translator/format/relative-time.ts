import { bindRelative } from '../../message/functions/relative.ts';
import type { Json } from '../../message/model.ts';
import type { Moment } from '../../message/moment.ts';
import type { AnyTranslator } from '../translator.ts';
import { attempt } from './attempt.ts';

/** The time from the translator's clock to `value`, in the unit that suits it. */
export function formatRelativeTime(
  t: AnyTranslator,
  value: Moment,
  options?: Intl.RelativeTimeFormatOptions,
): string {
  return attempt(
    t,
    [value],
    (context, call) => bindRelative(options as Json, context)(value, {}, call) as string,
  );
}
