import { parametersOf } from './sql/fragment.js';
import { mysql } from './sql/mysql.js';
import { postgres } from './sql/postgres.js';
import { sqlVerifier } from './sql/sql-verifier.js';
import { asTimestamp, sqlite } from './sql/sqlite.js';
import type { PresenceVerifier } from './verifier.js';

/** How `sqlPresence()` reaches a database. */
export interface SqlPresenceOptions {
  /** The kind of database. MariaDB is `mysql`. */
  readonly dialect: 'postgres' | 'mysql' | 'sqlite';
  /**
   * Runs a statement, whose placeholders are `$1` for PostgreSQL and `?` otherwise, and gives its rows: an array,
   * `{ rows }` or `[rows, fields]`, or a promise of one.
   */
  // biome-ignore lint/suspicious/noExplicitAny: every driver has its own type for parameters, and only `any` fits all.
  query(sql: string, parameters: any[]): unknown;
}

const DIALECTS = { postgres, mysql, sqlite };

/** Answers `exists` and `unique` through any SQL driver. */
export function sqlPresence(options: SqlPresenceOptions): PresenceVerifier {
  if (!Object.hasOwn(DIALECTS, options.dialect)) {
    throw new TypeError(`sqlPresence() has no dialect "${options.dialect}"; it takes postgres, mysql or sqlite.`);
  }
  if (typeof options.query !== 'function') {
    throw new TypeError(
      'sqlPresence() needs a query function, such as (sql, parameters) => pool.query(sql, parameters).',
    );
  }
  const dialect = DIALECTS[options.dialect];
  return sqlVerifier(dialect, (statement) => {
    let count = 0;
    const text = statement.map((part) => (typeof part === 'string' ? part : dialect.placeholder(++count))).join('');
    // SQLite's drivers bind no dates.
    const parameters = parametersOf(statement).map((value) =>
      dialect === sqlite && value instanceof Date ? asTimestamp(value) : value,
    );
    return options.query(text, parameters);
  });
}
