import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { sqlPresence, ValidationException } from '@formrequest/core';
import sqlite from 'node-sqlite3-wasm';

const database = new sqlite.Database(':memory:');
database.exec(`
  create table users (id integer primary key, name text, email text collate nocase unique, password text, plan text);
  insert into users (name, email, plan) values ('Ada Lovelace', 'ada@example.com', 'team');
`);

/** Answers `unique` and `exists` from the embedded database. */
export const presence = sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => database.all(sql, parameters) });

/** What someone gives to sign up. */
export interface NewUser {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly plan: string;
}

/** Stores a user and gives the id. An address that was taken since `unique` looked gets the same kind of answer. */
export async function createUser({ name, email, password, plan }: NewUser): Promise<number> {
  const { changes, lastInsertRowid } = database.run(
    'insert into users (name, email, password, plan) values (?, ?, ?, ?) on conflict (email) do nothing',
    [name, email, await hash(password), plan],
  );
  if (changes === 0) throw ValidationException.withMessages({ email: 'That address already has an account.' });
  return Number(lastInsertRowid);
}

async function hash(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const key = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 32);
  return `${salt}:${key.toString('hex')}`;
}
