import { FormRequest, knexPresence, Rule, sqlPresence, Validator, ValidatorFactory } from '@formrequest/core';
import { validate } from '@formrequest/express';
import { drizzle } from 'drizzle-orm/node-postgres';
import express from 'express';
import createKnex, { type Knex } from 'knex';
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import request from 'supertest';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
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

  it.each(['text', 'varchar(40)', 'text collate "C"', 'text collate "und-x-icu"'])(
    'searches an index on lower() of a column of %s to ignore case',
    async (type) => {
      await pool.query(`drop table if exists big; create table big (email ${type});
        create unique index folded on big (lower(email));
        insert into big select 'É.User' || n from generate_series(1, 20000) as n; analyze big`);
      let plan = '';
      const session = new Session({
        dialect: 'postgres',
        async query(sql, parameters) {
          plan = JSON.stringify((await pool.query(`explain ${sql}`, parameters)).rows);
          return pool.query(sql, parameters);
        },
      });
      session.reset();
      for (const taken of [['É.USER7'], ['É.user8', 'É.User9']]) {
        expect(await session.passing(taken, Rule.unique('big', 'email').ignoreCase())).toEqual([]);
        expect(plan).toMatch(/Scan (?:using|on) folded.*Index Cond: \(lower/);
      }
    },
  );

  it('answers 404 for a route model whose id the key cannot hold', async () => {
    await pool.query("create table posts (id int4 primary key, title text); insert into posts values (1, 'News')");
    const { showPost } = await import('./recipes/route-model.js');
    const ShowPost = showPost(pool);
    const app = express().get('/:id', validate(ShowPost), (req, res) => void res.json(ShowPost.from(req).post()));
    Validator.configure({
      presence: sqlPresence({ dialect: 'postgres', query: (sql, values) => pool.query(sql, values) }),
    });
    class AnyKey extends FormRequest {
      post = this.routeModel(
        'id',
        (id) => pool.query('select * from posts where id = $1', [id]),
        'required|exists:posts,id',
      );
    }
    app.get('/any/:id', validate(AnyKey), (_req, res) => void res.end());
    expect((await request(app).get('/any/1')).status).toBe(200);
    expect((await request(app).get('/1')).body).toEqual({ id: 1, title: 'News' });
    for (const id of ['2', 'nope', '3000000000', '-3000000000', '9'.repeat(30), '1.0', '1e3', '%00', '1%00', '%20']) {
      expect([id, (await request(app).get(`/${id}`)).status]).toEqual([id, 404]);
      expect([id, (await request(app).get(`/any/${id}`)).status]).toEqual([id, 404]);
    }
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

  it('orders intervals by their length, and throws where it could only order text', async () => {
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => pool.query(sql, parameters) });
    session.reset();
    const rows = ["1, '2 days', 1", "2, '10 days', 2", "3, '23:00', 3", "4, '1 mon', 4"];
    await session.table('plans', 'id integer, term interval, price money', ...rows);
    const plans = () => Rule.exists('plans', 'id');
    expect(await session.passing(upTo(4), plans().where('term', '<', '9 days'))).toEqual([1, 3]);
    expect(await session.passing(upTo(4), plans().where('term', '>=', 'P10D'))).toEqual([2, 4]);
    await expect(session.passes(1, plans().where('price', '<', 10))).rejects.toThrow('cannot test "price" <');
  });

  it('lets no condition that fits no row switch unique off', async () => {
    const session = new Session({ dialect: 'postgres', query: (sql, parameters) => pool.query(sql, parameters) });
    session.reset();
    await session.table('seats', 'id integer, room integer', '1, 7');
    await expect(session.passes(1, Rule.unique('seats', 'id').where('room', 'abc'))).rejects.toThrow('"room" =');
    expect(await session.passes(1, Rule.unique('seats', 'id').whereIn('room', ['abc', 7]))).toBe(false);
    expect(await session.passes(1, Rule.exists('seats', 'id').where('room', 'abc'))).toBe(false);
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
