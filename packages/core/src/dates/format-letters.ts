import { ordinalSuffix } from '../values/text.js';
import { DAY, dateOfDay, dayNumber, SECOND, widenHour, widenYear } from './calendar.js';
import { readZone } from './read-zone.js';
import { MONTHS, monthNamed, WEEKDAY_WORDS, WEEKDAYS } from './words.js';
import { writeOffset, type Zone } from './zone.js';

/** What the letters of a format have read so far. */
export interface Fields {
  year?: number;
  month?: number;
  day?: number;
  weekday?: number;
  hour?: number;
  minute?: number;
  second?: number;
  microsecond?: number;
  zone?: Zone;
}

/** A moment that is being written. */
export interface Moment {
  readonly instant: number;
  readonly zone: Zone;
  readonly offset: number;
  /** Its UTC getters give what the zone's clocks show. */
  readonly clock: Date;
  /** The part of the second, which a `Date` is too coarse to hold. */
  readonly microsecond: number;
}

/** One character of a format. */
export interface Letter {
  /** The text that it takes. The pattern is sticky. */
  readonly pattern: RegExp;
  /** Adds what that text says, if anything, to the fields. It gives `undefined` where the text makes no sense. */
  read?(text: string, fields: Fields): Fields | undefined;
  /** Its text for a moment. */
  write(moment: Moment): string;
}

type Reader = Omit<Letter, 'write'>;

const EPOCH: Fields = { year: 1970, month: 1, day: 1, hour: 0, minute: 0 };
const UP_TO_TWO = /\d\d?/y;
const TWO = /\d\d/y;
const WORD = /[a-z]+/iy;

const day = field('day', UP_TO_TWO, Number);
const weekday = field('weekday', WORD, (text) => WEEKDAY_WORDS.get(text.toLowerCase()));
const month = field('month', UP_TO_TWO, Number);
const monthName = field('month', WORD, monthNamed);
const longYear = field('year', /[+-]?\d{1,19}/y, Number);
const hour = field('hour', UP_TO_TWO, Number);
const hour12 = field('hour', UP_TO_TWO, (text) => (Number(text) > 12 ? undefined : Number(text)));
const meridian = field('hour', /[ap](?:m|\.m\.)/iy, (text, { hour }) =>
  hour === undefined || hour > 12 ? undefined : widenHour(hour, text),
);
const zone = field('zone', /[ (]*(?:(?:GMT)?[+-][\d:]+|[\w/+-]+)\)*/y, readZone);
const fraction = (pattern: RegExp): Reader => field('microsecond', pattern, (text) => Number(text.padEnd(6, '0')));

