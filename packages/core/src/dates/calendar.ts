/** Lengths of time, in milliseconds. */
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** How far from 1970 a `Date` reaches, in milliseconds. */
export const MAX_TIME = 100_000_000 * DAY;

const MARCH_OF_YEAR_ZERO = -719_468;

/** Days since 1 January 1970. A month or day out of range runs on into the next, as in PHP. */
export function dayNumber(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY;
}

/** A quicker `dayNumber` for a day that the calendar has. Counted from March, a year has its leap day last. */
export function calendarDayNumber(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const centuries = (years / 100) | 0;
  const daysBeforeMonth = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  return MARCH_OF_YEAR_ZERO + years * 365 + (years >> 2) - centuries + (centuries >> 2) + daysBeforeMonth + day - 1;
}

/** The year, month and day that a day number stands for. */
export function dateOfDay(days: number): { year: number; month: number; day: number } {
  const date = new Date(days * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The weekday of a day number, from 0 for Sunday. */
export function weekdayOf(days: number): number {
  return (((days + 4) % 7) + 7) % 7;
}

/** Whether the calendar has that day, within the years that PHP's `checkdate` allows. */
export function isCalendarDay(year: number, month: number, day: number): boolean {
  const isInRange = year >= 1 && year <= 32_767 && month >= 1 && month <= 12 && day >= 1;
  return isInRange && (day <= 28 || day <= daysInMonth(year, month));
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** The year that people mean by its last digits: 1970 to 2069. */
export function widenYear(year: number): number {
  return year + (year < 70 ? 2000 : 1900);
}

/** The hour of the day for an hour on a 12-hour clock and its `am` or `pm`. */
export function widenHour(hour: number, meridian: string): number {
  return (hour % 12) + (/^p/i.test(meridian) ? 12 : 0);
}
