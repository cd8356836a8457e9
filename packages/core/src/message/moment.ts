/**
 * Reads what apps pass as a date. It is one of two things:
 *
 *   an instant       a Date, milliseconds, '2025-06-21T09:00Z', Temporal.Instant or ZonedDateTime
 *   a clock reading  '2025-06-21', '2025-06-21T09:00', '09:00', Temporal.PlainDate and the like
 *
 * An instant is shown in a time zone. A clock reading says the same in every zone.
 */

type TemporalName = 'Instant' | 'ZonedDateTime' | `Plain${string}`;

/** A `Date`, milliseconds, an ISO string, or a `Temporal` date or time. */
export type Moment =
  Date | number | string | { readonly [Symbol.toStringTag]: `Temporal.${TemporalName}` };

/** What `Intl` needs: a time, and the zone to show it in. */
export type ZonedTime = [time: number, timeZone: string | undefined];

/** A day, a time of day, an offset and a `[zone]`, each optional. What is not ISO counts as an offset. */
const ISO = /^(\d{4}(?:-\d\d){0,2})?[T ]?(\d\d:[\d:.]+)?([^[]*)(?:\[([^=\]]+)\])?/;

/** What the zone's clocks read at `time`, to the second, as if that were UTC. */
export function clockAt(time: number, timeZone: string | undefined): number {
  return Date.parse(`${new Date(time).toLocaleString('en', { timeZone, hourCycle: 'h23' })} UTC`);
}

/**
 * A clock reading is shown as UTC, in which every reading exists. Where the zone matters, as in a
 * relative time or beside its name, `needsInstant` finds the instant at which its clocks read so.
 */
export function readMoment(
  value: unknown,
  appZone: string | undefined,
  needsInstant?: unknown,
  styleZone?: string,
): ZonedTime {
  const isIso = typeof value === 'string' || (value as Record<symbol, unknown>)[Symbol.toStringTag];
  if (!isIso) return [Number(value), styleZone ?? appZone];

  // A day without a year gets a leap year, as in Temporal.
  const dated = String(value).replace(/^\d\d-\d\d$/, '1972-$&');
  const [text, day = '1970', time = '00:00', offset, ownZone] = ISO.exec(dated)!;
  if (!text) return [NaN, appZone];
  const zone = styleZone ?? ownZone ?? appZone;
  // Not every engine takes an offset as a zone, and its clock reading is at hand.
  if (offset && (needsInstant || offset !== zone)) return [Date.parse(text.split('[')[0]!), zone];
  const clock = Date.parse(`${day}T${time}Z`);
  if (!needsInstant) return [clock, 'UTC'];
  const correct = (guess: number): number => clock - clockAt(guess, zone) + clockAt(guess, 'UTC');
  // The offset at the first guess may be that of the other side of a clock change.
  return [correct(correct(clock)), zone];
}
