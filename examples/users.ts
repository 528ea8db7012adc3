import { randomBytes, randomUUID, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { sqlPresence, ValidationException } from '@formrequest/core';
import sqlite from 'node-sqlite3-wasm';

// Addresses are stored in lower case, by the rule `to_lower`: SQLite's `nocase` knows only A to Z.
const database = new sqlite.Database(':memory:');
database.exec(`
  create table users (
    id integer primary key, name text, email text unique, password text, plan text, submission text not null
  );
  insert into users (name, email, plan, submission) values ('Ada Lovelace', 'ada@example.com', 'team', '');
`);

/** Answers `unique` and `exists` from the embedded database. */
export const presence = sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => database.all(sql, parameters) });

/** The message for an address that is taken. */
export const ADDRESS_TAKEN = 'That address already has an account.';

/** What someone gives to sign up. */
export interface NewUser {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly plan: string;
  /** The id of the form that was filled in. */
  readonly submission?: string | null | undefined;
}

/**
 * Stores a user, once however often the same form is sent. An address that was taken since `unique` looked gets the
 * same kind of answer as from the rule.
 */
export async function createUser({ name, email, password, plan, submission }: NewUser): Promise<void> {
  const { changes } = database.run(
    'insert into users (name, email, password, plan, submission) values (?, ?, ?, ?, ?) on conflict (email) do nothing',
    [name, email, await hash(password), plan, submission ?? randomUUID()],
  );
  if (changes > 0) return;
  const same = 'select password from users where email = ? and name = ? and plan = ? and submission = ?';
  const stored = database.get(same, [email, name, plan, submission ?? null])?.password;
  const isRepeat = typeof stored === 'string' && stored === (await hash(password, stored.split(':')[0]));
  if (!isRepeat) throw ValidationException.withMessages({ email: ADDRESS_TAKEN });
}

async function hash(password: string, salt = randomBytes(16).toString('hex')): Promise<string> {
  const key = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 32);
  return `${salt}:${key.toString('hex')}`;
}
