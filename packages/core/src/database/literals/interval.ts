import { type Literal, textLiteral } from './literal.js';

const DAY = 86_400;
/** PostgreSQL compares intervals by their length, with 30 days to a month and 12 months to a year. */
const MONTH = 30 * DAY;
const YEAR = 12 * MONTH;
const MAX_DAYS = 2 ** 31 - 1;
const MAX_LENGTH = 200;

const UNITS: readonly (readonly [name: RegExp, seconds: number])[] = [
  [/^(?:us|usecs?|microseconds?)$/, 1e-6],
  [/^(?:ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(?:s|secs?|seconds?|)$/, 1],
  [/^(?:m|mins?|minutes?)$/, 60],
  [/^(?:h|hrs?|hours?)$/, 3600],
  [/^(?:d|days?)$/, DAY],
  [/^(?:w|weeks?)$/, 7 * DAY],
  [/^(?:mons?|months?)$/, MONTH],
  [/^(?:y|yrs?|years?)$/, YEAR],
  [/^decades?$/, 10 * YEAR],
  [/^centur(?:y|ies)$/, 100 * YEAR],
];

const ISO = /^p(?=.)((?:-?[\d.]+[ymwd])*)(?:t((?:-?[\d.]+[hms])+))?$/;
/** `04:05:06`, `1-2` for years and months, or a number and its unit. */
const PART =
  /([+-]?)(?:(\d+):([0-5]?\d)(?::([0-5]?\d(?:\.\d+)?))?(?!\S)|(\d+)-(1[01]|\d)(?!\S)|(\d*\.?\d+) *([a-z]*)) */gy;

/** A PostgreSQL interval, such as `1 day 02:00`, `90 minutes ago` or `P1DT2H`, as days and seconds of the same length. */
export const intervalLiteral: Literal = (value) => {
  const text = textLiteral(value);
  if (text === undefined || text.length > MAX_LENGTH) return undefined;
  const seconds = secondsIn(text.trim().toLowerCase());
  const days = Math.trunc(seconds / DAY);
  return Math.abs(days) <= MAX_DAYS ? `${days} days ${(seconds - days * DAY).toFixed(6)} seconds` : undefined;
};

/** `NaN` where the text is no interval. */
function secondsIn(text: string): number {
  if (text.endsWith(' ago')) return -sumOfParts(text.slice(0, -4));
  const [isIso, date = '', time = ''] = ISO.exec(text) ?? [];
  return sumOfParts(isIso ? date.replaceAll('m', 'mon') + time : text);
}

function sumOfParts(written: string): number {
  // A bare number counts seconds, but days where a time follows it.
  const text = written.replace(/^@ */, '').replace(/(?<=^| )([+-]?\d+) (?=[+-]?\d+:)/, '$1 days ');
  let total = 0;
  let end = 0;
  for (const [part, sign, hours, minutes, seconds = 0, years, months, count, unit = ''] of text.matchAll(PART)) {
    end += part.length;
    const direction = sign === '-' ? -1 : 1;
    if (hours) total += direction * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
    else if (years) total += direction * (Number(years) * YEAR + Number(months) * MONTH);
    else if (unit === '' && end < text.length) return Number.NaN;
    else total += direction * lengthOf(Number(count), unit);
  }
  return end > 0 && end === text.length ? total : Number.NaN;
}

function lengthOf(count: number, unit: string): number {
  const seconds = UNITS.find(([name]) => name.test(unit))?.[1] ?? Number.NaN;
  // A fraction of a year is rounded to months.
  return seconds >= YEAR ? Math.round((count * seconds) / MONTH) * MONTH : count * seconds;
}