/** The letters that PHP both reads and writes. */
const LETTERS: Readonly<Record<string, Letter>> = {
  d: { ...day, write: ({ clock }) => pad(clock.getUTCDate()) },
  j: { ...day, write: ({ clock }) => String(clock.getUTCDate()) },
  S: { pattern: /st|nd|rd|th/iy, write: ({ clock }) => ordinalSuffix(clock.getUTCDate()) },
  D: { ...weekday, write: ({ clock }) => String(WEEKDAYS[clock.getUTCDay()]).slice(0, 3) },
  l: { ...weekday, write: ({ clock }) => String(WEEKDAYS[clock.getUTCDay()]) },
  z: {
    pattern: /\d{1,3}/y,
    read: (text, fields) =>
      fields.year === undefined
        ? undefined
        : Object.assign(fields, dateOfDay(dayNumber(fields.year, 1, Number(text) + 1))),
    write: ({ clock }) => String(Math.floor(clock.getTime() / DAY) - dayNumber(clock.getUTCFullYear(), 1, 1)),
  },

  m: { ...month, write: ({ clock }) => pad(clock.getUTCMonth() + 1) },
  n: { ...month, write: ({ clock }) => String(clock.getUTCMonth() + 1) },
  M: { ...monthName, write: ({ clock }) => String(MONTHS[clock.getUTCMonth()]).slice(0, 3) },
  F: { ...monthName, write: ({ clock }) => String(MONTHS[clock.getUTCMonth()]) },

  y: {
    ...field('year', UP_TO_TWO, (text) => widenYear(Number(text))),
    write: ({ clock }) => pad(clock.getUTCFullYear() % 100),
  },
  Y: { ...field('year', /\d{1,4}/y, Number), write: ({ clock }) => writeYear(clock, Number.POSITIVE_INFINITY) },
  x: { ...longYear, write: ({ clock }) => writeYear(clock, 10_000) },
  X: { ...longYear, write: ({ clock }) => writeYear(clock, 0) },

  H: { ...hour, write: ({ clock }) => pad(clock.getUTCHours()) },
  G: { ...hour, write: ({ clock }) => String(clock.getUTCHours()) },
  h: { ...hour12, write: ({ clock }) => pad(clock.getUTCHours() % 12 || 12) },
  g: { ...hour12, write: ({ clock }) => String(clock.getUTCHours() % 12 || 12) },
  a: { ...meridian, write: ({ clock }) => (clock.getUTCHours() < 12 ? 'am' : 'pm') },
  A: { ...meridian, write: ({ clock }) => (clock.getUTCHours() < 12 ? 'AM' : 'PM') },
  i: { ...field('minute', TWO, Number), write: ({ clock }) => pad(clock.getUTCMinutes()) },
  s: { ...field('second', TWO, Number), write: ({ clock }) => pad(clock.getUTCSeconds()) },
  v: { ...fraction(/\d{1,3}/y), write: ({ microsecond }) => pad(Math.floor(microsecond / 1000), 3) },
  u: { ...fraction(/\d{1,6}/y), write: ({ microsecond }) => pad(microsecond, 6) },
  U: {
    pattern: /[+-]?\d+/y,
    read: (text, fields) => Object.assign(fields, EPOCH, { second: Number(text), zone: readZone('+0') }),
    write: ({ instant }) => String(Math.floor(instant / SECOND)),
  },

  e: { ...zone, write: (moment) => moment.zone.name },
  T: { ...zone, write: abbreviation },
  O: { ...zone, write: (moment) => shortOffset(moment).replace(':', '') },
  P: { ...zone, write: shortOffset },
  p: { ...zone, write: (moment) => (/^(?:UTC|Z|\+00:00)$/.test(moment.zone.name) ? 'Z' : shortOffset(moment)) },
};

/** The signs that are written as themselves, but take other text. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  ' ': /[ \t\u00a0\u202f]*/y,
  '#': /[;:/.,()-]/y,
  '?': /./sy,
  '*': /.[^ \t.,:;/\d-]*/sy,
  '+': /.*/sy,
  '|': /(?:)/y,
  '!': /(?:)/y,
};

/** The meaning of one character of a format, which after a backslash stands for itself. */
export function letterOf(token: string): Letter {
  const letter = LETTERS[token];
  if (letter) return letter;
  const character = token.replace(/^\\(?=.)/s, '');
  const pattern = SIGNS[token] ?? new RegExp(`\\u{${character.codePointAt(0)?.toString(16)}}`, 'uy');
  return { pattern, write: () => character };
}

function field<Name extends keyof Fields>(
  name: Name,
  pattern: RegExp,
  convert: (text: string, fields: Fields) => Fields[Name],
): Reader {
  const read = (text: string, fields: Fields): Fields | undefined => {
    fields[name] = convert(text, fields);
    return fields[name] === undefined ? undefined : fields;
  };
  return { pattern, read };
}

function pad(number: number, width = 2): string {
  return String(number).padStart(width, '0');
}

function writeYear(clock: Date, firstWithPlus: number): string {
  const year = clock.getUTCFullYear();
  return (year < 0 ? '-' : year >= firstWithPlus ? '+' : '') + pad(Math.abs(year), 4);
}

function abbreviation(moment: Moment): string {
  const { name, isRegion } = moment.zone;
  return isRegion || /^[+-]/.test(name) ? `GMT${shortOffset(moment).replace(':', '')}` : name;
}

function shortOffset({ offset }: Moment): string {
  return writeOffset(offset).slice(0, 6);
}
