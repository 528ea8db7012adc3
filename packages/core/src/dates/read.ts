import { isNumeric } from '../values/decimal.js';
import { textOrNumber } from '../values/text.js';
import { SECOND } from './calendar.js';
import type { DateFormat } from './format.js';
import { isIsoText, isoScanner } from './iso.js';
import { MAX_DATE_LENGTH, parseInput } from './parse.js';
import { type Clock, resolveDate } from './resolve.js';
import type { Scanner } from './scanner.js';
import { namesCalendarDay, type WrittenDate, writtenInstant } from './written-date.js';

/** Whether a value is a valid `Date`, or spells out a day that the calendar has. */
export function isDate(value: unknown): boolean {
  return (typeof value === 'string' && isoScanner.scan(value).isMatch) || isOtherDate(value);
}

function isOtherDate(value: unknown): boolean {
  const text = textOrNumber(value);
  return text === undefined ? isValidDateObject(value) : namesCalendarDay(parseInput(text));
}

/** Whether a value is a valid `Date`, or an ISO 8601 day or timestamp. */
export function isIsoDate(value: unknown): boolean {
  return typeof value === 'string' ? isIsoText(value) : isValidDateObject(value);
}

/** Whether a value is a `Date`, from whichever realm, that holds a time. */
export function isValidDateObject(value: unknown): value is Date {
  if (typeof value !== 'object' || Object.prototype.toString.call(value) !== '[object Date]') return false;
  return !Number.isNaN((value as Date).getTime());
}

/** Reads the dates of one field: by its formats if one fits, or else by any spelling. */
export class DateReader {
  /** The formats of the field's `date_format` rule. */
  readonly formats: readonly DateFormat[];
  /** The fast path, for the form that is tried first. */
  readonly scanner: Scanner;

  constructor(formats: readonly DateFormat[]) {
    this.formats = formats;
    this.scanner = formats[0]?.scanner ?? isoScanner;
  }

  /** The instant that a value stands for, in milliseconds since 1970; `NaN` where it is no date. */
  instantOf(value: unknown, clock: Clock): number {
    if (typeof value === 'string') {
      const scan = this.scanner.recall(value);
      if (scan.isMatch) return scan.instantIn(clock.timezone);
    }
    return this.#instantOfOther(value, clock);
  }

  /** What a value says about a moment. `parse` reads text that no format fits. */
  read(value: unknown, parse: (text: string) => WrittenDate | undefined = parseInput): WrittenDate | undefined {
    const text = textOrNumber(value);
    if (text === undefined) return isValidDateObject(value) ? writtenInstant(value.getTime()) : undefined;
    if (text.length > MAX_DATE_LENGTH) return undefined;

    const { formats } = this;
    const format = formats.length > 1 ? (formats.find((each) => each.matches(text)) ?? formats[0]) : formats[0];
    const formatted = format?.read(text);
    if (formatted) return formatted;

    const date = parse(text);
    return !namesCalendarDay(date) && isTimestamp(value) ? writtenInstant(Number(value) * SECOND) : date;
  }

  #instantOfOther(value: unknown, clock: Clock): number {
    const date = this.read(value);
    return date ? resolveDate(date, clock) : Number.NaN;
  }
}

/** What a value says about a moment, by one of these formats or else by any spelling. */
export function readDate(value: unknown, formats: readonly DateFormat[]): WrittenDate | undefined {
  return new DateReader(formats).read(value);
}

/** Laravel takes a number for seconds since 1970, unless it is text of up to 14 digits, such as `1430`. */
function isTimestamp(value: unknown): boolean {
  return isNumeric(value) && !(typeof value === 'string' && /^\d{1,14}$/.test(value));
}
