import { DAY } from './calendar.js';
import { localOffset } from './zone.js';

/** What a scan found in a text. The object is used again, so read it before the next scan. */
export class Scan {
  text = '';
  /** Whether the text has the form that was looked for. If not, the other fields mean nothing. */
  isMatch = false;
  /** Days since 1 January 1970. */
  days = 0;
  /** Milliseconds since the day began. */
  time = 0;
  /** Milliseconds ahead of UTC, where the text says so. */
  offset: number | undefined = undefined;

  /** Milliseconds since 1970. A text without an offset is read in the zone of this name. */
  instantIn(timezone: string): number {
    const offset = this.offset ?? (timezone === 'UTC' ? 0 : localOffset(this.days, this.time, timezone));
    return this.days * DAY + this.time - offset;
  }
}

/**
 * The fast path for dates in one numeric form. It allocates nothing, and keeps its last two results,
 * because `date`, a comparison, a sibling's comparison and the cast all ask about the same text.
 */
export class Scanner {
  readonly #fill: (text: string, scan: Scan) => boolean;
  #latest = new Scan();
  #previous = new Scan();

  /** `fill` writes a text's numbers into the scan, and answers whether the text has its form. */
  constructor(fill: (text: string, scan: Scan) => boolean) {
    this.#fill = fill;
  }

  /** Reads a text that is probably new. */
  scan(text: string): Scan {
    const scan = this.#previous;
    this.#previous = this.#latest;
    this.#latest = scan;
    scan.isMatch = this.#fill(text, scan);
    // Text that is no date may be long, and is not kept.
    scan.text = scan.isMatch ? text : '';
    return scan;
  }

  /** Reads a text that has probably just been scanned. */
  recall(text: string): Scan {
    if (text === this.#latest.text) return this.#latest;
    return text === this.#previous.text ? this.#previous : this.scan(text);
  }
}

/** What the readers below give for other characters. It is out of range for any part of a date, also in a year. */
const NO_NUMBER = 1_000_000;

/** The value of the digit at an index, which must lie within the text. */
export function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) - 48;
  return digit >>> 0 > 9 ? NO_NUMBER : digit;
}

/** The value of the two digits from an index, which must lie within the text. */
export function twoDigitsAt(text: string, index: number): number {
  return digitAt(text, index) * 10 + digitAt(text, index + 1);
}
