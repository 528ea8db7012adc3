import { DAY, HOUR, MINUTE, SECOND } from './calendar.js';
import { dateFormat } from './format.js';
import type { DateReader } from './read.js';
import { type Clock, resolveDate } from './resolve.js';
import type { WrittenDate } from './written-date.js';
import { configuredZone } from './zone.js';

/** How far a bound may lie before the next moment that a format can write: up to a month, for `m/Y`. */
const ROUNDINGS = [0, SECOND, MINUTE, HOUR, ...Array.from({ length: 31 }, (_, index) => (index + 1) * DAY)];

/** How a relative bound is to be written. */
export interface BoundStyle {
  /** The reader of the field that is compared with it. */
  readonly reader: DateReader;
  /** Whether the time of day matters, even if the bound names none. */
  readonly needsTime: boolean;
  /** Whether the text must not mean an earlier moment than the bound. */
  readonly roundsUp: boolean;
}

/** The day that a date such as `-18 years` means now, as a field takes it: in its format, or else in ISO 8601. */
export function writeBound(bound: WrittenDate, clock: Clock, style: BoundStyle): string | undefined {
  const { reader, needsTime, roundsUp } = style;
  const instant = Math.floor(resolveDate(bound, clock) / SECOND) * SECOND;
  if (Number.isNaN(instant)) return undefined;
  const hasTime = needsTime || Boolean(bound.time || bound.shift?.milliseconds);
  const format = reader.formats[0] ?? dateFormat(hasTime ? 'Y-m-d H:i' : 'Y-m-d');
  const write = (later: number): string => format.write(new Date(instant + later), configuredZone(clock.timezone));
  const rounding = roundsUp ? ROUNDINGS.find((later) => reader.instantOf(write(later), clock) >= instant) : 0;
  return write(rounding ?? 0);
}
