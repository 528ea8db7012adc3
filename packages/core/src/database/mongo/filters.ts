import { operandsOf } from '../unusable-condition.js';
import type { PresenceCondition, PresenceValue } from '../verifier.js';

/** A query in MongoDB's language. */
export type Filter = Readonly<Record<string, unknown>>;

/** A field of the collection in which a look-up searches. */
export interface Field {
  readonly path: string;
  /** What the field may hold where it has a value. */
  readings(value: PresenceValue): unknown[];
  /** The same for the value of a condition. */
  operands(value: PresenceValue): unknown[];
}

const COMPARISONS = { '<': '$lt', '<=': '$lte', '>': '$gt', '>=': '$gte' };
const NEVER = { _id: { $in: [] } };

/** Matches where all the filters do. */
export function allOf(filters: readonly Filter[]): Filter {
  return filters.length > 1 ? { $and: filters } : (filters[0] ?? {});
}

/** A condition as a filter. A field that is missing counts as null. */
export function filterFor(
  condition: PresenceCondition,
  fieldOf: (column: string) => Field,
  vital?: readonly PresenceCondition[],
): Filter {
  if (condition.operator === 'or') {
    return anyOf(condition.groups.map((group) => allOf(group.map((each) => filterFor(each, fieldOf)))));
  }
  const { path, operands } = fieldOf(condition.column);
  if ('values' in condition) {
    const values = operandsOf(condition, operands, vital);
    return { [path]: condition.operator === 'in' ? { $in: values } : { $nin: [null, ...values] } };
  }
  if ('value' in condition) {
    const within = (limit: unknown): Filter => ({ [path]: { [COMPARISONS[condition.operator]]: limit } });
    const limits = operandsOf(condition, operands);
    const numbers = limits.filter(isNumber);
    if (numbers.length < 2 || condition.operator.endsWith('=')) return anyOf(limits.map(within));
    // The double 19.99 is a little less than the decimal 19.99, so `< 19.99` must hold for both.
    return anyOf([allOf(numbers.map(within)), ...limits.filter((limit) => !isNumber(limit)).map(within)]);
  }
  const unset = condition.falseIsNull ? [null, false, 0] : [null];
  return { [path]: condition.operator === 'null' ? { $in: unset } : { $nin: unset } };
}

function isNumber(reading: unknown): boolean {
  return typeof reading === 'number' || typeof reading === 'bigint' || Object(reading)._bsontype === 'Decimal128';
}

function anyOf(filters: readonly Filter[]): Filter {
  return filters.length > 1 ? { $or: filters } : (filters[0] ?? NEVER);
}
