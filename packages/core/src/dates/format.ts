import { BoundedCache } from '../values/bounded-cache.js';
import { compareDecimals, toDecimal } from '../values/decimal.js';
import { detachedText } from '../values/text.js';
import { HOUR, MINUTE, SECOND } from './calendar.js';
import { type Fields, type Letter, letterOf } from './format-letters.js';
import { numericScanner } from './numeric-format.js';
import { MAX_DATE_LENGTH } from './parse.js';
import { type Clock, resolveDate } from './resolve.js';
import type { Scanner } from './scanner.js';
import { namesCalendarDay, shiftOf, type WrittenDate, writtenDate } from './written-date.js';
import { UTC, type Zone } from './zone.js';

/** Letters that PHP writes but cannot read back, so that no text matches a format which has one. */
const WRITE_ONLY = 'BILNWZcortw';

/** Formats are checked in UTC, where every time exists, and their dates never depend on the present. */
const NEUTRAL: Clock = { timezone: 'UTC', now: () => new Date(0) };

/**
 * A format that can read back any date can read one of these: its parts all have two digits, or are the defaults.
 * The first is the best example, since its day, month and short year cannot be taken for one another.
 */
const SAMPLES = [Date.UTC(2035, 0, 31, 14, 30), Date.UTC(2031, 10, 22, 10, 44, 55), Date.UTC(1970, 0, 22, 10), 0];

const formats = new BoundedCache<string, DateFormat>(64);

/** The format for a text in PHP's letters. Rules that name the same one share it, and so its scanner's results. */
export function dateFormat(given: string): DateFormat {
  const format = detachedText(given);
  return formats.remember(format, () => new DateFormat(format));
}

/** A date format in PHP's letters, such as `d/m/Y H:i`. */
export class DateFormat {
  /** The fast path, which finds the ordinary matches of a numeric format. */
  readonly scanner: Scanner;
  readonly #letters: readonly Letter[];
  readonly #isReadable: boolean;
  readonly #hasYearAndMonth: boolean;
  #examples: readonly string[] | undefined;

  constructor(format: string) {
    const tokens: readonly string[] = format.match(/\\?./gsu) ?? [];
    const has = (letters: string): boolean => tokens.some((token) => letters.includes(token));
    this.#letters = tokens.map(letterOf);
    this.#isReadable = !has(WRITE_ONLY);
    this.#hasYearAndMonth = has('YyXxU') && has('mnMFzU');
    this.scanner = numericScanner(tokens);
  }

  /** A text that matches, or `undefined` where none can. */
  get example(): string | undefined {
    this.#examples ??= SAMPLES.map((instant) => this.#write(instant, UTC, 0)).filter((text) => this.matches(text));
    return this.#examples[0];
  }

  /** Whether a text is exactly what the format writes for the date that it reads there. */
  matches(text: string): boolean {
    if (this.scanner.recall(text).isMatch) return true;
    const fields = this.#isReadable ? this.#readFields(text) : undefined;
    if (!fields) return false;
    const instant = resolveDate(toDate(fields, 0), NEUTRAL);
    if (Number.isNaN(instant)) return false;
    const written = this.#write(instant, fields.zone ?? UTC, fields.microsecond ?? 0);
    return written === text || isSameNumber(written, text);
  }

  /** Whether a text matches and names a day that the calendar has. A whole month stands for its first day. */
  matchesDay(text: string): boolean {
    if (!this.#hasYearAndMonth) return false;
    return this.scanner.recall(text).isMatch || (this.matches(text) && namesCalendarDay(this.read(text)));
  }

  /** Reads a text leniently, like PHP: 31 April is 1 May, and what the format lacks comes from the start of 1970. */
  read(text: string): WrittenDate | undefined {
    const fields = this.#readFields(text);
    return fields && toDate(fields, fields.microsecond ?? 0);
  }

  /** The text for a `Date` as clocks in a zone show it. */
  write(date: Date, zone: Zone): string {
    return this.#write(date.getTime(), zone, date.getUTCMilliseconds() * 1000);
  }

  #write(instant: number, zone: Zone, microsecond: number): string {
    const offset = zone.offsetAt(instant);
    const moment = { instant, zone, offset, clock: new Date(instant + offset), microsecond };
    let text = '';
    for (const letter of this.#letters) text += letter.write(moment);
    return text;
  }

  #readFields(text: string): Fields | undefined {
    if (text.length > MAX_DATE_LENGTH) return undefined;
    const fields: Fields = {};
    let position = 0;
    for (const { pattern, read } of this.#letters) {
      pattern.lastIndex = position;
      if (!pattern.test(text)) return undefined;
      const end = pattern.lastIndex;
      if (read && !read(text.slice(position, end), fields)) return undefined;
      position = end;
    }
    return position === text.length ? fields : undefined;
  }
}

function toDate(fields: Fields, microsecond: number): WrittenDate {
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, weekday, zone } = fields;
  const time = hour * HOUR + minute * MINUTE + second * SECOND + microsecond / 1000;
  const date = writtenDate(year, month, day, time, zone);
  if (weekday !== undefined) Object.assign(shiftOf(date), { weekday, search: 'from today' });
  return date;
}

/** Laravel compares loosely, so `3` matches the format `m`, which writes `03`. */
function isSameNumber(left: string, right: string): boolean {
  const [first, second] = [toDecimal(left), toDecimal(right)];
  return first !== undefined && second !== undefined && compareDecimals(first, second) === 0;
}
