import type { PartialDate } from './partial-date.js';
import { COUNT_WORDS, MONTH_NUMERALS, MONTH_WORDS, UNIT_WORDS, WEEKDAY_WORDS } from './words.js';

/** The method of `PartialDate` that takes a phrase in. */
type Meaning = Exclude<keyof PartialDate, 'isValid' | 'finish'>;

/** One way to write a part of a date. Its pattern is sticky. */
export interface Phrase {
  readonly pattern: RegExp;
  readonly meaning: Meaning;
}

/**
 * The phrases that PHP's `strtotime` knows. The longest match wins, and of equal ones the first,
 * so within a pattern longer alternatives come before shorter ones.
 */
export function compileGrammar(): Phrase[] {
  const space = '[ \\t\\u00a0\\u202f]';
  const gap = '[ \\t.-]*';

  const year = '(?<year>\\d{1,4})';
  const year2 = '(?<year>\\d\\d)';
  const year4 = '(?<year>\\d{4})';
  const month = '(?<month>1[0-2]|0?\\d)';
  const month2 = '(?<month>1[0-2]|0\\d)';
  const monthWord = `(?<month>${anyCase(...MONTH_WORDS.keys())})`;
  const monthShort = `(?<month>${anyCase('sept', ...[...MONTH_WORDS.keys()].filter((word) => word.length === 3))})`;
  const numerals = longestFirst(MONTH_NUMERALS.keys()).join('|').toUpperCase();
  const monthText = `(?<month>${anyCase(...MONTH_WORDS.keys())}|${numerals})`;
  const day = '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?';
  const day2 = '(?<day>3[01]|[0-2]\\d)';
  const afterDay = '[,.stndrh\\t ]+';
  const monthAndDay = `${monthText}${gap}${day}(?:${afterDay}|$)`;

  const hour = '(?<hour>2[0-4]|[01]?\\d)';
  const hour2 = '(?<hour>2[0-4]|[01]\\d)';
  const hour12 = '(?<hour>1[0-2]|0?[1-9])';
  const minute = '(?<minute>[0-5]?\\d)';
  const minute2 = '(?<minute>[0-5]\\d)';
  const second = '(?<second>60|[0-5]?\\d)';
  const second2 = '(?<second>60|[0-5]\\d)';
  const fraction = '(?<fraction>\\d+)';
  const meridian = '(?<meridian>[AaPp])\\.?[Mm]\\.?(?:[ \\t]|$)';
  const shortTime12 = `${hour12}[:.]${minute2}${space}*${meridian}`;
  const longTime12 = `${hour12}[:.]${minute}[:.]${second2}${space}*${meridian}`;

  const offsetDigits = '(?:2[0-4]|[01]\\d)(?::[0-5]\\d:[0-5]\\d|[0-5]\\d[0-5]\\d)|(?:2[0-4]|[01]?\\d):?[0-5]\\d';
  const offset = `(?:GMT)?[+-](?:${offsetDigits}|(?:2[0-4]|[01]?\\d)(?::?\\d)?)`;
  const zone = `(?<zone>${offset}|[A-Z][a-z]+(?:[_/-][A-Za-z]+)+|\\(?[A-Za-z]{1,6}\\)?)`;

  const count = `(?<count>${anyCase(...COUNT_WORDS.keys())})`;
  const weekday = `(?<unit>${anyCase(...WEEKDAY_WORDS.keys())})`;
  const dayWords = [...WEEKDAY_WORDS.keys(), 'weekday', 'weekdays'];
  const unitWords = [...UNIT_WORDS.keys(), ...dayWords];

  const phrases: [pattern: string, meaning: Meaning][] = [
    [`(?<word>${anyCase('today', 'midnight', 'noon', 'yesterday', 'tomorrow')})`, 'dayWord'],
    [anyCase('now'), 'now'],
    ['@(?<seconds>-?\\d+(?:\\.\\d{0,6})?)', 'timestamp'],
    [`(?<word>${anyCase('first', 'last')}) ${anyCase('day of')}`, 'edgeOfMonth'],
    [`${count}${space}+${weekday}${space}+${anyCase('of')}`, 'weekdayOfMonth'],

    [`${hour12}${space}*${meridian}`, 'absolute'],
    [shortTime12, 'absolute'],
    [longTime12, 'absolute'],
    [`${hour12}:${minute2}:${second2}[:.]${fraction}${meridian}`, 'absolute'],
    [`[Tt]${hour}`, 'absolute'],
    [`[Tt]?${hour}[:.]${minute}(?:[:.]${second}(?:\\.${fraction})?)?`, 'absolute'],
    [`[Tt]?${hour2}${minute2}`, 'timeOrYear'],
    [`[Tt]?${hour2}${minute2}${second2}`, 'absolute'],

    [`${month}/${day}(?:/${year})?`, 'absolute'],
    [`(?<year>[+-]?\\d{4}|[+-]\\d{5,19})-${month2}-${day2}`, 'absolute'],
    [`${year4}/${month2}/${day2}/`, 'absolute'],
    [`${year4}/${month}/${day}`, 'absolute'],
    [`${year4}-${month}`, 'absolute'],
    [`${year}-${month}-${day}`, 'absolute'],
    [`${day}${gap}${monthText}[ .-]*${year}`, 'absolute'],
    [`${day}[.\\t-]${month}[.-]${year4}`, 'absolute'],
    [`${day}[.\\t]${month}\\.${year2}`, 'absolute'],
    [`${monthText}${gap}${year4}`, 'absolute'],
    [`${year4}${gap}${monthText}`, 'absolute'],
    [`${monthText}${gap}${day}${afterDay}${year}`, 'absolute'],
    [monthAndDay, 'absolute'],
    [`${day}${gap}${monthText}`, 'absolute'],
    [`${year4}${month2}${day2}`, 'absolute'],

    [`${year4}${month2}${day2}T${hour}:${minute2}:${second2}`, 'absolute'],
    [`${year4}${month2}${day2}[Tt]${hour}${minute2}${second2}`, 'absolute'],
    [`${year4}-${month2}-${day2}T${hour2}:${minute2}:${second2}\\.${fraction}(?<zone>${offset})?`, 'absolute'],
    [`${year4}-${month}-${day}T${hour}:${minute}:${second}`, 'absolute'],
    [`${year4}:${month2}:${day2} ${hour2}:${minute2}:${second2}`, 'absolute'],
    [`${year4}[.-]?(?<dayOfYear>36[0-6]|3[0-5]\\d|(?!000)[0-2]\\d\\d)`, 'absolute'],
    [`${year4}-?W(?<week>5[0-3]|(?!00)[0-4]\\d)(?:-?(?<dayOfWeek>[0-7]))?`, 'absolute'],
    [`${monthShort}-${day2}-${year}`, 'absolute'],
    [`${year}-${monthShort}-${day2}`, 'absolute'],
    [`${day}/${monthShort}/${year4}:${hour2}:${minute2}:${second2}${space}+(?<zone>${offset})`, 'absolute'],
    [year4, 'absolute'],

    [anyCase('ago'), 'ago'],
    [`(?<unit>${anyCase(...dayWords)})`, 'weekday'],
    [`(?<count>${anyCase('next', 'last', 'previous', 'this')})${space}+${anyCase('week')}`, 'week'],
    [`${count}${space}+(?<unit>${anyCase(...unitWords.filter((word) => word !== 'week'))})`, 'countedUnits'],
    [monthWord, 'absolute'],
    [zone, 'absolute'],

    // Without these, the hour in `March 5 14:30` would be taken for a year.
    [monthAndDay + shortTime12, 'absolute'],
    [monthAndDay + longTime12, 'absolute'],
    [`${monthAndDay}[Tt]?${hour}[:.]${minute}(?:[:.]${second})?`, 'absolute'],
    [`${monthAndDay}[Tt]?${hour}[:.]${minute}[:.]${second2}${space}*${zone}`, 'absolute'],

    [`(?<signs>[+-]*)[ \\t]*(?<amount>\\d{1,13})${space}*(?<unit>${anyCase(...unitWords)})`, 'numberOfUnits'],
  ];
  return phrases.map(([pattern, meaning]) => ({ pattern: new RegExp(pattern, 'y'), meaning }));
}

/** A pattern for any of some words. The `i` flag will not do: `5 X 2026` is in October, and `5 x 2026` is no date. */
function anyCase(...words: string[]): string {
  const patterns = longestFirst(words).map((word) =>
    word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`),
  );
  return `(?:${patterns.join('|')})`;
}

function longestFirst(words: Iterable<string>): string[] {
  return [...words].sort((left, right) => right.length - left.length);
}
