import { sqlPresence } from '@formrequest/core';
import sqlite from 'node-sqlite3-wasm';
import { afterAll, expect, it } from 'vitest';
import { describeDatabase } from './suite/index.js';

const db = new sqlite.Database();
afterAll(() => db.close());

describeDatabase('SQLite', { dialect: 'sqlite', query: (sql, parameters) => db.all(sql, parameters) });

it.each([
  ['integer', 1],
  ['integer', '1'],
  ['text', 1],
  ['text collate nocase', 'a'],
])('searches the index of a column of %s for %j', async (type, value) => {
  db.exec(`drop table if exists indexed_cells; create table indexed_cells (cell ${type} unique)`);
  let plan = '';
  const presence = sqlPresence({
    dialect: 'sqlite',
    query(sql, parameters) {
      plan = JSON.stringify(db.all(`explain query plan ${sql}`, parameters));
      return db.all(sql, parameters);
    },
  });
  await presence.exists({ table: 'indexed_cells', column: 'cell', values: [value, 2, 3], conditions: [] });
  expect(plan).toMatch(/SEARCH stored .*INDEX sqlite_autoindex_indexed_cells_1/);
});

it('throws once the database is closed', async () => {
  const closed = new sqlite.Database();
  closed.close();
  const presence = sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => closed.all(sql, parameters) });
  await expect(presence.exists({ table: 'a', column: 'b', values: [1], conditions: [] })).rejects.toThrow(/closed/);
});
