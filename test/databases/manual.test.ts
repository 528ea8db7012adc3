import { sqlPresence, ValidationException, Validator } from '@formrequest/core';
import sqlite from 'node-sqlite3-wasm';
import { afterAll, beforeEach, expect, it, vi } from 'vitest';
import { expectRecipesShown, expectRecipeToWork, USERS } from './recipe.js';

const db = new sqlite.Database();

beforeEach(() => {
  db.exec(USERS.join(';'));
  Validator.configure({ presence: sqlPresence({ dialect: 'sqlite', query: (sql, values) => db.all(sql, values) }) });
});

afterAll(() => db.close());

it('shows each recipe as it is tested', () => {
  expect(expectRecipesShown(import.meta.url)).not.toEqual([]);
});

it('works with the recipe for a store without SQL', async () => {
  const idsByKey = new Map(Object.entries({ 'users:id:1': '1', 'users:email:ann@example.com': '1' }));
  await expectRecipeToWork('own-store', idsByKey);
  await expect(Validator.make({ id: 1 }, { id: 'exists:users,id,active,1' }).run()).rejects.toThrow('Not supported');
});

it('works with the example of the builders', async () => {
  db.exec(`alter table users add deleted_at; create table tags (id integer, account_id integer);
    insert into tags values (1, 7), (2, 8), (3, null)`);
  const { profileRules } = await import('./recipes/builders.js');
  const rules = profileRules({ id: 1, accountId: 7 });
  const validator = await Validator.make({ email: 'ann@example.com', tags: [1, 2, 3] }, rules).run();
  expect(validator.errors().keys()).toEqual(['tags.1']);
});

it('gives the loser of a race the same errors as a latecomer, and lets other failures through', async () => {
  const { createUser } = await import('./recipes/race.js');
  const signUp = async (email: string): Promise<void> => {
    await Validator.make({ email }, { email: 'unique:users,email' }).validateAsync();
    await createUser(email, insertUser);
  };
  const insertUser = vi.fn(async (email: string) => void db.run('insert into users (email) values (?)', [email]));

  const [winner, loser] = await Promise.all([1, 2].map(() => signUp('bob@example.com').catch((error) => error)));
  const latecomer = await signUp('bob@example.com').catch((error) => error);
  expect(insertUser).toHaveBeenCalledTimes(2);
  expect(winner).toBeUndefined();
  expect(loser).toBeInstanceOf(ValidationException);
  expect(loser.errors()).toEqual(latecomer.errors());

  insertUser.mockRejectedValue(new Error('The disk is full.'));
  await expect(signUp('cy@example.com')).rejects.toThrow('The disk is full.');
});
