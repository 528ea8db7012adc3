import { isThenable } from '../values/thenable.js';
import type { PresenceValue } from './verifier.js';

/** A value as a verifier gets it, or `undefined` for one that no row can have: a container, a query, `NaN`. */
export function toPresenceValue(value: unknown): PresenceValue | undefined {
  if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value;
  if (value instanceof Uint8Array) return value;
  if (!writesItself(value)) return undefined;
  // A Mongoose document writes all its fields, and the driver's Binary writes its bytes as if they were UTF-8.
  if (Object.getPrototypeOf(value)?.$isMongooseDocumentPrototype) return toPresenceValue(value._id);
  if (value._bsontype === 'Binary' && value.sub_type === 0 && value.buffer instanceof Uint8Array) {
    return value.buffer.subarray(0, Number(value.position));
  }
  return String(value);
}

/** Ids and decimals are often instances with a `toString()` of their own. Parsed input never is. */
function writesItself(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  // A pattern and a query builder write their source, which is not what they stand for.
  if (value instanceof RegExp || isThenable(value)) return false;
  return typeof value.toString === 'function' && !String(value.toString()).startsWith('[object ');
}
