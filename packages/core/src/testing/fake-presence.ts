import { readDate } from '../database/literals/times.js';
import { toPresenceValue } from '../database/presence-value.js';
import { unusableCondition } from '../database/unusable-condition.js';
import type { PresenceCondition, PresenceValue, PresenceVerifier } from '../database/verifier.js';
import { compareDecimals, toDecimal } from '../values/decimal.js';
import { textOrNumber } from '../values/text.js';

/** Reads the values that a row has in a column. There are none where it is null, and several where it is a list. */
type Cells = (column: string) => PresenceValue[];

/**
 * Tables in memory for `exists` and `unique`: `fakePresence({ users: [{ id: 1, email: 'ann@example.com' }] })`.
 * A cell's type stands for its column's, and a key that a row lacks is null. The rows are read at each look-up.
 */
export function fakePresence(tables: Readonly<Record<string, readonly object[]>>): PresenceVerifier {
  return {
    exists({ table, column, values, conditions, ignore, ignoreCase }) {
      const given = Object.hasOwn(tables, table) ? tables[table] : undefined;
      if (!given) throw new Error(`fakePresence() has no table "${table}". Add it, even if it has no rows.`);
      if (given.length > 0 && given.every((row) => read(row, table, column).every((cell) => cell === undefined))) {
        throw new Error(`No row of "${table}" in fakePresence() has "${column}". Check the name, or add it as null.`);
      }
      const rows = given
        .map(
          (row): Cells =>
            (name) =>
              read(row, table, name)
                .flat()
                .flatMap((cell) => toPresenceValue(cell) ?? []),
        )
        .filter((cells) => conditions.every((condition) => meets(cells, condition)));
      const fold = (value: PresenceValue) => (ignoreCase && typeof value === 'string' ? value.toLowerCase() : value);

      return values.map((value, index) => {
        const id = ignore?.ids[index];
        return rows.some((cells) => {
          if (ignore && id !== undefined && cells(ignore.column).some((cell) => compare(cell, id) === 0)) return false;
          if (value === null) return cells(column).length === 0;
          return cells(column).some((cell) => compare(fold(cell), fold(value)) === 0);
        });
      });
    },
  };
}

/** What a row holds under a name, which may have its table before it, or be a path into a document. */
function read(row: object, table: string, name: string): unknown[] {
  const column = name.startsWith(`${table}.`) ? name.slice(table.length + 1) : name;
  if (column in row) return [Reflect.get(row, column)];
  const follow = (parents: unknown[], key: string): unknown[] =>
    parents
      .flatMap((parent) => (Array.isArray(parent) && !(key in parent) ? parent : [parent]))
      .map((each) => Object(each)[key]);
  return (column === 'id' ? '_id' : column).split('.').reduce(follow, [row]);
}

function meets(cells: Cells, condition: PresenceCondition): boolean {
  if (condition.operator === 'or') return condition.groups.some((group) => group.every((each) => meets(cells, each)));
  const own = cells(condition.column);
  const orderOf = (cell: PresenceValue, value: PresenceValue): number => {
    // In a condition, a flag may be a number, and a number a date.
    if (cell instanceof Date && typeof value === 'number') return cell.getTime() - value;
    if (typeof cell === 'number' && (value === 'true' || value === 'false')) return cell - +(value === 'true');
    const order = compare(cell, typeof value === 'boolean' ? +value : value);
    if (!Number.isNaN(order) || ('values' in condition && typeof value !== 'object')) return order;
    throw unusableCondition(condition, value);
  };
  switch (condition.operator) {
    case 'null':
    case 'not null': {
      const isNull = own.every((cell) => condition.falseIsNull && (cell === false || cell === 0));
      return isNull === (condition.operator === 'null');
    }
    case 'in':
    case 'not in': {
      const isIn = own.some((cell) => condition.values.some((value) => orderOf(cell, value) === 0));
      return condition.operator === 'in' ? isIn : own.length > 0 && !isIn;
    }
    default:
      return own.some((cell) => {
        const order = orderOf(cell, condition.value);
        return order === 0 ? condition.operator.endsWith('=') : condition.operator.startsWith(order < 0 ? '<' : '>');
      });
  }
}

/** Negative, zero or positive as a cell is less than, equal to or greater than a value. `NaN` where it cannot hold it. */
function compare(cell: PresenceValue, value: PresenceValue): number {
  if (cell instanceof Date || value instanceof Date) return instantOf(cell) - instantOf(value);
  if (cell instanceof Uint8Array) {
    return typeof value === 'string' || value instanceof Uint8Array
      ? Buffer.compare(cell, Buffer.from(value))
      : Number.NaN;
  }
  if (typeof cell === 'boolean') {
    const flag = ['0', '1', 'false', 'true'].indexOf(`${value}`);
    return flag < 0 ? Number.NaN : +cell - (flag % 2);
  }
  if (typeof cell === 'string') {
    const text = textOrNumber(value);
    return text === undefined ? Number.NaN : +(cell > text) - +(cell < text);
  }
  const [left, right] = [toDecimal(cell), toDecimal(value)];
  return left && right ? compareDecimals(left, right) : Number.NaN;
}

/** Text without an offset is in UTC. */
function instantOf(value: PresenceValue): number {
  return value instanceof Date ? value.getTime() : (readDate(value)?.instant ?? Number.NaN);
}
