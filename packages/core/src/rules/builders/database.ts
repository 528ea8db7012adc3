import { toPresenceValue } from '../../presence/presence-value.js';
import type { PresenceQuery, WhereArguments } from '../../presence/query.js';
import { isMap } from '../../values/containers.js';
import { Constraints } from '../database.js';
import type { FieldRules } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** The conditions that `Rule.exists()` and `Rule.unique()` share. Values stay values: `'NULL'` and `'!a'` are text. */
abstract class DatabaseRule<Name extends string> extends FluentBuilder<Name> {
  readonly #rule: readonly [name: Name, table: string, column: string];
  readonly #steps: ((query: PresenceQuery) => unknown)[] = [];
  protected ignored: { readonly id: unknown; readonly column: string } | undefined;

  constructor(name: Name, table: string, column = 'NULL') {
    super();
    this.#rule = [name, table, column];
  }

  /** Counts only the rows that match: a column and a value, a comparison, an object of columns, or a callback. */
  where(...where: WhereArguments): this {
    return this.#add((query) => query.where(...where));
  }

  /** Counts only the rows in which the column has another value. */
  whereNot(column: string, value: unknown): this {
    return this.#add((query) => query.whereNot(column, value));
  }

  /** Counts only the rows in which the column is null. */
  whereNull(column: string): this {
    return this.#add((query) => query.whereNull(column));
  }

  /** Counts only the rows in which the column is not null. */
  whereNotNull(column: string): this {
    return this.#add((query) => query.whereNotNull(column));
  }

  /** Counts only the rows in which the column has one of these values. */
  whereIn(column: string, values: Iterable<unknown>): this {
    const list = [...values];
    return this.#add((query) => query.whereIn(column, list));
  }

  /** Counts only the rows in which the column has none of these values. */
  whereNotIn(column: string, values: Iterable<unknown>): this {
    const list = [...values];
    return this.#add((query) => query.whereNotIn(column, list));
  }

  /** Leaves out the rows that were soft-deleted. */
  withoutTrashed(column = 'deleted_at'): this {
    return this.whereNull(column);
  }

  /** Counts only the rows that were soft-deleted. */
  onlyTrashed(column = 'deleted_at'): this {
    return this.whereNotNull(column);
  }

  toRules(): FieldRules {
    const { ignored } = this;
    if (this.#steps.length === 0 && !ignored) return [this.#rule];
    const steps = [...this.#steps];
    const narrow = (query: PresenceQuery): void => {
      for (const step of steps) step(query);
    };
    return [[...this.#rule, new Constraints(narrow, () => ignored?.id, ignored?.column)]];
  }

  #add(step: (query: PresenceQuery) => unknown): this {
    this.#steps.push(step);
    return this;
  }
}

/** What `Rule.exists()` gives. */
export class ExistsRule extends DatabaseRule<'exists'> {
  constructor(table: string, column?: string) {
    super('exists', table, column);
  }
}

/** What `Rule.unique()` gives. */
export class UniqueRule extends DatabaseRule<'unique'> {
  constructor(table: string, column?: string) {
    super('unique', table, column);
  }

  /** Leaves out one row, given by its id or as a record that holds the id. An empty id leaves out none. */
  ignore(idOrRecord: unknown, idColumn = 'id'): this {
    const isRecord = isMap(idOrRecord) && toPresenceValue(idOrRecord) === undefined;
    this.ignored = { id: isRecord ? idOrRecord[idColumn] : idOrRecord, column: idColumn };
    return this;
  }
}
