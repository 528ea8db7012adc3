import { knexPresence, Validator } from '@formrequest/core';
import type { Knex } from 'knex';

export function useDatabase(knex: Knex) {
  Validator.configure({ presence: knexPresence(knex) });
}
