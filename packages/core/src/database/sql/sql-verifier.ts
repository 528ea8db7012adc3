import { BoundedCache } from '../../values/bounded-cache.js';
import type { FullLookup, FullVerifier } from '../verifier.js';
import { Column, columnsIn } from './conditions.js';
import type { ColumnType, Dialect, Select } from './dialect.js';
import { join, type Sql } from './fragment.js';
import { readRows, unreadableRows } from './rows.js';
import { type Statement, statementsFor } from './statements.js';

const TYPES_LIFETIME_MS = 60_000;

/** PostgreSQL's codes for an unknown operator or type, and for a cast or a value that does not fit. */
const MISMATCH_CODES: readonly unknown[] = ['42883', '42704', '42804', '42846', '22P02'];
/** ORMs wrap a driver's error in many ways, but keep its message. */
const MISMATCH = /operator does not exist|cannot cast type|illegal mix of collations|illegal parameter data types/i;

/**
 * Answers look-ups with SQL. It remembers the types of columns, and reads them again when there is cause for doubt.
 * `run` gives the driver's own answer to a statement, and `rename` the database's name for a table or a column.
 */
export function sqlVerifier(
  dialect: Dialect,
  run: (statement: Sql) => unknown,
  rename = (name: string): string => name,
): FullVerifier {
  const cache = new BoundedCache<string, { types: readonly ColumnType[]; expires: number }>(500);
  const select: Select = async (statement) => readRows(await run(statement));

  async function exists(lookup: FullLookup): Promise<boolean[]> {
    const path = lookup.table.split('.').map(rename);
    const table = { path, sql: join(path.map(dialect.quote), '.') };
    const beside = [...(lookup.ignore ? [lookup.ignore] : []), ...(lookup.pairs ?? [])].map(({ column }) => column);
    const names = [...new Set([lookup.column, ...beside, ...columnsIn(lookup.conditions)])];
    const stored = names.map((name) => rename(withoutTable(name, lookup.table)));
    const known = cache.remember(JSON.stringify([path, stored]), () => ({ types: [], expires: 0 }));

    const prepare = (): { statements: Statement[]; refusesValues: boolean } => {
      const columns = known.types.map((type, index) => new Column(dialect, stored[index] as string, type));
      const statements = statementsFor(dialect, table, lookup, (name) => columns[names.indexOf(name)] as Column);
      return { statements, refusesValues: columns.some((column) => column.hasRefused) };
    };
    const prepareAfresh = async (): Promise<Statement[]> => {
      const types = await dialect.describe(table, stored, select);
      if (types.length !== stored.length) throw unreadableRows();
      Object.assign(known, { types, expires: Date.now() + TYPES_LIFETIME_MS });
      return prepare().statements;
    };

    // A migration may have changed a column, so remembered types are trusted only while all goes well with them.
    // They count as expired meanwhile, so that they are read again after a condition that throws.
    const { expires } = known;
    known.expires = 0;
    const remembered = Date.now() < expires ? prepare() : undefined;
    known.expires = expires;
    if (!remembered || remembered.refusesValues) return ask(select, await prepareAfresh(), lookup);
    try {
      return await ask(select, remembered.statements, lookup);
    } catch (error) {
      known.expires = 0;
      if (!isTypeMismatch(error)) throw error;
      const fresh = await prepareAfresh().catch(() => remembered.statements);
      if (JSON.stringify(fresh) === JSON.stringify(remembered.statements)) throw error;
      return ask(select, fresh, lookup);
    }
  }
  return { takesPairs: true, exists };
}

/** The statements run in turn, so that a long list takes one connection of a pool and not all. */
async function ask(select: Select, statements: readonly Statement[], { values }: FullLookup): Promise<boolean[]> {
  const found = values.map(() => false);
  for (const statement of statements) {
    const answers = new Map((await select(statement.sql)).map(([place, answer]) => [place, answer]));
    for (const [place, position] of statement.positions.entries()) {
      const answer = answers.get(String(place));
      if (answer !== '1' && answer !== '0') throw unreadableRows();
      found[position] = answer === '1';
    }
  }
  return found;
}

/** `users.email` as `email`, where the table is `users` or `app.users`. */
function withoutTable(column: string, table: string): string {
  const dot = column.lastIndexOf('.');
  return dot > 0 && `.${table}`.endsWith(`.${column.slice(0, dot)}`) ? column.slice(dot + 1) : column;
}

/** Whether a statement failed in a way that a column's changed type explains, unlike a time-out or a deadlock. */
function isTypeMismatch(error: unknown): boolean {
  const errors = [error, Object(error).cause, Object(error).original].map(Object);
  return errors.some(({ code, message }) => MISMATCH_CODES.includes(code) || MISMATCH.test(message));
}
