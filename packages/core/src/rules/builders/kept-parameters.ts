// The parameters of rules that a cache may keep: single values, patterns, dates, and a default's lists and maps.
import { isDense } from '../../values/containers.js';
import { detachedText } from '../../values/text.js';
import type { RuleTuple } from '../rule-set.js';

/** How deeply such a default may nest. Other rules may tell lists and maps by their identity. */
const DEFAULT_LEVELS = 4;

/** What a parameter takes in memory in a plan, as measured. */
const PARAMETER_BYTES = 100;

/** Only these maps are compared by their content. */
const copies = new WeakSet<object>();

/** Whether a tuple has any other parameter. */
export function holdsObject(tuple: RuleTuple): boolean {
  const levels = tuple[0] === 'default' ? DEFAULT_LEVELS : 0;
  for (let index = 1; index < tuple.length; index++) if (!mayBeKept(tuple[index], levels)) return true;
  return false;
}

function mayBeKept(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (value instanceof RegExp || value.constructor === Date) return true;
  const holdsMore = levels > 0 && (isDense(value) || isLiteral(value));
  return holdsMore && Object.values(value).every((each) => mayBeKept(each, levels - 1));
}

function isLiteral(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A copy to keep. */
export function detached(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(detached);
  if (value instanceof Date) return new Date(value);
  if (!isLiteral(value)) return detachedText(value);
  const copy = Object.fromEntries(detached(Object.entries(value)) as [string, unknown][]);
  copies.add(copy);
  return copy;
}

/** About how much memory such a copy and all that is made of it take. */
export function bytesOf(value: unknown): number {
  if (isLiteral(value)) return bytesOf(Object.entries(value));
  if (Array.isArray(value)) return value.reduce((sum: number, each) => sum + bytesOf(each), PARAMETER_BYTES);
  return PARAMETER_BYTES + (typeof value === 'string' ? value.length * 30 : 0);
}

/** Whether a given parameter is the same as a known one. */
export function isSameParameter(known: unknown, given: unknown): boolean {
  if (typeof known !== 'object' || known === null) return Object.is(known, given);
  if (known instanceof RegExp) return given instanceof RegExp && `${known}` === `${given}`;
  if (known instanceof Date) return given instanceof Date && Object.is(known.getTime(), given.getTime());
  if (copies.has(known)) return isLiteral(given) && isSameParameter(Object.entries(known), Object.entries(given));
  if (!Array.isArray(known) || !Array.isArray(given)) return known === given;
  return known.length === given.length && known.every((each, index) => isSameParameter(each, given[index]));
}
