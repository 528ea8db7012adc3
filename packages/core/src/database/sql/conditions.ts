import { refuseUnmeetable, unusableCondition } from '../unusable-condition.js';
import type { PresenceCondition, PresenceValue } from '../verifier.js';
import type { ColumnType } from './dialect.js';
import { join, type Sql, sql, verbatim } from './fragment.js';

/** A column of the table in which a look-up searches. */
export interface Column {
  readonly type: ColumnType;
  /** The column itself. */
  readonly sql: Sql;
  /** Its side of a comparison. */
  readonly subject: Sql;
  /** The first of some readings of a value that the column can hold, as the other side of `=`. */
  operand(...readings: PresenceValue[]): Sql | undefined;
}

const ALWAYS = sql`1 = 1`;
const NEVER = sql`1 = 0`;

/** The names of the columns that conditions read. */
export function columnsIn(conditions: readonly PresenceCondition[]): string[] {
  return conditions.flatMap((each) => (each.operator === 'or' ? each.groups.flatMap(columnsIn) : each.column));
}

/** SQL that is true where all the conditions are. */
export function allOf(conditions: readonly PresenceCondition[], columnOf: (name: string) => Column): Sql {
  const tests = conditions.map((condition) => testOf(condition, columnOf));
  return tests.length > 0 ? join(tests, ' and ') : ALWAYS;
}

function testOf(condition: PresenceCondition, columnOf: (name: string) => Column): Sql {
  if (condition.operator === 'or') {
    const groups = condition.groups.map((group) => allOf(group, columnOf));
    return groups.length > 0 ? sql`(${join(groups, ' or ')})` : NEVER;
  }
  const column = columnOf(condition.column);
  switch (condition.operator) {
    case 'null':
    case 'not null': {
      const zero = condition.falseIsNull && column.type.operand(0);
      if (!zero) return sql`${column.sql} is ${verbatim(condition.operator)}`;
      const isUnset = sql`(${column.sql} is null or ${column.subject} = ${zero})`;
      return condition.operator === 'null' ? isUnset : sql`${isUnset} is not true`;
    }
    case 'in':
      return oneOf(column, condition);
    case 'not in':
      // SQL's own `not in` is never true once an operand is null.
      return sql`${column.sql} is not null and (${oneOf(column, condition)}) is not true`;
    default: {
      const { type } = column;
      const limits = readingsOf(condition.value).map((each) => (type.limit ?? type.operand)(each, column.sql));
      const limit = limits.find((each) => each !== undefined);
      if (!limit) throw unusableCondition(condition, condition.value);
      return sql`${column.subject} ${verbatim(condition.operator)} ${limit}`;
    }
  }
}

function oneOf(column: Column, condition: Extract<PresenceCondition, { values: unknown }>): Sql {
  const operands = condition.values.flatMap((value) => {
    const operand = column.operand(...readingsOf(value));
    if (!operand && typeof value === 'object') throw unusableCondition(condition, value);
    // Text such as `abc` for an integer may be the client's, and it is true that no row equals it.
    return operand ? [operand] : [];
  });
  if (operands.length === 0) refuseUnmeetable(condition);
  return operands.length > 0 ? sql`${column.subject} in (${join(operands, ', ')})` : NEVER;
}

/** Flags often live in integer columns, and `Date.now()` means a date. In the input, `true` is no id and 7 no date. */
export function readingsOf(value: PresenceValue): PresenceValue[] {
  if (typeof value === 'boolean') return [+value];
  if (value === 'true' || value === 'false') return [value, +(value === 'true')];
  return typeof value === 'number' ? [value, new Date(value)] : [value];
}
