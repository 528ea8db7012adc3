import { sqlPresence, Validator } from '@formrequest/core';
import type { Database } from 'better-sqlite3';

declare const db: Database;

Validator.configure({
  presence: sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => db.prepare(sql).all(parameters) }),
});
