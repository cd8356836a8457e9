import {
  formatRelativeDate,
  formatRelativeTime,
  inner,
  readMoment,
  type Moment,
  type RelativeDateOptions,
  type Translator,
} from '@loquo/core';
import type { Host, UiNode } from './host.ts';

export interface RelativeTimeProps {
  value: Moment;
  /** Words it by the calendar, as in "yesterday", and not by the time that has passed. */
  calendar?: boolean;
  /** `Intl` options, such as `{ style: 'short' }`. `unit` serves `calendar`. */
  options?: RelativeDateOptions;
}

/** Counts are rounded, so seconds change on the half second, and larger units on a half minute. */
function delayUntilChange(elapsed: number, showsSeconds: boolean): number {
  const step = showsSeconds && Math.abs(elapsed) <= 90_000 ? 500 : 30_000;
  // A millisecond more, to be past the point at which the count turns.
  return step - (((elapsed % step) + step) % step) + 1;
}

function timeOf(value: Moment, t: Translator): number {
  try {
    return value == null ? NaN : new Date(readMoment(value, t.timeZone, true)[0]).getTime();
  } catch {
    // Formatting it has reported the fault.
    return NaN;
  }
}

export function useRelativeTime(
  host: Host,
  t: Translator,
  { value, calendar, options, ...attributes }: RelativeTimeProps,
): UiNode {
  const text = (calendar ? formatRelativeDate : formatRelativeTime)(t, value, options);
  const time = timeOf(value, t);
  const isValid = !Number.isNaN(time);

  const [tick, setTick] = host.useState<object | undefined>(undefined);
  host.useEffect(() => {
    // What hydrated shows the server's clock, and the page may have waited in a cache.
    if (!tick) return setTick({});
    if (!isValid) return;
    const delay = delayUntilChange(inner(t).now() - time, !calendar);
    const timer = setTimeout(() => setTick({}), delay);
    return () => clearTimeout(timer);
  }, [tick, time, calendar, t]);

  const dateTime = isValid ? new Date(time).toISOString() : undefined;
  return host.createElement('time', { dateTime, ...attributes }, text);
}
