import { sqlPresence, Validator } from '@formrequest/core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Pool } from 'pg';

declare const db: NodePgDatabase & { $client: Pool }; // drizzle(pool)

Validator.configure({
  presence: sqlPresence({ dialect: 'postgres', query: (sql, parameters) => db.$client.query(sql, parameters) }),
});
