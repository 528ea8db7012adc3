import { knexPresence, Rule, sqlPresence, ValidatorFactory } from '@formrequest/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import createKnex, { type Knex } from 'knex';
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { expectRecipeToWork, USERS } from './recipe.js';
import { type Server, startPostgres } from './servers.js';
import { describeDatabase } from './suite/index.js';
import { knexDriver } from './suite/knex-driver.js';
import { Session, upTo } from './suite/session.js';

let server: Server;
let pool: pg.Pool;
let knex: Knex;

beforeAll(async () => {
  server = await startPostgres();
  pool = new pg.Pool({ ...server.connection, max: 1, idleTimeoutMillis: 0 });
  knex = createKnex({ client: 'pg', connection: server.connection, pool: { min: 1, max: 1 } });
}, 180_000);

afterAll(async () => {
  await Promise.all([pool?.end(), knex?.destroy()]);
  await server?.stop();
});

describeDatabase('PostgreSQL through pg', { dialect: 'postgres', query: (sql, values) => pool.query(sql, values) });
describeDatabase(
  'PostgreSQL through Knex',
  knexDriver('postgres', () => knex),
);

describe('PostgreSQL', () => {
  it.each([
    ['integer', 'n', '7'],
    ['numeric', 'n', 7],
    ['varchar(40)', 'n', 7],
    ['char(9)', 'n', 7],
    ['citext', 'n::text', 'a'],
    ['uuid', 'md5(n::text)::uuid', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'],
    ['date', "date '2000-01-01' + n", '2001-01-01'],
  ])('searches the index of a column of %s', async (type, cell, value) => {
    await pool.query(`create extension if not exists citext; drop table if exists big; create table big (cell ${type} unique);
      insert into big select ${cell} from generate_series(1, 20000) as n; analyze big`);
    let plan = '';
    const presence = sqlPresence({
      dialect: 'postgres',
      async query(sql, parameters) {
        plan = JSON.stringify((await pool.query(`explain ${sql}`, parameters)).rows);
        return pool.query(sql, parameters);
      },
    });
    await presence.exists({ table: 'big', column: 'cell', values: [value, ...upTo(5)], conditions: [] });
    expect(plan).toMatch(/Scan using big_cell_key.*Index Cond/);
  });

  it('sees a label that was just added to an enum', async () => {
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => pool.query(sql, parameters) });
    session.reset();
    await session.run(`create type "Size?" as enum ('s')`);
    await session.table('shirts', 'size "Size?"', "'s'");
    expect(await session.passing(['s', 'm'], 'exists:shirts,size')).toEqual(['s']);
    await session.run(`alter type "Size?" add value 'm'`, "insert into shirts values ('m')");
    expect(await session.passing(['s', 'm'], 'exists:shirts,size')).toEqual(['s', 'm']);
  });

  it('orders intervals by their length, and warns where it can only order text', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => pool.query(sql, parameters) });
    session.reset();
    const rows = ["1, '2 days', 1", "2, '10 days', 2", "3, '23:00', 3", "4, '1 mon', 4"];
    await session.table('plans', 'id integer, term interval, price money', ...rows);
    const plans = () => Rule.exists('plans', 'id');
    expect(await session.passing(upTo(4), plans().where('term', '<', '9 days'))).toEqual([1, 3]);
    expect(await session.passing(upTo(4), plans().where('term', '>=', 'P10D'))).toEqual([2, 4]);
    expect(warn).not.toHaveBeenCalled();
    await session.passes(1, plans().where('price', '<', 10));
    expect(warn.mock.calls).toEqual([[expect.stringContaining('where("price", …) orders')]]);
    warn.mockRestore();
  });

  it('runs into a time-out once', async () => {
    const impatient = new pg.Pool({ ...server.connection, lock_timeout: 50 });
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => impatient.query(sql, parameters) });
    session.reset();
    await session.run(...USERS);
    await session.passes(1, 'exists:users,id');
    session.sent.length = 0;
    await pool.query('begin; lock table users');
    const attempt = session
      .passes(1, 'exists:users,id')
      .finally(() => Promise.all([pool.query('rollback'), impatient.end()]));
    await expect(attempt).rejects.toThrow('timeout');
    expect(session.sent).toHaveLength(1);
  });

  it('finds no emoji in a database that is encoded in Latin-1', async () => {
    await pool.query("create database western encoding 'LATIN1' template template0");
    const western = new pg.Pool({ ...server.connection, database: 'western', options: '-c client_encoding=UTF8' });
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => western.query(sql, parameters) });
    session.reset();
    await session.table('words', 'word text', "'é'");
    expect(await session.passing(['é', '😀', '€', 'é\0'], 'exists:words,word').finally(() => western.end())).toEqual([
      'é',
    ]);
  });

  it('throws once the connection is lost', async () => {
    const client = new pg.Client(server.connection).on('error', () => {});
    await client.connect();
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => client.query(sql, parameters) });
    session.reset();
    await session.run(...USERS);
    expect(await session.passes(2, 'unique:users,id')).toBe(true);
    await expect(client.query('select pg_terminate_backend(pg_backend_pid())')).rejects.toThrow();
    await expect(session.passes(2, 'unique:users,id')).rejects.toThrow(/connection/i);
  });

  it("sees the rows of a Knex transaction, under Knex's own names for them", async () => {
    const snakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const mapped = createKnex({
      client: 'pg',
      connection: server.connection,
      wrapIdentifier: (name, wrap) => wrap(snakeCase(name)),
    });
    const failures = mapped.transaction(async (transaction) => {
      await transaction.raw('create table team_members (user_id integer); insert into team_members values (1)');
      const factory = new ValidatorFactory({ presence: knexPresence(transaction) });
      const data = { members: [{ userId: 'x' }, { userId: 1 }] };
      return (await factory.make(data, { 'members.*.userId': 'exists:teamMembers' }).run()).errors().keys();
    });
    expect(await failures.finally(() => mapped.destroy())).toEqual(['members.0.userId']);
  });

  it.each([
    ['pg', () => pool],
    ['knex', () => knex],
    ['kysely', () => new Kysely({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] })],
    ['drizzle', () => drizzle(pool)],
  ])('works with the recipe for %s', async (name, connection) => {
    for (const sql of USERS) await pool.query(sql);
    await expectRecipeToWork(name, connection());
  });
});
