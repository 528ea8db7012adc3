import { dayNumber, weekdayOf, widenYear } from './calendar.js';
import { type Parts, timeOf } from './partial-date.js';
import { readZone } from './read-zone.js';
import { WEEKDAY_WORDS } from './words.js';
import type { WrittenDate } from './written-date.js';
import { MAX_OFFSET } from './zone.js';

/** One phrase that was found in a text. */
export interface Match {
  readonly text: string;
  /** Where it begins. */
  readonly index: number;
  readonly parts: Parts;
}

/** Whether PHP's reading of these phrases is probably not the date that the writer meant. */
export function isMisread(matches: readonly Match[], date: WrittenDate): boolean {
  return (
    splitsNumber(matches) ||
    hasDoubtfulYear(matches, date) ||
    hasDoubtfulZone(matches) ||
    hasWrongWeekday(matches, date)
  );
}

/** `20155-04-03` is read as the time `2015` and the day `5-04-03`. Only `202604031430` is meant to be split. */
function splitsNumber(matches: readonly Match[]): boolean {
  return matches.some(({ text, index }, position) => {
    const before = matches[position - 1];
    if (!before || before.index + before.text.length < index) return false;
    return /\d$/.test(before.text) && /^\d/.test(text) && !/^\d{8} \d{4}(?:\d\d)?$/.test(`${before.text} ${text}`);
  });
}

function hasDoubtfulYear(matches: readonly Match[], date: WrittenDate): boolean {
  const written = matches.filter(({ parts }) => parts.year !== undefined);
  // Four digits after a time replace the year, as in `14:30:00 0200`, whose plus became a space.
  if (written.length === 0) return date.year !== undefined && date.year < 1000;
  return written.some(({ text, parts: { year = '' } }) => {
    if (year.length >= 4) return Number(year) !== date.year;
    // In `03-04-26`, any of the three may be the year.
    const couldBeDay = Number(year) <= 31 && /^\d\d-\d\d?-/.test(text);
    return year.length !== 2 || couldBeDay || widenYear(Number(year)) !== date.year;
  });
}

function hasDoubtfulZone(matches: readonly Match[]): boolean {
  const [first, second] = matches.flatMap(({ parts }) => parts.zone ?? []);
  if (first === undefined) return false;
  // A stray letter, as in `2:30 p`, is read as a military zone.
  if (/^\(?[a-y]\)?$/i.test(first)) return true;
  // In `2026-004-03` and `3 April 2026-2027`, what follows the hyphen is no offset.
  if (/^[+-]\d{1,3}$/.test(first) && !matches.some(({ parts }) => parts.hour !== undefined)) return true;
  if (/^[+-]/.test(first) && Math.abs(offsetOf(first)) > MAX_OFFSET) return true;
  // The offset in `UTC+2` is ignored.
  return second !== undefined && /^[+-]/.test(second) && !first.includes('/') && offsetOf(second) !== offsetOf(first);
}

function offsetOf(zone: string): number {
  return readZone(zone)?.offsetAt(0) ?? Number.NaN;
}

/** A weekday moves a day that does not fall on it, and wipes a time that stands before it. */
function hasWrongWeekday(matches: readonly Match[], { year, month, day, time }: WrittenDate): boolean {
  if (year === undefined || month === undefined || day === undefined) return false;
  if (matches.some(({ parts }) => parts.week ?? parts.count ?? parts.amount)) return false;
  const named = matches.flatMap(({ text }) => WEEKDAY_WORDS.get(text.toLowerCase()) ?? []);
  if (named.length === 0) return false;
  const losesTime = time === 0 && matches.some(({ parts }) => writesTime(parts));
  return losesTime || named.some((weekday) => weekday !== weekdayOf(dayNumber(year, month, day)));
}

function writesTime(parts: Parts): boolean {
  return parts.hour !== undefined && timeOf(parts) > 0;
}
