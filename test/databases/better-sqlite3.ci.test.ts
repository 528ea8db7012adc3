import Database from 'better-sqlite3';
import createKnex from 'knex';
import { CompiledQuery, Kysely, SqliteDialect } from 'kysely';
import { afterAll, expect, it } from 'vitest';
import { expectRecipeToWork, USERS } from './recipe.js';
import { describeDatabase } from './suite/index.js';
import { knexDriver } from './suite/knex-driver.js';
import { Session } from './suite/session.js';

const db = new Database();
const kysely = new Kysely({ dialect: new SqliteDialect({ database: db }) });
const knex = createKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });

afterAll(async () => {
  db.close();
  await knex.destroy();
});

describeDatabase('SQLite through better-sqlite3 and Kysely', {
  dialect: 'sqlite',
  query: (sql, parameters) => kysely.executeQuery(CompiledQuery.raw(sql, parameters)),
});

it('works with the recipe for better-sqlite3', async () => {
  db.exec(USERS.join(';'));
  await expectRecipeToWork('better-sqlite3', db);
});

it('works with the recipe for Knex', async () => {
  for (const sql of USERS) await knex.raw(sql);
  await expectRecipeToWork('knex', knex);
});

it('takes a Date as Knex stores it, and a question mark in a name', async () => {
  const session = new Session(knexDriver('sqlite', () => knex));
  session.reset();
  const date = new Date('2024-02-29T10:30Z');
  await session.table('events', '"when?" datetime', `${date.getTime()}`);
  expect(await session.passing([date, new Date(0)], 'exists:events,when?')).toEqual([date]);
});
