import { knexPresence, Validator } from '@formrequest/core';
import type { Knex } from 'knex';

declare const knex: Knex;

Validator.configure({ presence: knexPresence(knex) });
