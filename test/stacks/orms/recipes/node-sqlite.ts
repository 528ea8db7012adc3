import type { DatabaseSync } from 'node:sqlite';
import { sqlPresence, Validator } from '@formrequest/core';

export function useDatabase(db: DatabaseSync) {
  Validator.configure({
    presence: sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => db.prepare(sql).all(...parameters) }),
  });
}
