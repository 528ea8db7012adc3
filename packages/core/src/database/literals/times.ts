import { parseInput } from '../../dates/parse.js';
import { resolveDate, systemNow } from '../../dates/resolve.js';
import { namesCalendarDay } from '../../dates/written-date.js';
import { type Literal, matching, textLiteral } from './literal.js';

/** A date or a time as it was written, and apart from it the offset that followed. */
export interface LocalTime {
  readonly local: string;
  /** Minutes ahead of UTC. */
  readonly offset: number | undefined;
}

const DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](.+))?$/i;
const TIME = /^((?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?)(?: ?(\S+))?$/;
const OFFSET = /^(?:Z|UTC|GMT|([+-])(0\d|1[0-5]|\d(?!\d))(?::?([0-5]\d))?)$/i;

/** Reads a time of day, with or without an offset. */
export function readTime(value: unknown): LocalTime | undefined {
  const [, local, zone] = TIME.exec(textLiteral(value) ?? '') ?? [];
  if (local === undefined) return undefined;
  if (zone === undefined) return { local, offset: undefined };
  const [isOffset, sign, hours = 0, minutes = 0] = OFFSET.exec(zone) ?? [];
  return isOffset ? { local, offset: (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) } : undefined;
}

/** Reads a day of the calendar, with or without a time and an offset. */
export function readDate(value: unknown): LocalTime | undefined {
  const text = textLiteral(value) ?? '';
  return readYearFirst(DATE.test(text) ? text : respell(text));
}

/** Another spelling that the rule `date` passes, such as `March 5, 2026`, with its year first. */
function respell(text: string): string {
  const date = parseInput(text);
  if (!date || !namesCalendarDay(date)) return '';
  const instant = new Date(resolveDate(date, { timezone: 'UTC', now: systemNow }));
  return instant.toJSON()?.slice(0, date.zone ? undefined : -1) ?? '';
}

function readYearFirst(text: string): LocalTime | undefined {
  const [, year, month, day, rest = '0:00'] = DATE.exec(text) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const isDay = Number(year) > 0 && date.getUTCMonth() === Number(month) - 1;
  const time = isDay ? readTime(rest) : undefined;
  return time && { local: `${year}-${month}-${day} ${time.local}`, offset: time.offset };
}

/** A time of day, and its offset if it has one. */
export const timeLiteral: Literal = (value) => write(readTime(value));

/** A date and time, and its offset if it has one. */
export const dateLiteral: Literal = (value) => write(readDate(value));

/** What MySQL's `time` holds: a time of day, or a duration of up to 838 hours. */
export const durationLiteral: Literal = matching(
  /^-?(?:[0-7]?\d?\d|8[0-2]\d|83[0-8]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$/,
);

/** Whether a value is a `Date` within the years 1 to 9999. Beyond them, drivers write nonsense or break down. */
export function isStorableDate(value: unknown): value is Date {
  return value instanceof Date && readYearFirst(value.toJSON() ?? '') !== undefined;
}

function write(time: LocalTime | undefined): string | undefined {
  if (time?.offset === undefined) return time?.local;
  const minutes = Math.abs(time.offset);
  return `${time.local}${time.offset < 0 ? '-' : '+'}${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, '0')}`;
}
