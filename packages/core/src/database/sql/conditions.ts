import type { PresenceCondition, PresenceValue } from '../verifier.js';
import { join, type Sql, sql, verbatim } from './fragment.js';

/** A column of the table in which a look-up searches. */
export interface Column {
  /** The column itself. */
  readonly sql: Sql;
  /** Its side of a comparison. */
  readonly subject: Sql;
  /** A value as the other side of `=`; `undefined` where the column cannot hold it. */
  operand(value: PresenceValue): Sql | undefined;
  /** A value as the other side of `<` or `>`. */
  limit(value: PresenceValue): Sql | undefined;
}

const ALWAYS = sql`1 = 1`;
const NEVER = sql`1 = 0`;

/** The names of the columns that conditions read. */
export function columnsIn(conditions: readonly PresenceCondition[]): string[] {
  return conditions.flatMap((each) => (each.operator === 'or' ? each.groups.flatMap(columnsIn) : each.column));
}

/** SQL that is true where all the conditions are. A value that a column cannot hold equals none of its rows. */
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
      return sql`${column.sql} is null`;
    case 'not null':
      return sql`${column.sql} is not null`;
    case 'in':
      return oneOf(column, condition.values);
    case 'not in':
      // SQL's own `not in` is never true once an operand is null.
      return sql`${column.sql} is not null and (${oneOf(column, condition.values)}) is not true`;
    default: {
      const limit = column.limit(flagAsNumber(condition.value));
      return limit ? sql`${column.subject} ${verbatim(condition.operator)} ${limit}` : NEVER;
    }
  }
}

function oneOf(column: Column, values: readonly PresenceValue[]): Sql {
  const operands = values.map((value) => column.operand(flagAsNumber(value))).filter((each) => each !== undefined);
  return operands.length > 0 ? sql`${column.subject} in (${join(operands, ', ')})` : NEVER;
}

/** Flags often live in integer columns, so `where('active', true)` means 1, though `true` in the input is no id. */
function flagAsNumber(value: PresenceValue): PresenceValue {
  return typeof value === 'boolean' ? Number(value) : value;
}
