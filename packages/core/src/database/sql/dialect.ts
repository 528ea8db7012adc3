import type { PresenceValue } from '../verifier.js';
import type { Sql } from './fragment.js';

/** What differs between databases. */
export interface Dialect {
  /** How many values one statement may bind. */
  readonly maxParameters: number;
  /** The mark for the parameter at a position, counted from 1. */
  placeholder(position: number): string;
  /** One quoted identifier. */
  quote(name: string): Sql;
  /** Rows of expressions as the body of a derived table, whose columns are `column1`, `column2` and so on. */
  rows(rows: readonly (readonly Sql[])[]): Sql;
  /** The types of some columns of a table, in their order. */
  describe(table: Table, columns: readonly string[], select: Select): Promise<ColumnType[]>;
}

/** A table's names, the schema first, and the same as quoted SQL. */
export interface Table {
  readonly path: readonly string[];
  readonly sql: Sql;
}

/** Runs a statement, and gives the cells of each row as text. */
export type Select = (statement: Sql) => Promise<string[][]>;

/** How values are compared with one column. */
export interface ColumnType {
  /**
   * A value as an expression of the column's own type and collation, so that an index serves the comparison.
   * Where the column cannot hold the value, it is `undefined` or an expression that gives null; never one that fails.
   */
  operand(value: PresenceValue): Sql | undefined;
  /** The other side of `<` or `>`, where that is not `operand`: `age > 17.5`. */
  limit?(value: PresenceValue, column: Sql): Sql | undefined;
  /** The column's side of a comparison, where that is not the bare column. */
  subject?(column: Sql): Sql;
  /** For text: an expression as it is compared when case does not count. */
  fold?(text: Sql): Sql;
  /** An index on the folded column serves only a comparison with constants, and none with another table. */
  readonly foldNeedsConstants?: boolean;
}
