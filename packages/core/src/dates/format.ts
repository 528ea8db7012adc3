import { compareDecimals, toDecimal } from '../values/decimal.js';
import { HOUR, MINUTE, SECOND } from './calendar.js';
import { type Fields, LETTERS, type Letter, literal } from './format-letters.js';
import { isIsoDay, isSqlTime, readIsoDate } from './iso.js';
import { MAX_DATE_LENGTH } from './parse.js';
import { type Clock, resolveDate } from './resolve.js';
import { shiftOf, type WrittenDate, writtenDate } from './written-date.js';
import { UTC, type Zone } from './zone.js';

/** Letters that PHP writes but cannot read back, so that no text matches a format which has one. */
const WRITE_ONLY = /^[BILNWZcortw]$/;

/** Formats are checked in UTC, where every time exists, and their dates never depend on the present. */
const NEUTRAL: Clock = { timezone: 'UTC', now: () => new Date(0) };

/** The commonest formats, whose ordinary matches need no round trip. */
const QUICK_TESTS = new Map([
  ['Y-m-d', isIsoDay],
  ['Y-m-d H:i:s', isSqlTime],
]);

/** A date format in PHP's letters, such as `d/m/Y H:i`. */
export class DateFormat {
  readonly #letters: readonly Letter[];
  readonly #canMatch: boolean;
  readonly #quickTest: ((text: string) => boolean) | undefined;

  constructor(format: string) {
    const tokens = format.match(/\\?./gsu) ?? [];
    this.#letters = tokens.map((token) => LETTERS[token] ?? literal(token.replace(/^\\(?=.)/s, '')));
    this.#canMatch = !tokens.some((token) => WRITE_ONLY.test(token));
    this.#quickTest = QUICK_TESTS.get(format);
  }

  /** Whether a text is exactly what the format writes for the date that it reads there. */
  matches(text: string): boolean {
    if (this.#quickTest?.(text)) return true;
    const fields = this.#canMatch ? this.#readFields(text) : undefined;
    if (!fields) return false;
    const instant = resolveDate(toDate(fields, 0), NEUTRAL);
    if (Number.isNaN(instant)) return false;
    const written = this.#write(instant, fields.zone ?? UTC, fields.microsecond ?? 0);
    return written === text || isSameNumber(written, text);
  }

  /** Reads a text leniently, like PHP: 31 April is 1 May, and what the format lacks comes from the start of 1970. */
  read(text: string): WrittenDate | undefined {
    if (this.#quickTest?.(text)) return readIsoDate(text);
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
      if (!read(text.slice(position, end), fields)) return undefined;
      position = end;
    }
    return position === text.length ? fields : undefined;
  }
}

function toDate(fields: Fields, microsecond: number): WrittenDate {
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, weekday, zone } = fields;
  const date = writtenDate(
    year,
    month,
    day,
    hour * HOUR + minute * MINUTE + second * SECOND + microsecond / 1000,
    zone,
  );
  if (weekday !== undefined) Object.assign(shiftOf(date), { weekday, search: 'from today' });
  return date;
}

/** Laravel compares loosely, so `3` matches the format `m`, which writes `03`. */
function isSameNumber(left: string, right: string): boolean {
  const [first, second] = [toDecimal(left), toDecimal(right)];
  return first !== undefined && second !== undefined && compareDecimals(first, second) === 0;
}
