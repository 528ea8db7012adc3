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
const flagText = matching(/^(?:t|true|y|yes|on|1|f|false|n|no|off|0)$/i);
const flagLiteral: Literal = (value) => flagText(typeof value === 'boolean' ? `${value}` : value);
const latin1Literal = matching(/^[^\u0100-\uffff]*$/);
const integer = castFrom((value) => bigintLiteral(wholeDigits(value)), 'int8');
const numeric = castFrom(decimalLiteral(131_072, 16_383), 'numeric');

/** How values are compared with the built-in types, apart from text, by the names of those. */
const TYPES: readonly (readonly [name: RegExp, compare: (type: string) => ColumnType])[] = [
  [/^int[248]$/, () => ({ operand: integer, limit: (value) => integer(value) ?? numeric(value) })],
  [/^numeric$/, () => ({ operand: numeric })],
  [/^float4$/, (type) => ({ operand: castFrom(floatLiteral(Math.fround), type) })],
  [/^float8$/, (type) => ({ operand: castFrom(floatLiteral(Number), type) })],
  [/^bool$/, (type) => ({ operand: castFrom(flagLiteral, type) })],
  [/^uuid$/, (type) => ({ operand: castFrom(uuidLiteral, type) })],
  [/^(?:inet|cidr)$/, () => ({ operand: castFrom(addressLiteral, 'inet') })],
  [/^time(?:tz)?$/, (type) => ({ operand: castFrom(timeLiteral, type) })],
  [/^interval$/, () => ({ operand: castFrom(intervalLiteral, 'interval') })],
  [/^(?:date|timestamp(?:tz)?)$/, (type) => ({ operand: (value) => date(value, type) })],
  [/^bytea$/, () => ({ operand: bytes })],
];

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

function columnType(row: readonly string[]): ColumnType {
  const [name = '', category, type = '', labels = '[]', encoding, collation = ''] = row;
  const text = encoding === 'LATIN1' ? latin1Literal : textLiteral;
  if (name === 'citext') return { operand: castFrom(text, type), fold: (same) => same };
  if (category === 'S') {
    // What `lower()` does depends on the collation, so a value gets that of the column.
    return { operand: castFrom(text, type), fold: (each) => sql`lower(${each} collate ${verbatim(collation)})` };
  }
  if (category === 'E') return enumType(type, JSON.parse(labels));
  const [, compare] = TYPES.find(([pattern]) => pattern.test(name)) ?? [];
  if (compare) return compare(type);
  // Only the server can read the other types, so their written form is compared. It has no useful order.
  return {
    operand: castFrom(text, 'text'),
    subject: (column) => sql`nullif(concat(${column}), '')`,
    limit: () => undefined,
  };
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

function date(value: unknown, type: string): Sql | undefined {
  return isStorableDate(value) ? sql`${bind(value)}::${verbatim(type)}` : castFrom(dateLiteral, type)(value);
}

function bytes(value: unknown): Sql | undefined {
  if (value instanceof Uint8Array) return sql`${bind(value)}::bytea`;
  const text = textLiteral(value);
  return text === undefined ? undefined : sql`convert_to(${bind(text)}::text, 'UTF8')`;
}
