import { calendarDayNumber, HOUR, isCalendarDay, MINUTE, SECOND } from './calendar.js';
import { digitAt, type Scan, Scanner, twoDigitsAt } from './scanner.js';
import { MAX_OFFSET } from './zone.js';

const PLUS = 43;
const HYPHEN = 45;
const DOT = 46;
const COLON = 58;
const SPACE = 32;
const LETTER_T = 84;
const LETTER_Z = 90;

const MAX_FRACTION_DIGITS = 9;

/** Reads a real day in ISO 8601's extended form, perhaps with a time and an offset. A space may stand for the `T`. */
export const isoScanner: Scanner = new Scanner(scanIso);

/** Whether a text is an ISO 8601 day or timestamp, such as `2026-03-05` or `2026-03-05T14:30:15.5+02:00`. */
export function isIsoText(text: string): boolean {
  return isoScanner.scan(text).isMatch && (text.length === 10 || text.charCodeAt(10) === LETTER_T);
}

const LEAP_YEAR = '(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)';
const MONTH_AND_DAY = '(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)';
const TIME = `(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,${MAX_FRACTION_DIGITS}})?)?`;
const OFFSET = '(?:Z|[+-](?:(?:0\\d|1[0-7])(?::?[0-5]\\d)?|18(?::?00)?))';

/** The texts that `isIsoText` accepts, as a pattern for JSON Schema. */
export const ISO_PATTERN: string = `^(?!0000)(?:\\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)(?:T${TIME}${OFFSET}?)?$`;

/** Reads a text as `isoScanner` does, into any scan. */
export function scanIso(text: string, scan: Scan): boolean {
  if (text.length < 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return false;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  if (!isCalendarDay(year, month, day)) return false;
  scan.days = calendarDayNumber(year, month, day);
  scan.time = 0;
  scan.offset = undefined;
  return text.length === 10 || scanTime(text, scan);
}

function scanTime(text: string, scan: Scan): boolean {
  const { length } = text;
  if (length < 16 || text.charCodeAt(13) !== COLON) return false;
  const separator = text.charCodeAt(10);
  const hasSeconds = length >= 19 && text.charCodeAt(16) === COLON;
  const hour = twoDigitsAt(text, 11);
  const minute = twoDigitsAt(text, 14);
  const second = hasSeconds ? twoDigitsAt(text, 17) : 0;
  if ((separator !== LETTER_T && separator !== SPACE) || hour > 23 || minute > 59 || second > 59) return false;
  scan.time = hour * HOUR + minute * MINUTE + second * SECOND;

  let end = hasSeconds ? 19 : 16;
  if (hasSeconds && length > 20 && text.charCodeAt(19) === DOT) end = scanFraction(text, scan);
  return end === length || scanOffset(text, end, scan);
}

/** Adds the part of a second, to the microsecond as PHP does. Gives the index after it, or the dot's without digits. */
function scanFraction(text: string, scan: Scan): number {
  const limit = Math.min(text.length, 20 + MAX_FRACTION_DIGITS);
  let microseconds = 0;
  let end = 20;
  for (let unit = 100_000; end < limit; end++, unit = (unit / 10) | 0) {
    const digit = digitAt(text, end);
    if (digit > 9) break;
    microseconds += digit * unit;
  }
  scan.time += microseconds / 1000;
  return end > 20 ? end : 19;
}

/** Reads the rest of a text as `Z`, `+02`, `+0200` or `+02:00`, and answers whether it is one of those. */
export function scanOffset(text: string, start: number, scan: Scan): boolean {
  const sign = text.charCodeAt(start);
  const size = text.length - start;
  scan.offset = 0;
  if (sign === LETTER_Z) return size === 1;
  if (sign !== PLUS && sign !== HYPHEN) return false;
  if (size !== 3 && size !== 5 && (size !== 6 || text.charCodeAt(start + 3) !== COLON)) return false;
  const minutes = size === 3 ? 0 : twoDigitsAt(text, text.length - 2);
  const offset = twoDigitsAt(text, start + 1) * HOUR + minutes * MINUTE;
  if (minutes > 59 || offset > MAX_OFFSET) return false;
  scan.offset = sign === PLUS ? offset : 0 - offset;
  return true;
}
