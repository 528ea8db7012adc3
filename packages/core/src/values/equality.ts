import { childOf, isContainer, keysOf } from './containers.js';
import { plainIntegerOf, shortNumberOf, toDecimal, toExactNumber } from './decimal.js';
import { toText } from './text.js';

/** Containers that nest deeper than this, or hold themselves, equal nothing. */
const MAX_DEPTH = 256;

/** A way to compare single values: those for which it gives one result are equal. */
export type Comparable = (value: unknown) => unknown;

/** Compares without conversion: `1` is not `'1'`. */
export const asIs: Comparable = (value) => value;

/** Compares as text: `1` is `'1'`, but `'1.1'` is not `'1.10'`. A boolean is the digit that a form sends for it. */
export const asText: Comparable = (value) => {
  // Short integers become numbers, which spares a list of ids its conversion to text.
  if (typeof value === 'string') return plainIntegerOf(value) ?? value;
  if (typeof value === 'boolean') return Number(value);
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) < 1e15) return value;
  return typeof value === 'number' || typeof value === 'bigint' ? asText(toText(value)) : value;
};

/** Compares numbers and numeric text by their exact value, and anything else as text. */
export const asNumber: Comparable = (value) => {
  const short = typeof value === 'number' ? value : shortNumberOf(value);
  if (short !== undefined) return short;
  const decimal = toDecimal(value);
  if (!decimal) return asText(value);
  return toExactNumber(decimal) ?? `${decimal.sign < 0 ? '-' : ''}0.${decimal.digits}e${decimal.exponent}`;
};

/** Compares as text, in any letter case. */
export const asCaselessText: Comparable = (value) => {
  if (typeof value !== 'string') return asText(value);
  const lower = value.toLowerCase();
  return asText(lower.includes('ς') ? lower.replaceAll('ς', 'σ') : lower);
};

/**
 * What identifies a value: two values are equal where their identities are the same. Containers compare by their
 * content, in any order of their keys, and dates by their time, so both become text. `known` keeps those of inner
 * containers, for a caller that will come to them too.
 */
export function identityOf(given: unknown, comparable = asIs, known?: Map<unknown, string>, depth = 0): unknown {
  const value = comparable(given);
  if (typeof value === 'string') return depth > 0 || beginsWithMark(value) ? `"${value}` : value;
  if (typeof value !== 'object') return value ?? null;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (!isContainer(value)) return value;
  if (depth > MAX_DEPTH) return Symbol();

  let identity = known?.get(value);
  if (identity) return identity;
  identity = '[';
  for (const key of keysOf(value).sort()) {
    const child = identityOf(childOf(value, key), comparable, known, depth + 1);
    if (typeof child === 'symbol' || Object(child) === child) return Symbol();
    identity += `${String(key).length}:${key}${String(child).length}:${child}`;
  }
  if (depth > 0) known?.set(value, identity);
  return identity;
}

/** Identities in text begin with one of these. Any other text can stand for itself, which spares a copy of it. */
function beginsWithMark(text: string): boolean {
  const first = text.charAt(0);
  return first === '"' || first === '@' || first === '[';
}
