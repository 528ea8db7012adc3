import { Rule } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import type { Driver, Session } from './session.js';

interface Case {
  /** The column's type on each database that has it. */
  readonly type: Partial<Record<Driver['dialect'], string>>;
  readonly rows: readonly string[];
  readonly found: readonly unknown[];
  readonly missing: readonly unknown[];
}

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const all = (type: string): Case['type'] => ({ postgres: type, mysql: type, sqlite: type });

const SAME_INSTANT = [
  ...['2024-02-29 10:30:00 +00:00', '2024-02-29T12:30:00+02:00', '2024-02-29 05:00:00.000 -0530', '2024-02-29 11:30+1'],
  ...['2024-03-01T00:30+14', '2024-02-29T10:30:00Z', '2024-02-29t10:30:00z', '2024-02-29 10:30:00 UTC'],
  'Thu, 29 Feb 2024 11:30:00 +0100',
];
const OTHER_INSTANTS = [
  ...['2024-02-29T10:30:00+02:00', '2024-02-29 10:30 -00:01', '2024-02-29 10:30 +16:00', '2024-02-29 10:30 +'],
  ...['0001-01-01 00:00+15:59', '9999-12-31 23:59-15:59'],
];

/** Values that are no single value, and so fail both rules. */
const NESTED = [{}, { a: 2 }, [[2]]];

/** Values that no row of any case has. */
const AWKWARD = [
  ...[
    'x',
    '2foo',
    '0x2',
    '2\0',
    'a\0',
    '\0a',
    '\ud800',
    'a\udc00',
    '😀',
    '\u00a02',
    '２',
    "' or '1'='1",
    '\\',
    '$1',
    '%',
    '',
    ' ',
    '\t\n',
  ],
  ...['NaN', 'Infinity', '1e999', '1e-999', '1e99999', '9'.repeat(400), '2.00000000000000000001x', 'z'.repeat(70_000)],
  ...['0000-00-00', '2024-02-30', '2024-13-01', '2024-01-01 25:00', '2024-01-01T00:00+99', 'today', '1.2.3.4.', ':::'],
  ...[1e300, -1e300, 10n ** 30n, Number.NaN, Number.POSITIVE_INFINITY, new Uint8Array([200])],
  ...['3:07z', '3:07utc', '3:07:01.5GMT', '3:07 +5', '3:07-0559', '3:07+15:59', '3:07+530', '3:07+16'],
  ...[new Date(Number.NaN), new Date(8e15), new Date(-8e15), new Date(2)],
];

