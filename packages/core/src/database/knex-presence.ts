import type { Dialect } from './sql/dialect.js';
import type { Sql } from './sql/fragment.js';
import { mysql } from './sql/mysql.js';
import { postgres } from './sql/postgres.js';
import { sqlVerifier } from './sql/sql-verifier.js';
import { sqlite } from './sql/sqlite.js';
import type { PresenceVerifier } from './verifier.js';

/** The part of a Knex instance or transaction that `knexPresence()` uses. */
interface KnexLike {
  raw(sql: string, bindings?: unknown): unknown;
  readonly client: {
    readonly dialect: string;
    customWrapIdentifier(name: string, wrap: (name: string) => string): string;
  };
}

const DIALECTS = new Map(Object.entries({ postgresql: postgres, mysql, mariadb: mysql, sqlite3: sqlite }));

/** Answers `exists` and `unique` through a Knex instance or transaction. Its `wrapIdentifier` applies to all names. */
export function knexPresence(knex: KnexLike): PresenceVerifier {
  const dialect = DIALECTS.get(knex?.client?.dialect);
  if (!dialect) {
    throw new TypeError('knexPresence() needs a Knex instance for PostgreSQL, MySQL, MariaDB or SQLite.');
  }
  const rename = (name: string): string => knex.client.customWrapIdentifier(name, (renamed) => renamed);
  return sqlVerifier(dialect, (statement) => run(knex, dialect, statement), rename);
}

/** Knex takes every `?` for a placeholder, even inside a quoted name, so such a name goes in as a raw binding. */
function run(knex: KnexLike, dialect: Dialect, statement: Sql): unknown {
  const bindings: unknown[] = [];
  const texts = statement.map((part) => {
    if (typeof part !== 'string') bindings.push(part.bound);
    else if (part.includes('?')) bindings.push(knex.raw(dialect === postgres ? part.replaceAll('?', '\\?') : part));
    else return part;
    return '?';
  });
  return knex.raw(texts.join(''), bindings);
}
