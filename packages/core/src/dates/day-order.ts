import { isCalendarDay, widenYear } from './calendar.js';

/** `12/04/2026`, `05-03-26` or `12/04`: a day and a month in either order. */
const DAY_AND_MONTH = /(?<![\d/:-])(\d\d?)(?:\/(\d\d?)(?:\/(\d{1,4}))?|-(\d\d?)-(\d{4}|\d\d))(?![\d/])/;

/** A leap year, so that 29 February is a day where no year is written. */
const ANY_YEAR = 2000;

/** One day that a text may mean. */
export interface Reading {
  /** The whole text, with that day in the order that the grammar reads. */
  readonly text: string;
  /** The day in ISO 8601, with `YYYY` for a year that is not written. */
  readonly day: string;
  /** Whether the calendar has it. */
  readonly isReal: boolean;
}

/** The different days that a text means in some part of the world; none where it has no day and month in doubt. */
export function readingsOf(text: string): Reading[] {
  const match = DAY_AND_MONTH.exec(text);
  if (!match) return [];
  const [found, first = '', afterSlash, yearAfterSlash, afterHyphen, yearAfterHyphen] = match;
  const second = afterSlash ?? afterHyphen ?? '';
  const last = yearAfterSlash ?? yearAfterHyphen;

  const read = (year: string | undefined, month: string, day: string): Reading[] => {
    if (Number(month) < 1 || Number(month) > 12 || Number(day) < 1 || Number(day) > 31) return [];
    const fullYear = year?.length === 2 ? String(widenYear(Number(year))) : year;
    const reading = {
      text:
        text.slice(0, match.index) + [month, day, year ?? []].flat().join('/') + text.slice(match.index + found.length),
      day: `${fullYear ?? 'YYYY'}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
      isReal: isCalendarDay(Number(fullYear ?? ANY_YEAR), Number(month), Number(day)),
    };
    return [reading];
  };
  const readings = [...read(last, second, first), ...read(last, first, second)];
  // `26-03-05` may also begin with its year.
  if (readings.length > 0 && first.length === 2 && yearAfterHyphen?.length === 2)
    readings.push(...read(first, second, yearAfterHyphen).filter(({ isReal }) => isReal));
  return readings.filter(({ day }, index) => readings.findIndex((other) => other.day === day) === index);
}
