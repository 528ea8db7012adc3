import { BoundedCache } from '../../values/bounded-cache.js';
import type { PairedLookup, PresenceLookup, PresenceVerifier } from '../verifier.js';
import { type Column, columnsIn } from './conditions.js';
import type { ColumnType, Dialect, Select } from './dialect.js';
import { join, type Sql, sql } from './fragment.js';
import { readRows, unreadableRows } from './rows.js';
import { type Statement, statementsFor } from './statements.js';
import { isTypeMismatch } from './type-mismatch.js';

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

interface Prepared {
  readonly statements: readonly Statement[];
  readonly refusesValues: boolean;
}

const TYPES_LIFETIME_MS = 60_000;

/** Answers look-ups with SQL. It remembers the types of columns, and reads them again when there is cause for doubt. */
export class SqlVerifier implements PresenceVerifier {
  readonly takesPairs = true;
  readonly #connection: Connection;
  readonly #known = new BoundedCache<string, KnownTypes>(500);
  readonly #select: Select = async (statement) => readRows(await this.#connection.run(statement));

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async exists(lookup: PairedLookup): Promise<boolean[]> {
    const { dialect, rename } = this.#connection;
    const path = lookup.table.split('.').map(rename);
    const table = { path, sql: join(path.map(dialect.quote), '.') };
    const beside = [...(lookup.ignore ? [lookup.ignore] : []), ...(lookup.pairs ?? [])].map(({ column }) => column);
    const names = [...new Set([lookup.column, ...beside, ...columnsIn(lookup.conditions)])];
    const columns = names.map((name) => rename(withoutTable(name, lookup.table)));
    const known = this.#known.remember(JSON.stringify([path, columns]), () => ({ types: [], expires: 0 }));

    const prepare = (types: readonly ColumnType[]): Prepared => {
      let refusesValues = false;
      const onRefusal = (): void => {
        refusesValues = true;
      };
      const statements = statementsFor(dialect, table, lookup, (name) => {
        const index = names.indexOf(name);
        return toColumn(dialect, columns[index] as string, types[index] as ColumnType, onRefusal);
      });
      return { statements, refusesValues };
    };
    const prepareAfresh = async (): Promise<Prepared> => {
      const types = await dialect.describe(table, columns, this.#select);
      if (types.length !== columns.length) throw unreadableRows();
      Object.assign(known, { types, expires: Date.now() + TYPES_LIFETIME_MS });
      return prepare(types);
    };

    // A migration may have changed a column, so remembered types are trusted only while all goes well with them.
    // They count as expired meanwhile, so that they are read again after a condition that throws.
    const { expires } = known;
    known.expires = 0;
    const remembered = Date.now() < expires ? prepare(known.types) : undefined;
    known.expires = expires;
    if (!remembered || remembered.refusesValues) return this.#ask(await prepareAfresh(), lookup);
    try {
      return await this.#ask(remembered, lookup);
    } catch (error) {
      known.expires = 0;
      if (!isTypeMismatch(error)) throw error;
      const fresh = await prepareAfresh().catch(() => remembered);
      if (JSON.stringify(fresh) === JSON.stringify(remembered)) throw error;
      return this.#ask(fresh, lookup);
    }
  }

  /** The statements run in turn, so that a long list takes one connection of a pool and not all. */
  async #ask({ statements }: Prepared, { values }: PresenceLookup): Promise<boolean[]> {
    const found = values.map(() => false);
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
  return {
    type,
    sql: column,
    subject: type.subject?.(column) ?? column,
    operand(...readings) {
      for (const reading of readings) {
        const operand = type.operand(reading);
        if (operand) return operand;
      }
      onRefusal();
      return undefined;
    },
  };
}
