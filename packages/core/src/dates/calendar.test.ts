import { expect, it } from 'vitest';
import { DAY, dayNumber, isCalendarDay, weekdayOf } from './calendar.js';

it('agrees with Date on the ends of every month from 1599 to 2401', () => {
  const wrong: string[] = [];
  for (let year = 1599; year <= 2401; year++) {
    for (let month = 1; month <= 12; month++) {
      const end = new Date(Date.UTC(year, month, 0));
      const last = end.getUTCDate();
      const days = dayNumber(year, month, last);
      const isRight = days * DAY === end.getTime() && weekdayOf(days) === end.getUTCDay();
      if (!isRight || !isCalendarDay(year, month, last) || isCalendarDay(year, month, last + 1)) {
        wrong.push(`${year}-${month}`);
      }
    }
  }
  expect(wrong).toEqual([]);
});
