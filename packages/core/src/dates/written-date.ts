import { isCalendarDay } from './calendar.js';
import { UTC, type Zone } from './zone.js';

/** What a text says about a moment. What it leaves out comes from the present moment and the factory's zone. */
export interface WrittenDate {
  year: number | undefined;
  month: number | undefined;
  day: number | undefined;
  /** Milliseconds since the day began. */
  time: number | undefined;
  zone: Zone | undefined;
  shift: Shift | undefined;
}

/** The relative part of a date, such as `+2 days` or `last friday of next month`. */
export interface Shift {
  years: number;
  months: number;
  days: number;
  milliseconds: number;
  /** Steps that skip Saturdays and Sundays. */
  workdays?: number;
  /** The day of the week to move to, from 0 for Sunday. `ago` negates it, with Sunday as -7. */
  weekday?: number;
  /** Where that day is looked for. Weeks begin on Monday. */
  search?: 'after today' | 'from today' | 'in the week';
  /** The month in whose first days that search begins: 0 for this one, 1 to count back from its end. */
  searchMonth?: 0 | 1;
  /** The end of the month to finish on. */
  edge?: 'first' | 'last';
}

/** A date without a relative part. */
export function writtenDate(year?: number, month?: number, day?: number, time?: number, zone?: Zone): WrittenDate {
  return { year, month, day, time, zone, shift: undefined };
}

/** The date that stands for an instant, in milliseconds since 1970. */
export function writtenInstant(instant: number): WrittenDate {
  return writtenDate(1970, 1, 1, instant, UTC);
}

/** A date's relative part, which is added if it has none. */
export function shiftOf(date: WrittenDate): Shift {
  date.shift ??= { years: 0, months: 0, days: 0, milliseconds: 0 };
  return date.shift;
}

/** Whether a date gives a year, month and day that the calendar has. `tomorrow` and `30 February 2026` do not. */
export function namesCalendarDay(date: WrittenDate | undefined): boolean {
  return date !== undefined && isCalendarDay(date.year ?? 0, date.month ?? 0, date.day ?? 0);
}
