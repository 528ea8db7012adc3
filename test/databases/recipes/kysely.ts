import { sqlPresence, Validator } from '@formrequest/core';
import { CompiledQuery, type Kysely } from 'kysely';

export function useDatabase(db: Kysely<unknown>) {
  Validator.configure({
    presence: sqlPresence({
      dialect: 'postgres', // or 'mysql' or 'sqlite'
      query: (sql, parameters) => db.executeQuery(CompiledQuery.raw(sql, parameters)),
    }),
  });
}
