import { sqlPresence, Validator } from '@formrequest/core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Pool } from 'pg';

export function useDatabase(db: NodePgDatabase & { $client: Pool }) {
  Validator.configure({
    presence: sqlPresence({ dialect: 'postgres', query: (sql, parameters) => db.$client.query(sql, parameters) }),
  });
}
