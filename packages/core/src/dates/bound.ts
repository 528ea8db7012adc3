import { MINUTE } from './calendar.js';
import { resolveDate } from './resolve.js';
import type { WrittenDate } from './written-date.js';

/** A date that a rule names, such as `2026-03-05` or `today`. Its instant is kept while it cannot have changed. */
export class DateBound {
  /** Whether its instant depends on the present moment. */
  readonly isRelative: boolean;
  /** Whether it takes its time of day from the present moment, as `now` and `-18 years` do. */
  readonly followsClock: boolean;
  readonly #dateIn: (timezone: string) => WrittenDate;
  /** The instant stays the same while the present is in one stretch of this many milliseconds. */
  readonly #stretch: number;
  #timezone = '';
  #from = Number.NaN;
  #instant = Number.NaN;

  /** `dateIn` is for a date whose numbers depend on the factory's zone. */
  constructor(date: WrittenDate, dateIn: (timezone: string) => WrittenDate = () => date) {
    const { year, month, day, time } = date;
    this.isRelative = year === undefined || month === undefined || day === undefined;
    this.#dateIn = dateIn;
    this.followsClock = time === undefined && month === undefined;
    // `today` changes only at midnight, which is on a full minute.
    this.#stretch = this.followsClock ? 1 : MINUTE;
  }

  /** The instant in a zone, at the present moment `now`. Give a constant `now` where the date is not relative. */
  instantAt(now: number, timezone: string): number {
    const isKnown = timezone === this.#timezone && now >= this.#from && now < this.#from + this.#stretch;
    if (!isKnown) this.#resolve(now, timezone);
    return this.#instant;
  }

  #resolve(now: number, timezone: string): void {
    this.#instant = resolveDate(this.#dateIn(timezone), { timezone, now: () => new Date(now) });
    this.#timezone = timezone;
    this.#from = Math.floor(now / this.#stretch) * this.#stretch;
  }
}