const CASES: readonly Case[] = [
  {
    type: all('integer'),
    rows: ['0', '1', '2', '-3', '2147483647'],
    found: [0, 2, '2', '02', '+2', ' 2', 2n, -3, 2147483647],
    missing: [2.5, '1.5', '2.00000000000000000001', '1e-400', 2147483648, 4294967298, '2,3', '2 3', true, false],
  },
  { type: all('smallint'), rows: ['32767'], found: [32767], missing: [32768, '99999999999'] },
  {
    type: all('bigint'),
    rows: ['9007199254740993', '9223372036854775807', '-1'],
    found: ['9007199254740993', 9223372036854775807n],
    missing: ['9007199254740992', 9007199254740992, '9223372036854775808', '18446744073709551615'],
  },
  {
    type: { mysql: 'bigint unsigned' },
    rows: ['18446744073709551615'],
    found: [2n ** 64n - 1n],
    missing: [-1, 2n ** 64n],
  },
  { type: { postgres: 'positive' }, rows: ['2'], found: [2], missing: [-2] },
  {
    type: all('decimal(6, 2)'),
    rows: ['0', '0.05', '1.5', '9999.99'],
    found: [0.05, '1.50', '15e-1'],
    missing: [1.501, 1e4],
  },
  { type: all('double precision'), rows: ['0', '0.1', '2'], found: [0.1, '0.1', '2.0', 0], missing: [0.2] },
  { type: { postgres: 'real', mysql: 'float' }, rows: ['0', '0.1'], found: [0.1], missing: [1e39, 1e-50] },
  { type: all('boolean'), rows: ['true'], found: [true, 1, '1'], missing: [false, 0, 2] },
  { type: all('boolean'), rows: ['false'], found: [false, 0, '0'], missing: [true, 1] },
  { type: { mysql: 'bit(1)' }, rows: ['1'], found: [true, 1], missing: [false, 2] },
  { type: { mysql: 'year' }, rows: ['2024'], found: [2024, '2024'], missing: [2023, '2024x'] },
  {
    type: all('varchar(30)'),
    rows: ["'a'", "'1'", "'07'", "'3foo'", "'5.0'", "'true'", "'o''k'", "'1.00000000000000000001'"],
    found: ['a', 1, '07', "o'k", '1.00000000000000000001'],
    missing: [0, 7, 3, 5, true, false],
  },
  { type: all('char(3)'), rows: ["'abc'", "'a'"], found: ['abc', 'a'], missing: ['abcd', 'ab'] },
  {
    type: { postgres: 'citext', mysql: 'varchar(9) collate utf8mb4_general_ci', sqlite: 'text collate nocase' },
    rows: ["'Ann'"],
    found: ['ann', 'ANN', 'Ann'],
    missing: ['anne'],
  },
  {
    type: { postgres: 'text', mysql: 'varchar(9) collate utf8mb4_nopad_bin', sqlite: 'text' },
    rows: ["'Ann'", "'🙂'", "'\ufffd'", "'a'"],
    found: ['Ann', '🙂'],
    missing: ['ann', 'ANN', 'Ánn', 'Ann '],
  },
  {
    type: { postgres: 'text collate loose', mysql: 'varchar(9) collate utf8mb4_unicode_520_ci' },
    rows: ["'Zoë'", "'Straße'"],
    found: ['zoe', 'ZOË', 'strasse'],
    missing: ['zoey'],
  },
  { type: { sqlite: 'text collate rtrim', mysql: 'char(3)' }, rows: ["'a'"], found: ['a  '], missing: [' a'] },
  {
    type: { mysql: 'varchar(9) charset latin1' },
    rows: ["'?'", "'a?'", "'é€'"],
    found: ['?', 'É€'],
    missing: ['a😀', '中'],
  },
  { type: { mysql: 'varchar(9) charset utf8mb3' }, rows: ["'?'", "'????'", "'中'"], found: ['中'], missing: ['🙂'] },
  { type: { sqlite: '' }, rows: ['2', "'a'"], found: [2, 'a'], missing: [3, true] },
  { type: { postgres: 'mood', mysql: "enum('sad', 'ok')" }, rows: ["'ok'"], found: ['ok'], missing: ['sad', 2, '2'] },
  { type: { postgres: 'known_mood' }, rows: ["'ok'"], found: ['ok'], missing: ['sad', 'OK'] },
  {
    type: { postgres: 'uuid', mysql: 'uuid' },
    rows: [`'${UUID}'`, "'00000000-0000-0000-0000-000000000000'"],
    found: [UUID, UUID.toUpperCase(), UUID.replaceAll('-', '')],
    missing: [`${UUID}0`, `{${UUID}`, UUID.slice(1), UUID.replace('a', 'b'), 0],
  },
  {
    type: all('date'),
    rows: ["'2024-02-29'", "'2024-03-01'"],
    found: ['2024-02-29'],
    missing: ['2023-02-29', '2024-02-29foo', 2],
  },
  {
    type: { postgres: 'timestamp', mysql: 'datetime(3)' },
    rows: ["'2024-02-29 10:30:00'"],
    found: [
      '2024-02-29 10:30',
      '2024-02-29T10:30:00.000',
      '2024/2/29 10:30:00',
      'Feb 29, 2024 10:30am',
      new Date(2024, 1, 29, 10, 30),
    ],
    missing: ['2024-02-29', '2024-02-29 10:30:00.5', '2024-02-29 10:30:00 foo'],
  },
  {
    type: { postgres: 'timestamptz', mysql: 'datetime(3)' },
    rows: ["'2024-02-29 10:30:00'"],
    found: [...SAME_INSTANT, '2024-02-29 10:30'],
    missing: OTHER_INSTANTS,
  },
  { type: { mysql: 'timestamp' }, rows: ["'2024-02-29 10:30:00'"], found: SAME_INSTANT, missing: OTHER_INSTANTS },
  {
    type: { postgres: 'timetz' },
    rows: ["'10:30:00+02'"],
    found: ['10:30:00+02', '10:30 +02:00', '10:30:00+0200'],
    missing: ['10:30:00+01', '10:30+16'],
  },
  {
    type: { mysql: 'time' },
    rows: ["'100:00'", "'-1:30'"],
    found: ['100:00:00', '-01:30'],
    missing: ['839:00', '1:30'],
  },
  {
    type: { postgres: 'interval' },
    rows: ["'1 day 2 hours'", "'1 year 2 months'", "'-90 minutes'", "'0.25 seconds'"],
    found: [
      ...['1 day 02:00:00', '26 hours', '26:00', '1 2:00:00', '1d2h', 'P1DT2H', 93_600, '2 days -22:00:00'],
      ...['1 year 2 mons', '14 Months', 'P1Y2M', '1-2', '-01:30:00', '@ 1 hour 30 mins ago', 'PT-1.5H', '250 ms'],
    ],
    missing: ['1 day', '90 minutes', '1 day 2 foo', '93000 600', 'P', 'ago', '9999999999 years', '1:60', '1..2 days'],
  },
  { type: all('time'), rows: ["'10:30:00'", "'00:00:02'"], found: ['10:30:00'], missing: ['10:61', '10:30:00x', 2] },
  {
    type: { postgres: 'inet' },
    rows: ["'192.0.2.1'", "'2001:db8::1'"],
    found: ['192.0.2.1', '192.0.2.1/32', '2001:DB8:0::1'],
    missing: ['192.0.2.256', '192.0.2.1/33', '::1/129', '1.2.3'],
  },
  { type: { mysql: 'inet6' }, rows: ["'2001:db8::1'", "'::'"], found: ['2001:DB8:0::1'], missing: ['::2'] },
  {
    type: { postgres: 'bytea', mysql: 'varbinary(9)' },
    rows: ["'ab'"],
    found: ['ab', Buffer.from('ab')],
    missing: ['AB'],
  },
  { type: { sqlite: 'blob' }, rows: ["x'6162'"], found: [Buffer.from('ab')], missing: [Buffer.from('AB')] },
  { type: { postgres: 'macaddr' }, rows: ["'08:00:2b:01:02:03'", 'null'], found: ['08:00:2b:01:02:03'], missing: [2] },
];

