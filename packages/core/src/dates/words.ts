import { HOUR, MINUTE, SECOND } from './calendar.js';

/** The months in English, from January. */
export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

/** The days of the week in English, from Sunday. */
export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Months by their full and short names, from 1. */
export const MONTH_WORDS: ReadonlyMap<string, number> = new Map([
  ...MONTHS.flatMap((name, index) => spelt(`${name} ${name.slice(0, 3)}`, index + 1)),
  ['sept', 9],
]);

/** Months by their Roman numerals, from 1. */
export const MONTH_NUMERALS: ReadonlyMap<string, number> = new Map(
  'i ii iii iv v vi vii viii ix x xi xii'.split(' ').map((numeral, index) => [numeral, index + 1]),
);

/** Days of the week by their full, plural and short names, from 0 for Sunday. */
export const WEEKDAY_WORDS: ReadonlyMap<string, number> = new Map([
  ...WEEKDAYS.flatMap((name, index) => spelt(`${name} ${name}s ${name.slice(0, 3)}`, index)),
  ['tues', 2],
  ['wednes', 3],
  ...spelt('thur thurs', 4),
]);

/** Words that count steps, as in `third friday` and `last year`. */
export const COUNT_WORDS: ReadonlyMap<string, number> = new Map([
  ...'this first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'
    .split(' ')
    .map((word, index) => [word, index] as const),
  ['eight', 8],
  ['next', 1],
  ...spelt('last previous', -1),
]);

/** A unit of relative time: what it counts, and how many of those it is. */
export type Unit = readonly [measure: 'years' | 'months' | 'days' | 'milliseconds', size: number];

/** Units of relative time by their names. */
export const UNIT_WORDS: ReadonlyMap<string, Unit> = new Map([
  ...spelt<Unit>('usec usecs µsec µsecs µs microsecond microseconds', ['milliseconds', 0.001]),
  ...spelt<Unit>('ms msec msecs millisecond milliseconds', ['milliseconds', 1]),
  ...spelt<Unit>('sec secs second seconds', ['milliseconds', SECOND]),
  ...spelt<Unit>('min mins minute minutes', ['milliseconds', MINUTE]),
  ...spelt<Unit>('hour hours', ['milliseconds', HOUR]),
  ...spelt<Unit>('day days', ['days', 1]),
  ...spelt<Unit>('week weeks', ['days', 7]),
  ...spelt<Unit>('fortnight fortnights forthnight forthnights', ['days', 14]),
  ...spelt<Unit>('month months', ['months', 1]),
  ...spelt<Unit>('year years', ['years', 1]),
]);

/** The number of a month that is written as a name or a Roman numeral. */
export function monthNamed(word: string): number | undefined {
  return MONTH_WORDS.get(word.toLowerCase()) ?? MONTH_NUMERALS.get(word.toLowerCase());
}

function spelt<Meaning>(words: string, meaning: Meaning): [string, Meaning][] {
  return words.split(' ').map((word) => [word.toLowerCase(), meaning]);
}
