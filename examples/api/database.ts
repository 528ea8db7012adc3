import { sqlPresence } from '@formrequest/koa';
import sqlite from 'node-sqlite3-wasm';

/** An embedded SQLite database, which starts with one customer. A customer is one JSON document. */
export const database = new sqlite.Database(':memory:');

database.exec(`
  create table customers (
    id integer primary key,
    document text not null,
    name text collate nocase as (document ->> 'name'),
    email text unique as (document ->> 'email'),
    status text as (document ->> 'status')
  )
`);
database.run('insert into customers (document) values (?)', [
  JSON.stringify({
    name: 'Ada Lovelace',
    email: 'ada@example.com',
    status: 'active',
    billing: { street: 'Unter den Linden 6', city: 'Berlin', country: 'DE' },
    payment: { type: 'card', token: 'tok_ada' },
  }),
]);

/** Answers `unique` and `exists` from that database. */
export const presence = sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => database.all(sql, parameters) });
