import { knexPresence } from '@formrequest/core';
import type { Knex } from 'knex';
import type { Driver } from './session.js';

/** Validates through Knex, whose pool must hold one connection. The suite's own statements go to that connection. */
export function knexDriver(dialect: Driver['dialect'], knex: () => Knex): Driver {
  return {
    dialect,
    query: (sql) => knex().raw(dialect === 'postgres' ? sql.replaceAll('?', '\\?') : sql),
    verifier(record) {
      knex().removeAllListeners('query');
      knex().on('query', ({ sql }) => /^(?:select|show)/.test(sql) && record(sql));
      return knexPresence(knex());
    },
  };
}
