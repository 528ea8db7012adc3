import { intervalLiteral } from '../literals/interval.js';
import {
  addressLiteral,
  decimalLiteral,
  floatLiteral,
  integerLiteral,
  type Literal,
  matching,
  textLiteral,
  uuidLiteral,
} from '../literals/literal.js';
import { dateLiteral, isStorableDate, timeLiteral } from '../literals/times.js';
import type { ColumnType, Dialect } from './dialect.js';
import { bind, fromLiteral, quoted, type Sql, sql, valuesList, verbatim } from './fragment.js';

const wholeDigits = matching(/^\s*[+-]?\d+\s*$/);
const bigintLiteral = integerLiteral(true);
const booleanLiteral = matching(/^(?:t|true|y|yes|on|1|f|false|n|no|off|0)$/i);
const latin1Literal = matching(/^[^\u0100-\uffff]*$/);
const integer = castFrom((value) => bigintLiteral(wholeDigits(value)), 'int8');
const numeric = castFrom(decimalLiteral(131_072, 16_383), 'numeric');

/** PostgreSQL fails on a value that it cannot read, and the transaction with it, so no such value is ever sent. */
export const postgres: Dialect = {
  maxParameters: 32_767,
  placeholder: (position) => `$${position}`,
  quote: (name) => quoted(name, '"'),
  rows: valuesList,

  async describe(table, columns, select) {
    // A query finds the table as the look-up will, views and search path included; `coalesce` sees through domains.
    const types = columns.map((column, position) => {
      const cell = sql`(select stored.${postgres.quote(column)} from ${table.sql} as stored limit 0)`;
      return [
        verbatim(position),
        sql`pg_typeof(coalesce(${cell}, null))::oid`,
        sql`pg_collation_for(concat(${cell}, ''::text))`,
      ];
    });
    const rows = await select(sql`select typname::text, typcategory::text, format_type(pg_type.oid, -1),
      (select coalesce(json_agg(enumlabel), '[]')::text from pg_enum where enumtypid = pg_type.oid) as labels,
      current_setting('server_encoding'), column3
      from (${postgres.rows(types)}) as asked join pg_type on pg_type.oid = column2 order by column1`);
    return rows.map(columnType);
  },
};

function columnType([
  name,
  category,
  type = '',
  labels = '[]',
  encoding,
  collation = '',
]: readonly string[]): ColumnType {
  const text = encoding === 'LATIN1' ? latin1Literal : textLiteral;
  if (name === 'citext') return { operand: castFrom(text, type), fold: (same) => same };
  if (category === 'S') {
    // What `lower()` does depends on the collation, so a value gets that of the column.
    return { operand: castFrom(text, type), fold: (each) => sql`lower(${each} collate ${verbatim(collation)})` };
  }
  if (category === 'E') return enumType(type, JSON.parse(labels));

  switch (name) {
    case 'int2':
    case 'int4':
    case 'int8':
      return { operand: integer, limit: (value) => integer(value) ?? numeric(value) };
    case 'numeric':
      return { operand: numeric };
    case 'float4':
      return { operand: castFrom(floatLiteral(Math.fround), type) };
    case 'float8':
      return { operand: castFrom(floatLiteral(Number), type) };
    case 'bool':
      return { operand: castFrom((value) => booleanLiteral(typeof value === 'boolean' ? `${value}` : value), type) };
    case 'uuid':
      return { operand: castFrom(uuidLiteral, type) };
    case 'inet':
    case 'cidr':
      return { operand: castFrom(addressLiteral, 'inet') };
    case 'time':
    case 'timetz':
      return { operand: castFrom(timeLiteral, type) };
    case 'interval':
      return { operand: castFrom(intervalLiteral, 'interval') };
    case 'date':
    case 'timestamp':
    case 'timestamptz':
      return dateType(type);
    case 'bytea':
      return { operand: bytes };
    default:
      // Only the server can read the other types, so their written form is compared. It has no useful order.
      return {
        operand: castFrom(text, 'text'),
        subject: (column) => sql`nullif(concat(${column}), '')`,
        limit: () => undefined,
      };
  }
}

/** The parameter is declared as text, so that no driver converts it by rules of its own. */
function castFrom(literal: Literal, type: string): (value: unknown) => Sql | undefined {
  return fromLiteral(literal, (text) => sql`${text}::text::${verbatim(type)}`);
}

function enumType(type: string, labels: readonly string[]): ColumnType {
  return {
    operand: castFrom((value) => labels.find((label) => label === textLiteral(value)), type),
    // A domain over an enum has no `=` until it is cast.
    subject: (column) => sql`${column}::${verbatim(type)}`,
  };
}

function dateType(type: string): ColumnType {
  const fromText = castFrom(dateLiteral, type);
  return {
    operand: (value) => (isStorableDate(value) ? sql`${bind(value)}::${verbatim(type)}` : fromText(value)),
  };
}

function bytes(value: unknown): Sql | undefined {
  if (value instanceof Uint8Array) return sql`${bind(value)}::bytea`;
  const text = textLiteral(value);
  return text === undefined ? undefined : sql`convert_to(${bind(text)}::text, 'UTF8')`;
}
