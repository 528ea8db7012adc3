import { HOUR, isCalendarDay, MINUTE, SECOND } from './calendar.js';
import { type WrittenDate, writtenDate } from './written-date.js';
import { fixedZone, UTC, type Zone } from './zone.js';

const ISO_TIME = /^.{10}[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?(?:Z|[+-][01]\d:[0-5]\d)?$/;

/** Whether a text is a real day written as `2026-03-05`. */
export function isIsoDay(text: string): boolean {
  return text.length === 10 && startsWithDay(text);
}

/** Whether a text is a real day and time written as `2026-03-05 14:30:15`. */
export function isSqlTime(text: string): boolean {
  return text.length === 19 && text[10] === ' ' && startsWithDay(text) && ISO_TIME.test(text);
}

/** The quick way to read a real day in ISO 8601's usual forms. Any other text is left to the full grammar. */
export function readIsoDate(text: string): WrittenDate | undefined {
  const hasTime = text.length > 10;
  if (!startsWithDay(text) || (hasTime && !ISO_TIME.test(text))) return undefined;
  const year = digitsAt(text, 0, 4);
  const month = digitsAt(text, 5, 7);
  const day = digitsAt(text, 8, 10);
  if (!hasTime) return writtenDate(year, month, day, 0);

  const zone = zoneOf(text);
  const end = text.length - (zone === UTC ? 1 : zone ? 6 : 0);
  let time = digitsAt(text, 11, 13) * HOUR + digitsAt(text, 14, 16) * MINUTE;
  if (end > 16) time += digitsAt(text, 17, 19) * SECOND;
  if (end > 19) time += (digitsAt(text, 20, end) * SECOND) / 10 ** (end - 20);
  return writtenDate(year, month, day, time, zone);
}

function startsWithDay(text: string): boolean {
  if (text[4] !== '-' || text[7] !== '-') return false;
  return isCalendarDay(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10));
}

function zoneOf(text: string): Zone | undefined {
  const end = text.length;
  if (text[end - 1] === 'Z') return UTC;
  const sign = text[end - 6];
  if (sign !== '+' && sign !== '-') return undefined;
  const size = digitsAt(text, end - 5, end - 3) * HOUR + digitsAt(text, end - 2, end) * MINUTE;
  return fixedZone(sign === '-' ? -size : size, text.slice(-6));
}

/** The number that a part of a text spells, or `NaN` where it is not all digits. */
function digitsAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return Number.NaN;
    number = number * 10 + digit;
  }
  return number;
}
