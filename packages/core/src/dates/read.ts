import { isNumeric } from '../values/decimal.js';
import { textOrNumber } from '../values/text.js';
import { SECOND } from './calendar.js';
import type { DateFormat } from './format.js';
import { isIsoDay } from './iso.js';
import { MAX_DATE_LENGTH, parseDate } from './parse.js';
import { namesCalendarDay, type WrittenDate, writtenInstant } from './written-date.js';

/** Whether a value is a valid `Date`, or spells out a day that the calendar has. */
export function isDate(value: unknown): boolean {
  if (typeof value === 'string' && isIsoDay(value)) return true;
  const text = textOrNumber(value);
  return text === undefined ? isValidDateObject(value) : namesCalendarDay(parseDate(text));
}

/** Whether a value is a `Date`, from whichever realm, that holds a time. */
export function isValidDateObject(value: unknown): value is Date {
  if (typeof value !== 'object' || Object.prototype.toString.call(value) !== '[object Date]') return false;
  return !Number.isNaN((value as Date).getTime());
}

/** The date that a value stands for: by the formats of its field if one fits, or else by any spelling. */
export function readDate(value: unknown, formats: readonly DateFormat[]): WrittenDate | undefined {
  const text = textOrNumber(value);
  if (text === undefined) return isValidDateObject(value) ? writtenInstant(value.getTime()) : undefined;
  if (text.length > MAX_DATE_LENGTH) return undefined;

  const format = formats.length > 1 ? (formats.find((each) => each.matches(text)) ?? formats[0]) : formats[0];
  const formatted = format?.read(text);
  if (formatted) return formatted;

  const date = parseDate(text);
  return !namesCalendarDay(date) && isTimestamp(value) ? writtenInstant(Number(value) * SECOND) : date;
}

/** Laravel takes a number for seconds since 1970, unless it is text of up to 14 digits, such as `1430`. */
function isTimestamp(value: unknown): boolean {
  return isNumeric(value) && !(typeof value === 'string' && /^\d{1,14}$/.test(value));
}
