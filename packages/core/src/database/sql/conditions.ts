import { operandsOf } from '../unusable-condition.js';
import type { PresenceCondition, PresenceValue } from '../verifier.js';
import type { ColumnType, Dialect } from './dialect.js';
import { join, type Sql, sql, verbatim } from './fragment.js';

type Conditions = readonly PresenceCondition[];

/** A column of the table in which a look-up searches. */
export class Column {
  readonly type: ColumnType;
  /** The column itself. */
  readonly sql: Sql;
  /** Its side of a comparison. */
  readonly subject: Sql;
  /** Whether it has been given a value that it cannot hold. */
  hasRefused = false;

  constructor(dialect: Dialect, name: string, type: ColumnType) {
    this.type = type;
    // Without its table before it, SQLite would read an unknown "name" as a string.
    this.sql = sql`${dialect.quote('stored')}.${dialect.quote(name)}`;
    this.subject = type.subject?.(this.sql) ?? this.sql;
  }

  /** The first of some readings of a value that the column can hold, as the other side of `=`. */
  operand(...readings: PresenceValue[]): Sql | undefined {
    const operand = readings.reduce<Sql | undefined>((found, each) => found ?? this.type.operand(each), undefined);
    this.hasRefused ||= !operand;
    return operand;
  }
}

const ALWAYS = sql`1 = 1`;
const NEVER = sql`1 = 0`;

/** The names of the columns that conditions read. */
export function columnsIn(conditions: Conditions): string[] {
  return conditions.flatMap((each) => (each.operator === 'or' ? each.groups.flatMap(columnsIn) : each.column));
}

/** SQL that is true where all the conditions are. */
export function allOf(conditions: Conditions, columnOf: (name: string) => Column, vital?: Conditions): Sql {
  const tests = conditions.map((condition) => testOf(condition, columnOf, vital));
  return tests.length > 0 ? join(tests, ' and ') : ALWAYS;
}

function testOf(condition: PresenceCondition, columnOf: (name: string) => Column, vital?: Conditions): Sql {
  if (condition.operator === 'or') {
    const groups = condition.groups.map((group) => allOf(group, columnOf));
    return groups.length > 0 ? sql`(${join(groups, ' or ')})` : NEVER;
  }
  const column = columnOf(condition.column);
  const { type, subject } = column;
  if ('values' in condition) {
    const operands = operandsOf(condition, (value) => [column.operand(...readingsOf(value))], vital);
    const isIn = operands.length > 0 ? sql`${subject} in (${join(operands, ', ')})` : NEVER;
    // SQL's own `not in` is never true once an operand is null.
    return condition.operator === 'in' ? isIn : sql`${column.sql} is not null and (${isIn}) is not true`;
  }
  if ('value' in condition) {
    const limitOf = type.limit ?? type.operand;
    const [limit] = operandsOf(condition, (value) => readingsOf(value).map((each) => limitOf(each, column.sql)));
    return sql`${subject} ${verbatim(condition.operator)} ${limit as Sql}`;
  }
  const zero = condition.falseIsNull && type.operand(0);
  if (!zero) return sql`${column.sql} is ${verbatim(condition.operator)}`;
  const isUnset = sql`(${column.sql} is null or ${subject} = ${zero})`;
  return condition.operator === 'null' ? isUnset : sql`${isUnset} is not true`;
}

/** Flags often live in integer columns, and `Date.now()` means a date. In the input, `true` is no id and 7 no date. */
export function readingsOf(value: PresenceValue): PresenceValue[] {
  if (typeof value === 'boolean') return [+value];
  if (value === 'true' || value === 'false') return [value, +(value === 'true')];
  return typeof value === 'number' ? [value, new Date(value)] : [value];
}