/** Those that a client can send, and that are therefore no mistake in a condition. */
const AWKWARD_TEXT = AWKWARD.filter((value) => typeof value === 'string' || Number.isFinite(value));

const POSTGRES_TYPES = [
  'drop schema public cascade',
  'create schema public',
  'create extension citext',
  "create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
  "create type mood as enum ('sad', 'ok')",
  'create domain known_mood as mood',
  'create domain positive as integer not null check (value > 0)',
];

const SET_UTC = { postgres: "set time zone 'UTC'", mysql: "set time_zone = '+00:00'" };

/** Equality is the column's own, and a value that it cannot hold does not exist. */
export function columnTypes(session: Session, isMysql = false): void {
  const cases = CASES.flatMap(({ type, ...rest }) => {
    const name = isMysql ? type.mysql?.replace('nopad_bin', '0900_bin') : type[session.dialect];
    return name === undefined || (isMysql && /^(?:uuid|inet6)$/.test(name)) ? [] : { ...rest, name };
  });

  describe.each([
    ['with an index', ', unique (cell)'],
    ['without an index', ''],
  ])('%s', (_, index) => {
    it.each(cases)('judges values against $name holding $rows', async ({ name, rows, found, missing }) => {
      if (session.dialect === 'postgres') await session.run(...POSTGRES_TYPES);
      if (session.dialect !== 'sqlite') await session.run(SET_UTC[session.dialect]);
      await session.table('cells', `id integer, cell ${name}${index}`, ...rows.map((row) => `1, ${row}`));
      const absent = [...missing, ...AWKWARD];

      // On PostgreSQL a single failed statement would make all that follow it fail.
      await session.run('begin');
      try {
        expect(await session.passing([...absent, ...NESTED, ...found], 'exists:cells,cell')).toEqual(found);
        expect(await session.passing([...found, ...NESTED, ...absent], 'unique:cells,cell')).toEqual(absent);
        for (const value of [...found, ...missing]) {
          expect([value, await session.passes(value, 'exists:cells,cell')]).toEqual([value, found.includes(value)]);
        }
        expect(await session.passes(1, Rule.exists('cells', 'id').whereIn('cell', AWKWARD_TEXT))).toBe(false);
        expect(await session.passes(1, Rule.exists('cells', 'id').whereNotIn('cell', AWKWARD_TEXT))).toBe(true);
      } finally {
        await session.run('rollback');
      }
    });
  });
}
