import { toDecimal, toExactNumber } from '../../values/decimal.js';
import { textOrNumber } from '../../values/text.js';
import { integerLiteral, uuidLiteral } from '../literals/literal.js';
import { readDate } from '../literals/times.js';
import type { PresenceValue } from '../verifier.js';

/** The driver's own BSON classes. It refuses those of another copy, so core cannot bring any. */
export interface Bson {
  readonly ObjectId: new (hex: string) => unknown;
  readonly UUID?: new (hex: string) => unknown;
  readonly Decimal128?: { fromString(text: string): unknown };
}

const OBJECT_ID = /^[\da-f]{24}$/i;
/** The driver would send half a surrogate pair as U+FFFD, which a document may well have. */
const SURROGATE = /\p{Surrogate}/u;
/** No document is larger. */
const MAX_BYTES = 16 * 1024 * 1024;
const FLAGS = new Map(Object.entries({ 1: true, true: true, 0: false, false: false }));
const int64Literal = integerLiteral(true);

/**
 * A value in each type that stands for exactly that value: `'7'` as text and as a number. A field has no fixed type,
 * and MongoDB compares only like with like, so a look-up asks for all of them. None is ever an operator or a pattern.
 */
export function readingsOf(value: PresenceValue, bson: Bson): unknown[] {
  const text = textOrNumber(value);
  if (text === undefined) return value instanceof Uint8Array && value.length > MAX_BYTES ? [] : [value];
  if (isTooLong(text) || SURROGATE.test(text)) return [];
  const uuid = uuidLiteral(text)?.replaceAll('-', '');
  return [
    text,
    OBJECT_ID.test(text) ? new bson.ObjectId(text) : undefined,
    uuid && bson.UUID && new bson.UUID(uuid),
    ...numbersOf(text, bson),
    // Beyond 2 ** 53, the digits that JavaScript writes for a number are not its exact value.
    typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? value : undefined,
    FLAGS.get(text),
    dateOf(text),
  ].filter((reading) => reading !== undefined);
}

/** A UTF-16 code unit takes up to three bytes. */
function isTooLong(text: string): boolean {
  return text.length * 3 > MAX_BYTES && new TextEncoder().encode(text).length > MAX_BYTES;
}

/** MongoDB compares numbers of all its types by their exact values, so one type that holds the value is enough. */
function numbersOf(text: string, { Decimal128 }: Bson): unknown[] {
  const decimal = toDecimal(text);
  if (!decimal) return [];
  const whole = int64Literal(text);
  if (whole !== undefined) return [Number.isSafeInteger(Number(whole)) ? Number(whole) : BigInt(whole)];

  // A double only comes near 0.1, so it equals no decimal.
  const { sign, digits, exponent } = decimal;
  const fitsDecimal = digits.length <= 34 && Math.abs(exponent) < 6000;
  return [
    toExactNumber(decimal),
    fitsDecimal ? Decimal128?.fromString(`${sign < 0 ? '-' : ''}${digits}e${exponent - digits.length}`) : undefined,
  ];
}

/** Text without an offset is read as `new Date()` reads it, since that is how an app comes to store it. */
function dateOf(text: string): Date | undefined {
  const date = readDate(text);
  if (!date) return undefined;
  const time = date.offset === undefined ? Date.parse(text) : date.instant;
  return Number.isNaN(time) ? undefined : new Date(time);
}
