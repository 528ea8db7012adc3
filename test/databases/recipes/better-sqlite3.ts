import { sqlPresence, Validator } from '@formrequest/core';
import type { Database } from 'better-sqlite3';

export function useDatabase(db: Database) {
  Validator.configure({
    presence: sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => db.prepare(sql).all(parameters) }),
  });
}
