import { sqlPresence, Validator } from '@formrequest/core';
import type { Pool } from 'mysql2/promise';

export function useDatabase(pool: Pool) {
  Validator.configure({
    presence: sqlPresence({ dialect: 'mysql', query: (sql, parameters) => pool.execute(sql, parameters) }),
  });
}
