import { toDecimal } from '../../values/decimal.js';
import { textLiteral } from '../literals/literal.js';
import { isStorableDate } from '../literals/times.js';
import type { PresenceValue } from '../verifier.js';
import type { ColumnType, Dialect, Table } from './dialect.js';
import { bind, join, quoted, type Sql, sql, valuesList, verbatim } from './fragment.js';

const IS_BOOLEAN = sql`type like 'bool%'`;
const KEEPS_TEXT = sql`type like '%char%' or type like '%text%' or lower(type) in ('', 'clob', 'blob')`;

/** SQLite converts a value only where all of it fits the column, and never fails, so it needs no types beforehand. */
export const sqlite: Dialect = {
  maxParameters: 32_766,
  placeholder: () => '?',
  quote: (name) => quoted(name, '"'),
  rows: valuesList,
  describe: async (table, columns) => columns.map((column) => columnType(table, column)),
};

function columnType(table: Table, column: string): ColumnType {
  const whereDeclared = (operand: Sql, test: Sql): Sql =>
    sql`(select ${operand} from pragma_table_xinfo(${join(table.path.toReversed().map(bind), ', ')})
      where name = ${bind(column)} collate nocase and (${test}))`;

  const operand = (value: PresenceValue): Sql | undefined => {
    if (value instanceof Date || value instanceof Uint8Array) return bind(value);
    if (typeof value === 'boolean') return whereDeclared(verbatim(+value), IS_BOOLEAN);
    const text = textLiteral(value);
    if (text === undefined) return undefined;
    // Some drivers bind 2 as 2.0, which a text column compares as "2.0". The plus leaves conversion to the column.
    if (typeof value !== 'string') return sql`+cast(${bind(text)} as numeric)`;
    if (text === 'true' || text === 'false') {
      return sql`coalesce(${whereDeclared(verbatim(+(text === 'true')), sql`not (${KEEPS_TEXT})`)}, ${bind(text)})`;
    }
    return roundsToInteger(text) ? whereDeclared(bind(text), KEEPS_TEXT) : bind(text);
  };

  return {
    operand,
    fold: (text) => sql`lower(${text})`,
    /** There is no type for dates, and text is greater than any number, so a date is written as each cell is. */
    limit(value, cell) {
      const date = typeof value === 'number' ? new Date(value) : value;
      if (!isStorableDate(date)) return operand(value);
      const iso = date.toISOString();
      return sql`case when ${cell} like '____-__-__T%' then ${bind(iso)} when ${cell} like '____-__-__%'
        then ${bind(asTimestamp(date))} else ${operand(Number(value)) as Sql} end`;
    },
  };
}

/** A date as `current_timestamp` writes it. */
export function asTimestamp(date: Date): string {
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/(?:\.000)?Z$/, '');
}

/** Whether text is a fraction that a float cannot tell from a whole number, such as `2.00000000000000000001`. */
function roundsToInteger(text: string): boolean {
  if (!Number.isInteger(Number(text)) || !/\.|e-/i.test(text)) return false;
  const decimal = toDecimal(text);
  return !decimal || decimal.digits.length > decimal.exponent;
}
