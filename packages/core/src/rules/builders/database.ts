import { idOf, isMongooseModel, type Model, tableOf } from '../../database/models.js';
import { toPresenceValue } from '../../database/presence-value.js';
import type { PresenceQuery, WhereArguments } from '../../database/query.js';
import { isMap } from '../../values/containers.js';
import type { RuleContext } from '../definition.js';
import type { FieldRules } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** What a database rule adds to its table and column. A builder gives one as the third parameter. */
export class Constraints {
  constructor(
    /** Sets the conditions. It is called for each look-up, and never before. */
    readonly narrow: (query: PresenceQuery) => void,
    /** The id of the row that does not count for the value at a place. */
    readonly ignoredId: (context: RuleContext) => unknown = () => undefined,
    readonly idColumn = 'id',
  ) {}
}

/** A call to repeat on the query of each look-up. */
type Call = readonly [method: 'where' | 'whereNot' | 'withoutTrashed' | 'onlyTrashed', ...parameters: unknown[]];

/** The conditions that `Rule.exists()` and `Rule.unique()` share. Values stay values: `'NULL'` and `'!a'` are text. */
abstract class DatabaseRule<Name extends string> extends FluentBuilder<Name> {
  readonly #rule: readonly [name: Name, table: string | Model, column: string];
  readonly #calls: Call[] = [];
  #options: readonly 'ignore_case'[] = [];
  protected ignored: { readonly id: unknown; readonly column: string } | undefined;

  constructor(name: Name, table: string | Model, column = 'NULL') {
    super();
    this.#rule = [name, isMongooseModel(table) ? table : (tableOf(table) ?? table), column];
  }

  /** Counts only the rows that match: a column and a value, a comparison, an object of columns, or a callback. */
  where(...where: WhereArguments): this {
    return this.#add('where', ...where);
  }

  /** Counts only the rows in which the column has another value. */
  whereNot(column: string, value: unknown): this {
    return this.#add('whereNot', column, value);
  }

  /** Counts only the rows in which the column is null. */
  whereNull(column: string): this {
    return this.where(column, null);
  }

  /** Counts only the rows in which the column is not null. */
  whereNotNull(column: string): this {
    return this.whereNot(column, null);
  }

  /** Counts only the rows in which the column has one of these values. */
  whereIn(column: string, values: Iterable<unknown>): this {
    return this.where(column, typeof values === 'string' ? values : [...values]);
  }

  /** Counts only the rows in which the column has none of these values. */
  whereNotIn(column: string, values: Iterable<unknown>): this {
    return this.whereNot(column, typeof values === 'string' ? values : [...values]);
  }

  /** Leaves out the rows that were soft-deleted, by a column that holds a date or a flag. */
  withoutTrashed(column = 'deleted_at'): this {
    return this.#add('withoutTrashed', column);
  }

  /** Counts only the rows that were soft-deleted. */
  onlyTrashed(column = 'deleted_at'): this {
    return this.#add('onlyTrashed', column);
  }

  /** Finds the value in any case. In SQL, an index on `lower(column)` serves it. */
  ignoreCase(): this {
    this.#options = ['ignore_case'];
    return this;
  }

  /** The rule as it stands now. Later changes to the builder, or to the objects that it was given, do not reach it. */
  toRules(): FieldRules {
    if (this.#calls.length === 0 && !this.ignored) return [[...this.#rule, ...this.#options]];
    const calls = this.#calls.map(copyCall);
    const id = copyValue(this.ignored?.id);
    const narrow = (query: PresenceQuery): void => {
      for (const [method, ...parameters] of calls) Reflect.apply(query[method], query, parameters);
    };
    return [[...this.#rule, new Constraints(narrow, () => id, this.ignored?.column), ...this.#options]];
  }

  #add(...call: Call): this {
    this.#calls.push(call);
    return this;
  }
}

/** What `Rule.exists()` gives. */
export class ExistsRule extends DatabaseRule<'exists'> {
  constructor(table: string | Model, column?: string) {
    super('exists', table, column);
  }
}

/** What `Rule.unique()` gives. */
export class UniqueRule extends DatabaseRule<'unique'> {
  constructor(table: string | Model, column?: string) {
    super('unique', table, column);
  }

  /** Leaves out one row, given by its id or as a record that holds the id. An empty id leaves out none. */
  ignore(idOrRecord: unknown, idColumn = 'id'): this {
    this.ignored = { id: idOf(idOrRecord, idColumn), column: idColumn };
    return this;
  }
}

function copyCall([method, subject, ...rest]: Call): Call {
  if (!isMap(subject)) return [method, subject, ...rest.map(copyValues)];
  return [method, Object.fromEntries(Reflect.ownKeys(subject).map((key) => [key, copyValues(subject[key as string])]))];
}

function copyValues(given: unknown): unknown {
  return Array.isArray(given) ? given.map(copyValue) : copyValue(given);
}

/** What is no value stays as it is, for the look-up to refuse. */
function copyValue(given: unknown): unknown {
  if (Object(given) !== given) return given;
  const value = toPresenceValue(given) ?? given;
  if (value instanceof Date) return new Date(value);
  // A Buffer's own slice() shares its memory.
  return value instanceof Uint8Array ? Uint8Array.prototype.slice.call(value) : value;
}
