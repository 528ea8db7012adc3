import { childOf, isContainer, keysOf } from './containers.js';
import { shortNumberOf, toDecimal } from './decimal.js';
import { isFilled } from './filled.js';

/** Containers that nest deeper than this, or hold themselves, equal nothing. */
const MAX_DEPTH = 256;

/** Comparing with up to so many values is quicker than hashing one. */
const FEW = 16;

/**
 * What identifies a value under PHP's `===`: two values are the same where their identities are.
 * Containers compare by their content and dates by their time, so both become text.
 */
export function identityOf(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return depth > 0 || beginsWithMark(value) ? `"${value}` : value;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (!isContainer(value)) return value ?? null;
  if (depth > MAX_DEPTH) return Symbol();

  let identity = '[';
  for (const key of keysOf(value)) {
    const child = identityOf(childOf(value, key), depth + 1);
    if (typeof child === 'symbol' || Object(child) === child) return Symbol();
    identity += `${String(key).length}:${key}${String(child).length}:${child}`;
  }
  return identity;
}

/** Counts values by PHP's `==`, in constant time for each: `1`, `'1'` and `'1.0'` are equal, and `true` equals most. */
export class LooseTally {
  readonly #counts = new Map<unknown, number>();
  /** Of the values other than booleans: how many equal `true`, `false` and `null`. */
  #truthy = 0;
  #falsy = 0;
  #nullish = 0;

  constructor(values: Iterable<unknown>) {
    for (const value of values) {
      const key = looseIdentityOf(value);
      this.#counts.set(key, this.#exactly(key) + 1);
      if (typeof value === 'boolean') continue;
      if (isFalsy(value)) this.#falsy++;
      else this.#truthy++;
      if (equalsNull(value)) this.#nullish++;
    }
  }

  /** How many of the values equal this one. */
  count(value: unknown): number {
    if (typeof value === 'boolean') return this.#exactly(value) + (value ? this.#truthy : this.#falsy);
    if (value === null) return this.#nullish + this.#exactly(false);
    const nulls = equalsNull(value) ? this.#exactly(null) : 0;
    return this.#exactly(looseIdentityOf(value)) + this.#exactly(!isFalsy(value)) + nulls;
  }

  #exactly(key: unknown): number {
    return this.#counts.get(key) ?? 0;
  }
}

/** Whether values are all text and numbers with different identities, by default PHP's `==`. It spares most lists a tally. */
export function areAllDifferent(values: readonly unknown[], identify = looseIdentityOf): boolean {
  const few: unknown[] = [];
  const many = values.length > FEW ? new Set<unknown>() : undefined;
  for (const value of values) {
    if (typeof value !== 'string' && typeof value !== 'number') return false;
    const identity = identify(value);
    if (many ? many.size === many.add(identity).size : few.includes(identity)) return false;
    if (!many) few.push(identity);
  }
  return true;
}

/** Numbers and numeric text share an identity: a short integer is itself, and the rest are their exact digits. */
function looseIdentityOf(value: unknown): unknown {
  // No number begins with a character that comes after the digits.
  if (typeof value === 'string' && value.charCodeAt(0) > 57) return identityOf(value);
  if (Number.isInteger(value) && Math.abs(value as number) < 1e15) return value;
  const short = shortNumberOf(value);
  if (Number.isInteger(short)) return short;
  const decimal = toDecimal(value);
  if (!decimal) return identityOf(value);
  const { sign, digits, exponent } = decimal;
  const isShortInteger = exponent >= digits.length && exponent <= 15;
  return isShortInteger ? sign * Number(digits.padEnd(exponent, '0')) : `#${sign}.${digits}e${exponent}`;
}

/** Identities in text begin with one of these. Any other text can stand for itself, which spares a copy of it. */
function beginsWithMark(text: string): boolean {
  const first = text.charAt(0);
  return first === '"' || first === '@' || first === '[' || first === '#';
}

function equalsNull(value: unknown): boolean {
  return value === '' || value === 0 || (typeof value === 'object' && !isFilled(value));
}

function isFalsy(value: unknown): boolean {
  return value === '0' || equalsNull(value);
}
