import { isIpv4 } from '../../formats/ip.js';
import { toDecimal } from '../../values/decimal.js';
import { textOrNumber } from '../../values/text.js';
import { bind, type Sql } from './fragment.js';

/** Gives the text from which a database reads a value as one of its types, or `undefined` where it is not of that type. */
export type Literal = (value: unknown) => string | undefined;

const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UUID = /^(?:[\da-f]{4}-?){7}[\da-f]{4}$/i;
const DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](.+))?$/;
const TIME = /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$/;
const ZONE = /(?:Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)$/;

/** Text or a number. Drivers refuse, cut or replace NUL and half a surrogate pair, so no column holds those. */
export const textLiteral: Literal = (value) => {
  const text = textOrNumber(value);
  return text === undefined || UNSTORABLE.test(text) ? undefined : text;
};

/** Text that matches a pattern. */
export function matching(pattern: RegExp): Literal {
  return (value) => {
    const text = textLiteral(value);
    return text !== undefined && pattern.test(text) ? text : undefined;
  };
}

/** A number that needs no more digits than these before and after its point, written out in full. */
export function decimalLiteral(maxWhole: number, maxFraction: number): Literal {
  return (value) => {
    const decimal = toDecimal(value);
    if (!decimal) return undefined;
    const { sign, digits, exponent } = decimal;
    if (exponent > maxWhole || digits.length - exponent > maxFraction) return undefined;
    const whole = exponent > 0 ? digits.slice(0, exponent).padEnd(exponent, '0') : '0';
    const fraction = exponent < 0 ? '0'.repeat(-exponent) + digits : digits.slice(exponent);
    return (sign < 0 ? '-' : '') + whole + (fraction && `.${fraction}`);
  };
}

/** A whole number that fits in 64 bits. */
export function integerLiteral(signed: boolean): Literal {
  const whole = decimalLiteral(20, 0);
  const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  return (value) => {
    const text = whole(value);
    return text !== undefined && wrap(64, BigInt(text)) === BigInt(text) ? text : undefined;
  };
}

/** A number that `round` turns into neither infinity nor, unless it is zero, zero. */
export function floatLiteral(round: (number: number) => number): Literal {
  return (value) => {
    const decimal = toDecimal(value);
    if (!decimal) return undefined;
    const number = round(Number(value));
    return Number.isFinite(number) && (number !== 0 || decimal.sign === 0) ? String(number) : undefined;
  };
}

/** A UUID, with or without hyphens and braces. */
export const uuidLiteral: Literal = (value) => matching(UUID)(textLiteral(value)?.replace(/^\{(.*)\}$/, '$1'));

/** A time of day. */
export const timeLiteral: Literal = matching(TIME);

/** A day of the calendar, year first, with or without a time and an offset. */
export const dateLiteral: Literal = (value) => {
  const [text, year, month, day, time = '0:00'] = DATE.exec(textLiteral(value) ?? '') ?? [];
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const isDay = Number(year) > 0 && date.getUTCMonth() === Number(month) - 1;
  return isDay && TIME.test(time.replace(ZONE, '')) ? text : undefined;
};

/** Whether a value is a `Date` within the years 1 to 9999. Beyond them, drivers write nonsense or break down. */
export function isStorableDate(value: unknown): value is Date {
  return value instanceof Date && dateLiteral(value.toISOString()) !== undefined;
}

/** An IP address, with or without the length of a prefix. */
export const addressLiteral: Literal = (value) => {
  const [text, address = '', prefix = '0'] = /^([\da-f:.]+)(?:\/(0|[1-9]\d*))?$/i.exec(textLiteral(value) ?? '') ?? [];
  const isAddress = address.includes(':') ? URL.canParse(`http://[${address}]`) : isIpv4(address);
  return isAddress && Number(prefix) <= (address.includes(':') ? 128 : 32) ? text : undefined;
};

/** Makes operands: a value's literal is bound, and `convert` turns it into the column's type. */
export function fromLiteral(literal: Literal, convert: (text: Sql) => Sql): (value: unknown) => Sql | undefined {
  return (value) => {
    const text = literal(value);
    return text === undefined ? undefined : convert(bind(text));
  };
}
