import { HOUR } from '../../dates/calendar.js';
import { parseInput } from '../../dates/parse.js';
import { resolveDate, systemNow } from '../../dates/resolve.js';
import { namesCalendarDay } from '../../dates/written-date.js';
import { writeOffset } from '../../dates/zone.js';
import { type Literal, matching, textLiteral } from './literal.js';

/** A date and time as it was written, and apart from it the offset that followed. */
export interface LocalTime {
  readonly local: string;
  /** Milliseconds ahead of UTC. */
  readonly offset: number | undefined;
  /** Milliseconds since 1970, in UTC where it has no offset. */
  readonly instant: number;
}

/** Reads a day of the calendar in any spelling that the rule `date` passes, with or without a time and an offset. */
export function readDate(value: unknown): LocalTime | undefined {
  const date = parseInput(textLiteral(value) ?? '');
  if (!date || !namesCalendarDay(date)) return undefined;
  const { time = 0, zone } = date;
  const instant = resolveDate({ ...date, time: Math.floor(time) }, { timezone: 'UTC', now: systemNow });
  const offset = zone?.offsetAt(instant);
  const clock = new Date(instant + (offset ?? 0));
  // PostgreSQL fails on a greater offset.
  if (!isStorableDate(clock) || Math.abs(offset ?? 0) >= 16 * HOUR) return undefined;
  const microseconds = (time % 1).toFixed(3).slice('0.'.length);
  return { local: clock.toJSON().replace('T', ' ').replace('Z', microseconds), offset, instant };
}

/** A date and time, and its offset if it has one. */
export const dateLiteral: Literal = (value) => {
  const date = readDate(value);
  return date?.offset === undefined ? date?.local : date.local + writeOffset(date.offset);
};

/** A time of day, and its offset if it has one. */
export const timeLiteral: Literal = matching(
  /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?: ?(?:Z|UTC|GMT|[+-](?:0\d|1[0-5]|\d(?!\d))(?::?[0-5]\d)?))?$/i,
);

/** What MySQL's `time` holds: a time of day, or a duration of up to 838 hours. */
export const durationLiteral: Literal = matching(
  /^-?(?:[0-7]?\d?\d|8[0-2]\d|83[0-8]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$/,
);

/** Whether a value is a `Date` within the years 1 to 9999. Beyond them, drivers write nonsense or break down. */
export function isStorableDate(value: unknown): value is Date {
  return value instanceof Date && value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999;
}
