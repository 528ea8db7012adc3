import { DAY, dateOfDay, dayNumber, MAX_TIME, weekdayOf } from './calendar.js';
import type { Shift, WrittenDate } from './written-date.js';
import { configuredZone, instantAt } from './zone.js';

/** Where and when dates are read. */
export interface Clock {
  readonly timezone: string;
  readonly now: () => Date;
}

/** The default of the factory's `now` option. */
export const systemNow = (): Date => new Date();

/** The present moment, in milliseconds since 1970. The system's is read without making a `Date`. */
export function presentOf(clock: Clock): number {
  return clock.now === systemNow ? Date.now() : clock.now().getTime();
}

/** The instant that a date means, in milliseconds since 1970; `NaN` where a `Date` could not hold it. */
export function resolveDate(date: WrittenDate, clock: Clock): number {
  const instant = instantOf(date, clock);
  return Math.abs(instant) <= MAX_TIME ? instant : Number.NaN;
}

function instantOf(date: WrittenDate, clock: Clock): number {
  const zone = date.zone ?? configuredZone(clock.timezone);
  const { year, month, day, time, shift } = date;
  if (year !== undefined && month !== undefined && day !== undefined) {
    return instantAt(clockTime(year, month, day, time ?? 0, shift), zone);
  }

  const now = presentOf(clock);
  const present = now + (zone.isRegion ? zone : configuredZone(clock.timezone)).offsetAt(now);
  const days = Math.floor(present / DAY);
  const today = dateOfDay(days);
  const timeOfDay = time ?? (month === undefined ? present - days * DAY : 0);
  const wanted = clockTime(year ?? today.year, month ?? today.month, day ?? today.day, timeOfDay, shift);
  // Of the hour that clocks repeat, `now` and `+5 minutes` mean the round that the present is in.
  const offset = zone.offsetAt(now);
  return time === undefined && zone.offsetAt(wanted - offset) === offset ? wanted - offset : instantAt(wanted, zone);
}

function clockTime(year: number, month: number, day: number, time: number, shift: Shift | undefined): number {
  if (!shift) return dayNumber(year, month, day) * DAY + time;
  const wholeDays = Math.floor(time / DAY);
  return shiftDay(year, month, day + wholeDays, shift) * DAY + (time - wholeDays * DAY) + shift.milliseconds;
}

/** PHP's order, whatever the order of the words: the weekday, then the units, the month's edge and the workdays. */
function shiftDay(year: number, month: number, day: number, shift: Shift): number {
  const { searchMonth, weekday, edge, workdays } = shift;
  const start =
    searchMonth === undefined
      ? dayOrEdge(year, month, day, edge)
      : dayNumber(year, month + shift.months + searchMonth, 1);
  const from = dateOfDay(weekday === undefined ? start : start + daysToWeekday(weekdayOf(start), weekday, shift));

  const toMonth = from.month + (searchMonth === undefined ? shift.months : 0);
  const days = dayOrEdge(from.year + shift.years, toMonth, from.day + shift.days, edge);
  return workdays === undefined ? days : addWorkdays(days, workdays);
}

function dayOrEdge(year: number, month: number, day: number, edge: Shift['edge']): number {
  return edge === 'last' ? dayNumber(year, month + 1, 0) : dayNumber(year, month, edge ? 1 : day);
}

function daysToWeekday(current: number, wanted: number, { search, days }: Shift): number {
  if (search === 'in the week') return (wanted || 7) - (current || 7);
  // After `ago`, the day is the one in the week before this one.
  if (wanted < 0) return -wanted - 7 - current;
  const ahead = (wanted - current + 7) % 7;
  return ahead === 0 && search !== 'from today' && days >= 0 ? 7 : ahead;
}

function addWorkdays(days: number, count: number): number {
  const sinceMonday = (weekdayOf(days) + 6) % 7;
  // A weekend counts as its Friday on the way forward, and otherwise as the Monday after.
  const target = Math.min(sinceMonday, count > 0 ? 4 : 5) + count;
  return days - sinceMonday + target + 2 * Math.floor(target / 5);
}
