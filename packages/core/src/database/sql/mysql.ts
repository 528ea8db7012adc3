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
/** A `char` column drops the spaces at the end of what it stores. */
const unpadded: Literal = (value) => shortText(value)?.replace(/(?<! ) +$/, '');
const wideDecimal = castFrom(decimalLiteral(35, 30), 'decimal(65, 30)');
const asText = fromText(textLiteral, (text) => text);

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
  if (collation && collation !== 'binary') {
    return textType(collation, type.endsWith('text') ? textLiteral : type.startsWith('char') ? unpadded : shortText);
  }
  const [, name = '', size, scale = '0'] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];

  if (/^(?:(?:tiny|small|medium|big)?int|bit|year)$/.test(name)) {
    const signed = name !== 'bit' && !type.includes('unsigned');
    const integer = castFrom(integerLiteral(signed), signed ? 'signed' : 'unsigned');
    const isFlag = size === '1';
    return {
      operand: (value) => integer(isFlag && typeof value === 'boolean' ? +value : value),
      limit: (value) => integer(value) ?? wideDecimal(value),
    };
  }
  if (name === 'decimal') {
    const literal = decimalLiteral(Number(size) - Number(scale), Number(scale));
    const operand = castFrom(literal, `decimal(${size}, ${scale})`);
    return { operand, limit: (value) => operand(value) ?? wideDecimal(value) };
  }
  if (name === 'float' || name === 'double') {
    return { operand: fromText(floatLiteral(name === 'float' ? Math.fround : Number), (text) => sql`(${text} + 0e0)`) };
  }
  if (name === 'datetime' || name === 'timestamp' || name === 'date') {
    const exact = (value: PresenceValue): Sql | undefined => dateTime(value, name, 'datetime(6)');
    // A `date` column drops a time when it stores one, so the same day is a duplicate.
    return { operand: name === 'date' ? (value) => dateTime(value, name, 'date') : exact, limit: exact };
  }
  if (name === 'time') return { operand: castFrom(durationLiteral, 'time(6)') };
  if (name === 'uuid') return { operand: castFrom(uuidLiteral, 'uuid') };
  return { operand: /binary|blob/.test(name) ? bytes : asText };
}

function textType(collation: string, literal: Literal): ColumnType {
  const [charset = ''] = collation.split('_');
  return {
    fold: (text) => (collation.endsWith('_ci') ? text : sql`lower(${text})`),
    foldNeedsConstants: !collation.endsWith('_ci'),
    operand: fromText(literal, (text) => {
      const converted = sql`convert(${text} using ${mysql.quote(charset)})`;
      if (charset === 'utf8mb4') return sql`${converted} collate ${mysql.quote(collation)}`;
      // A character that the column lacks becomes a question mark, which a row may well have.
      const survives = sql`hex(convert(${converted} using utf8mb4)) = hex(${text})`;
      return sql`if(${survives}, ${converted}, null) collate ${mysql.quote(collation)}`;
    }),
  };
}

/** MariaDB drops an offset, so it is applied here. A `datetime` is taken to be in UTC, and a `date` has no zone. */
function dateTime(value: PresenceValue, type: 'date' | 'datetime' | 'timestamp', cast: string): Sql | undefined {
  if (isStorableDate(value)) return sql`cast(${bind(value)} as ${verbatim(cast)})`;
  const date = readDate(value);
  if (!date) return undefined;
  const local = sql`cast(${asUnicode(bind(date.local))} as ${verbatim(cast)})`;
  if (date.offset === undefined || type === 'date') return local;
  const utc = sql`(${local} - interval cast(${asUnicode(bind(String(date.offset / 1000)))} as signed) second)`;
  return type === 'datetime' ? utc : sql`convert_tz(${utc}, '+00:00', @@session.time_zone)`;
}

function bytes(value: PresenceValue): Sql | undefined {
  // Sequelize takes bytes only as a Buffer.
  const operand = value instanceof Uint8Array ? bind(globalThis.Buffer?.from(value) ?? value) : asText(value);
  return operand && sql`cast(${operand} as binary)`;
}

function castFrom(literal: Literal, type: string): (value: unknown) => Sql | undefined {
  return fromText(literal, (text) => sql`cast(${text} as ${verbatim(type)})`);
}

function fromText(literal: Literal, convert: (text: Sql) => Sql): (value: unknown) => Sql | undefined {
  return fromLiteral(literal, (text) => convert(asUnicode(text)));
}

/** MySQL gives a bare parameter the type of what surrounds it, and converts it badly on the way. */
function asUnicode(parameter: Sql): Sql {
  return sql`convert(${parameter} using utf8mb4)`;
}
