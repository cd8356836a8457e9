import { clockAt } from '@loquo/core';

const MINUTE = 60_000;

/** Now and each of the next twelve months, which shows any summer time. */
function sampleTimes(): number[] {
  const now = Math.floor(Date.now() / MINUTE) * MINUTE;
  return Array.from({ length: 13 }, (_, month) => now + month * 30 * 1440 * MINUTE);
}

const systemOffset = (time: number): number => -new Date(time).getTimezoneOffset() * MINUTE;

function agreesAt(times: number[], zone: string): boolean {
  try {
    return times.every((time) => clockAt(time, zone) - time === systemOffset(time));
  } catch {
    return false;
  }
}

function findSystemTimeZone(): string {
  const times = sampleTimes();
  const named = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  // Not every browser takes an offset, such as "+02:00", for a zone.
  if (named && /^[a-z]/i.test(named) && agreesAt(times, named)) return named;

  // The sign in these names is that of POSIX: Etc/GMT+2 is two hours behind UTC.
  const hours = -systemOffset(times[0]!) / (60 * MINUTE);
  const fixed = `Etc/GMT${hours < 0 ? '' : '+'}${hours}`;
  const zones = ['UTC', fixed, ...Intl.supportedValuesOf('timeZone')];
  return (
    zones.find((zone) => agreesAt(times, zone)) ??
    zones.find((zone) => agreesAt(times.slice(0, 1), zone)) ??
    'UTC'
  );
}

let found: string | undefined;

/**
 * A name for the machine's time zone that any `Intl` takes. Under `TZ=""`, `TZ=GMT+2` or
 * `TZ=:/etc/localtime`, `Intl` gives none or one that it refuses, so a zone is found by its offsets.
 */
export function systemTimeZone(): string {
  return (found ??= findSystemTimeZone());
}
