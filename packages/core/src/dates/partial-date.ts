import { dayNumber, HOUR, MINUTE, SECOND, weekdayOf, widenHour, widenYear } from './calendar.js';
import { readZone } from './read-zone.js';
import { COUNT_WORDS, monthNamed, UNIT_WORDS, WEEKDAY_WORDS } from './words.js';
import { shiftOf, type WrittenDate, writtenDate } from './written-date.js';
import { UTC } from './zone.js';

/** The named parts of one phrase, as the grammar captured them. */
export type Parts = Readonly<Partial<Record<string, string>>>;

/** A date while its phrases are read. Each method takes in one kind of phrase. */
export class PartialDate {
  /** Whether the phrases so far agree with each other. */
  isValid = true;
  readonly #date = writtenDate();
  #hasDay = false;
  #times = 0;
  #zones = 0;
  #saysNow = false;

  /** The finished date. A zone alone is none, although PHP takes `a` or `utc` for the present. */
  finish(): WrittenDate | undefined {
    const { year, month, time, shift } = this.#date;
    const saysWhen = this.#saysNow || (year ?? month ?? time ?? shift) !== undefined;
    return this.isValid && saysWhen ? this.#date : undefined;
  }

  /** Any of a day, a time and a zone: `5 March`, `14:30`, `10/Oct/2026:13:55:36 -0700`. */
  absolute(parts: Parts): void {
    if (parts.month ?? parts.dayOfYear ?? parts.week) this.#setDay(parts);
    else if (parts.year) this.#date.year = Number(parts.year);
    if (parts.hour) this.#setTime(timeOf(parts));
    if (parts.zone) this.#setZone(parts.zone);
  }

  /** `1430`, which is a year where the time is known already. */
  timeOrYear(parts: Parts): void {
    if (this.#times === 1) {
      this.#date.year = Number(`${parts.hour}${parts.minute}`);
      this.#times++;
    } else this.#setTime(timeOf(parts));
  }

  /** `@1772721000`. */
  timestamp({ seconds }: Parts): void {
    if (++this.#zones > 1) this.isValid = false;
    this.#forgetTime();
    this.#hasDay = false;
    Object.assign(this.#date, { year: 1970, month: 1, day: 1, zone: UTC });
    shiftOf(this.#date).milliseconds += Number(seconds) * SECOND;
  }

  /** `now`. */
  now(): void {
    this.#saysNow = true;
  }

  /** `today`, `midnight`, `noon`, `yesterday` and `tomorrow`. */
  dayWord({ word = '' }: Parts): void {
    const name = word.toLowerCase();
    this.#forgetTime();
    if (name === 'noon') this.#setTime(12 * HOUR);
    if (name === 'yesterday') shiftOf(this.#date).days = -1;
    if (name === 'tomorrow') shiftOf(this.#date).days = 1;
  }

  /** `friday`. */
  weekday({ unit = '' }: Parts): void {
    const shift = shiftOf(this.#date);
    this.#forgetTime();
    shift.weekday = WEEKDAY_WORDS.get(unit.toLowerCase()) ?? 1;
    if (shift.search !== 'in the week') shift.search = 'from today';
  }

  /** `+3 days`, `2 fridays`. */
  numberOfUnits({ signs = '', amount, unit = '' }: Parts): void {
    const isNegative = signs.split('-').length % 2 === 0;
    this.#move(Number(amount) * (isNegative ? -1 : 1), unit, true);
  }

  /** `next month`, `last friday`, `third day`. */
  countedUnits({ count = '', unit = '' }: Parts): void {
    const amount = countOf(count);
    if (WEEKDAY_WORDS.has(unit.toLowerCase()) || /^weekday/i.test(unit)) this.#forgetTime();
    this.#move(amount, unit, amount === 0);
  }

  /** `next week`: its Monday, unless another weekday is named. */
  week({ count = '' }: Parts): void {
    const shift = shiftOf(this.#date);
    shift.days += countOf(count) * 7;
    shift.weekday ??= 1;
    shift.search = 'in the week';
  }

  /** `second friday of`. */
  weekdayOfMonth({ count = '', unit = '' }: Parts): void {
    const amount = countOf(count);
    this.#forgetTime();
    this.#move(amount, unit, amount >= 0);
    shiftOf(this.#date).searchMonth = amount > 0 ? 0 : 1;
  }

  /** `first day of` and `last day of`. */
  edgeOfMonth({ word = '' }: Parts): void {
    shiftOf(this.#date).edge = word.toLowerCase() === 'first' ? 'first' : 'last';
  }

  /** `ago`, which turns round all the steps before it. */
  ago(): void {
    const { shift } = this.#date;
    if (!shift) return;
    for (const measure of ['years', 'months', 'days', 'milliseconds'] as const) shift[measure] *= -1;
    if (shift.workdays) shift.workdays *= -1;
    if (shift.weekday !== undefined) shift.weekday = -(shift.weekday || 7);
  }

  #move(amount: number, unitWord: string, fromToday: boolean): void {
    const shift = shiftOf(this.#date);
    const unit = UNIT_WORDS.get(unitWord.toLowerCase());
    const weekday = WEEKDAY_WORDS.get(unitWord.toLowerCase());
    if (unit) shift[unit[0]] += amount * unit[1];
    else if (weekday === undefined) shift.workdays = amount;
    else {
      shift.days += (amount > 0 ? amount - 1 : amount) * 7;
      shift.weekday = weekday;
      shift.search = fromToday ? 'from today' : 'after today';
    }
  }

  #setDay({ year, month = '1', day, dayOfYear, week, dayOfWeek = '1' }: Parts): void {
    if (this.#hasDay) this.isValid = false;
    this.#hasDay = true;
    const date = this.#date;
    if (year) date.year = year.length < 4 && Number(year) < 100 ? widenYear(Number(year)) : Number(year);
    date.month = monthNamed(month) ?? Number(month);
    // `March 2026` means its first day, and a week is counted from 1 January.
    if (day ?? year) date.day = Number(day ?? dayOfYear ?? 1);
    if (week) {
      // Week 1 is the one that holds 4 January.
      const daysToFirstMonday = 4 - (weekdayOf(dayNumber(Number(year), 1, 4)) || 7);
      shiftOf(date).days = daysToFirstMonday + (Number(week) - 1) * 7 + Number(dayOfWeek) - 1;
    }
  }

  #setTime(time: number): void {
    if (this.#times++ > 0) this.isValid = false;
    this.#date.time = time;
  }

  /** As in PHP, every word for a day forgets a time that came before it. */
  #forgetTime(): void {
    this.#date.time = 0;
    this.#times = 0;
  }

  /** A second zone is ignored, as in `GMT+0100 (CET)`. */
  #setZone(zone: string): void {
    if (++this.#zones === 1) this.#date.zone = readZone(zone);
    if (this.#zones > 2 || !this.#date.zone) this.isValid = false;
  }
}

function countOf(word: string): number {
  return COUNT_WORDS.get(word.toLowerCase()) ?? 0;
}

/** The time of day that a phrase gives, in milliseconds. */
export function timeOf({ hour, minute = '0', second = '0', fraction = '', meridian }: Parts): number {
  const hours = meridian ? widenHour(Number(hour), meridian) : Number(hour);
  const microseconds = Number(fraction.slice(0, 6).padEnd(6, '0'));
  return hours * HOUR + Number(minute) * MINUTE + Number(second) * SECOND + microseconds / 1000;
}
