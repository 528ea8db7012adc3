import { BoundedCache } from '../../values/bounded-cache.js';
import type { PresenceLookup, PresenceVerifier } from '../verifier.js';
import { type Column, columnsIn } from './conditions.js';
import type { ColumnType, Dialect, Select, Table } from './dialect.js';
import { join, type Sql, sql } from './fragment.js';
import { readRows, unreadableRows } from './rows.js';
import { type Statement, statementsFor } from './statements.js';

/** A database as the verifier reaches it. */
export interface Connection {
  readonly dialect: Dialect;
  /** Gives the driver's own answer to a statement. */
  run(statement: Sql): unknown;
  /** The database's name for a table or column that a rule names. */
  rename(name: string): string;
}

interface KnownTypes {
  types: readonly ColumnType[];
  expires: number;
}

const TYPES_LIFETIME_MS = 60_000;

/** Answers look-ups with SQL. It remembers the types of columns, and reads them again when there is cause for doubt. */
export class SqlVerifier implements PresenceVerifier {
  readonly #connection: Connection;
  readonly #known = new BoundedCache<string, KnownTypes>(500);
  readonly #select: Select = async (statement) => readRows(await this.#connection.run(statement));

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async exists(lookup: PresenceLookup): Promise<boolean[]> {
    const { dialect, rename } = this.#connection;
    const path = lookup.table.split('.').map(rename);
    const table = { path, sql: join(path.map(dialect.quote), '.') };
    const ignored = lookup.ignore ? [lookup.ignore.column] : [];
    const names = [...new Set([lookup.column, ...ignored, ...columnsIn(lookup.conditions)])];
    const columns = names.map((name) => rename(withoutTable(name, lookup.table)));
    const known = this.#known.remember(JSON.stringify([path, columns]), () => ({ types: [], expires: 0 }));

    let refused = false;
    const prepare = (): Statement[] =>
      statementsFor(dialect, table, lookup, (name) => {
        const index = names.indexOf(name);
        return toColumn(dialect, columns[index] as string, known.types[index] as ColumnType, () => {
          refused = true;
        });
      });

    let statements = Date.now() < known.expires ? prepare() : undefined;
    // A migration may have widened the column or added to its enum, so a remembered type never refuses a value.
    if (!statements || refused) {
      await this.#learn(known, table, columns);
      statements = prepare();
    }
    try {
      return await this.#ask(statements, lookup.values.length);
    } catch (error) {
      known.expires = 0;
      throw error;
    }
  }

  async #learn(known: KnownTypes, table: Table, columns: readonly string[]): Promise<void> {
    const types = await this.#connection.dialect.describe(table, columns, this.#select);
    if (types.length !== columns.length) throw unreadableRows();
    known.types = types;
    known.expires = Date.now() + TYPES_LIFETIME_MS;
  }

  /** The statements run in turn, so that a long list takes one connection of a pool and not all. */
  async #ask(statements: readonly Statement[], count: number): Promise<boolean[]> {
    const found = new Array<boolean>(count).fill(false);
    for (const statement of statements) {
      const answers = new Map((await this.#select(statement.sql)).map(([place, answer]) => [place, answer]));
      for (const [place, position] of statement.positions.entries()) {
        const answer = answers.get(String(place));
        if (answer !== '1' && answer !== '0') throw unreadableRows();
        found[position] = answer === '1';
      }
    }
    return found;
  }
}

/** `users.email` as `email`, where the table is `users` or `app.users`. */
function withoutTable(column: string, table: string): string {
  const dot = column.lastIndexOf('.');
  return dot > 0 && `.${table}`.endsWith(`.${column.slice(0, dot)}`) ? column.slice(dot + 1) : column;
}

function toColumn(dialect: Dialect, name: string, type: ColumnType, onRefusal: () => void): Column {
  // Without its table before it, SQLite would read an unknown "name" as a string.
  const column = sql`${dialect.quote('stored')}.${dialect.quote(name)}`;
  const noted = (operand: Sql | undefined): Sql | undefined => {
    if (!operand) onRefusal();
    return operand;
  };
  return {
    sql: column,
    subject: type.subject?.(column) ?? column,
    operand: (value) => noted(type.operand(value)),
    limit: (value) => noted(type.operand(value) ?? type.limit?.(value)),
  };
}
