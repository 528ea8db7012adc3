import { isIpv4 } from '../../formats/ip.js';
import { toDecimal } from '../../values/decimal.js';
import { textOrNumber } from '../../values/text.js';

/** Gives the text from which a database reads a value as one of its types, or `undefined` where it is not of that type. */
export type Literal = (value: unknown) => string | undefined;

const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UUID = /^(?:[\da-f]{4}-?){7}[\da-f]{4}$/i;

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

/** An IP address, with or without the length of a prefix. */
export const addressLiteral: Literal = (value) => {
  const [text, address = '', prefix = '0'] = /^([\da-f:.]+)(?:\/(0|[1-9]\d*))?$/i.exec(textLiteral(value) ?? '') ?? [];
  const isAddress = address.includes(':') ? URL.canParse(`http://[${address}]`) : isIpv4(address);
  return isAddress && Number(prefix) <= (address.includes(':') ? 128 : 32) ? text : undefined;
};
