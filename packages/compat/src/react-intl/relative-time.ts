import { useEffect, useState, type FC } from 'react';
import { present, type WithChildren } from './components.ts';
import { named } from './named.ts';
import { useIntl } from './provider.ts';
import type { FormatRelativeTimeOptions } from './types.ts';

interface Props extends FormatRelativeTimeOptions, WithChildren<string> {
  value?: number;
  unit?: Intl.RelativeTimeFormatUnit;
  /** Keeps the text current, in steps of at least this long, until it is a day away. */
  updateIntervalInSeconds?: number;
}

type Unit = [name: Intl.RelativeTimeFormatUnit, seconds: number];

const UNITS: Unit[] = [
  ['second', 1],
  ['minute', 60],
  ['hour', 3600],
  ['day', 86_400],
];

const unitFor = (seconds: number): Unit =>
  UNITS.findLast(([, length]) => Math.abs(seconds) >= length) ?? UNITS[0]!;

/** The next whole unit, at least `interval` on, that a count of seconds runs down to. */
function nextStop(seconds: number, interval: number): number | undefined {
  const [unit, length] = unitFor(seconds - interval);
  if (unit === 'day') return undefined;
  const whole = Math.trunc((seconds - interval) / length) * length;
  return whole < seconds ? whole : whole - length;
}

/** Counts down from `start`, and starts over when that changes. */
function useCountdown(start: number, interval: number | undefined): number {
  const [count, setCount] = useState({ start, seconds: start });
  if (!Object.is(count.start, start)) setCount({ start, seconds: start });
  const { seconds } = count;
  useEffect(() => {
    const next = interval ? nextStop(seconds, interval) : undefined;
    if (next === undefined || Number.isNaN(next)) return undefined;
    const timer = setTimeout(() => setCount({ start, seconds: next }), (seconds - next) * 1000);
    return () => clearTimeout(timer);
  }, [count, interval]);
  return seconds;
}

/** Shows `formatRelativeTime`, and can keep it current. */
export const FormattedRelativeTime: FC<Props> = /* @__PURE__ */ named(
  'FormattedRelativeTime',
  ({ value, unit = 'second', updateIntervalInSeconds, children, ...options }: Props) => {
    const intl = useIntl();
    value ||= 0;
    const given = UNITS.slice(0, -1).find(([name]) => name === unit);
    if (updateIntervalInSeconds && !given)
      throw new Error('updateIntervalInSeconds needs the unit "second", "minute" or "hour"');
    const seconds = useCountdown(value * (given?.[1] ?? 0), updateIntervalInSeconds);
    if (updateIntervalInSeconds) {
      const [name, length] = unitFor(seconds);
      [value, unit] = [Math.round(seconds / length) || 0, name];
    }
    return present(intl.formatRelativeTime(value, unit, options), children, intl.textComponent);
  },
);
