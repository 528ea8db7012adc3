import { sqlPresence, Validator } from '@formrequest/core';
import type { Pool } from 'pg';

export function useDatabase(pool: Pool) {
  Validator.configure({
    presence: sqlPresence({ dialect: 'postgres', query: (sql, parameters) => pool.query(sql, parameters) }),
  });
}
