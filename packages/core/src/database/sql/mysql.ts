import {
  decimalLiteral,
  floatLiteral,
  integerLiteral,
  type Literal,
  textLiteral,
  uuidLiteral,
} from '../literals/literal.js';
import { durationLiteral, isStorableDate, readDate } from '../literals/times.js';
import type { PresenceValue } from '../verifier.js';
import type { ColumnType, Dialect } from './dialect.js';
import { bind, fromLiteral, join, quoted, type Sql, sql, verbatim } from './fragment.js';

/** Text that the longest `varchar` could hold. */
const shortText: Literal = (value) =>
  typeof value === 'string' && value.length > 65_535 ? undefined : textLiteral(value);
const wideDecimal = castFrom(decimalLiteral(35, 30), 'decimal(65, 30)');
const asText = fromLiteral(textLiteral, (text) => sql`convert(${text} using utf8mb4)`);

/** MySQL and MariaDB compare unlike types loosely (`'2foo' = 2`), so both sides always have the column's type. */
export const mysql: Dialect = {
  maxParameters: 65_535,
  placeholder: () => '?',
  quote: (name) => quoted(name, '`'),

  rows(rows) {
    const named = (cell: Sql, index: number): Sql => sql`${cell} as column${verbatim(index + 1)}`;
    return join(
      rows.map((row) => sql`select ${join(row.map(named), ', ')}`),
      ' union all ',
    );
  },

  async describe(table, columns, select) {
    const rows = await select(sql`show full columns from ${table.sql}`);
    return columns.map((column) => {
      const row = rows.find(([name]) => name?.toLowerCase() === column.toLowerCase());
      if (!row) throw new Error(`The table "${table.path.join('.')}" has no column "${column}".`);
      return columnType(row);
    });
  },
};

function columnType([, type = '', collation]: readonly string[]): ColumnType {
  if (collation && collation !== 'binary') return textType(collation, type.endsWith('text') ? textLiteral : shortText);
  const [, name = '', size, scale = '0'] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];

  if (/^(?:(?:tiny|small|medium|big)?int|bit|year)$/.test(name)) {
    const signed = name !== 'bit' && !type.includes('unsigned');
    const integer = castFrom(integerLiteral(signed), signed ? 'signed' : 'unsigned');
    const isFlag = size === '1';
    return { operand: (value) => integer(isFlag && typeof value === 'boolean' ? +value : value), limit: wideDecimal };
  }
  if (name === 'decimal') {
    const literal = decimalLiteral(Number(size) - Number(scale), Number(scale));
    return { operand: castFrom(literal, `decimal(${size}, ${scale})`), limit: wideDecimal };
  }
  if (name === 'float') return { operand: fromLiteral(floatLiteral(Math.fround), (number) => sql`(${number} + 0e0)`) };
  if (name === 'double') return { operand: fromLiteral(floatLiteral(Number), (number) => sql`(${number} + 0e0)`) };
  if (name === 'date' || name === 'datetime' || name === 'timestamp')
    return { operand: (value) => dateTime(value, name) };
  if (name === 'time') return { operand: castFrom(durationLiteral, 'time(6)') };
  if (name === 'uuid') return { operand: castFrom(uuidLiteral, 'uuid') };
  return { operand: /binary|blob/.test(name) ? bytes : asText };
}

function textType(collation: string, literal: Literal): ColumnType {
  const [charset = ''] = collation.split('_');
  return {
    operand: fromLiteral(literal, (text) => {
      const converted = sql`convert(${text} using ${mysql.quote(charset)})`;
      if (charset === 'utf8mb4') return sql`${converted} collate ${mysql.quote(collation)}`;
      // A character that the column lacks becomes a question mark, which a row may well have.
      const survives = sql`hex(convert(${converted} using utf8mb4)) = hex(convert(${text} using utf8mb4))`;
      return sql`if(${survives}, ${converted}, null) collate ${mysql.quote(collation)}`;
    }),
  };
}

/** MariaDB drops an offset, so it is applied here. A `datetime` is taken to be in UTC, and a `date` has no zone. */
function dateTime(value: PresenceValue, type: 'date' | 'datetime' | 'timestamp'): Sql | undefined {
  if (isStorableDate(value)) return sql`cast(${bind(value)} as datetime(6))`;
  const date = readDate(value);
  if (!date) return undefined;
  const local = sql`cast(${bind(date.local)} as datetime(6))`;
  if (date.offset === undefined || type === 'date') return local;
  const utc = sql`(${local} - interval cast(${bind(String(date.offset))} as signed) minute)`;
  return type === 'datetime' ? utc : sql`convert_tz(${utc}, '+00:00', @@session.time_zone)`;
}

function bytes(value: PresenceValue): Sql | undefined {
  // Sequelize takes bytes only as a Buffer.
  const operand = value instanceof Uint8Array ? bind(globalThis.Buffer?.from(value) ?? value) : asText(value);
  return operand && sql`cast(${operand} as binary)`;
}

function castFrom(literal: Literal, type: string): (value: unknown) => Sql | undefined {
  return fromLiteral(literal, (text) => sql`cast(${text} as ${verbatim(type)})`);
}
