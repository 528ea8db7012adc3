import { type DataMap, isMap } from '../values/containers.js';
import { abandon, isThenable } from '../values/thenable.js';
import { toPresenceValue } from './presence-value.js';
import { ConditionValueError } from './unusable-condition.js';
import type { PresenceCondition, PresenceValue } from './verifier.js';

const OPERATORS = ['=', '!=', '<>', '<', '<=', '>', '>='] as const;

type Operator = (typeof OPERATORS)[number];

/** The forms of `where`: a column and a value, a comparison, an object of columns and values, or a group. */
export type WhereArguments =
  | [column: string, value: unknown]
  | [column: string, operator: Operator, value: unknown]
  | [columns: DataMap]
  | [group: (this: PresenceQuery, query: PresenceQuery) => unknown];

/** What a `where` callback receives. Its methods read as in Laravel and Knex, and work with every verifier. */
export class PresenceQuery {
  #group: PresenceCondition[] = [];
  readonly #groups = [this.#group];
  /** The rule and its field, as an error names them. */
  readonly #rule: string;

  constructor(rule = 'A database rule') {
    this.#rule = rule;
  }

  /** The conditions that a callback sets. */
  static collect(callback: (this: PresenceQuery, query: PresenceQuery) => unknown, rule?: string): PresenceCondition[] {
    const query = new PresenceQuery(rule);
    const result = callback.call(query, query);
    if (isThenable(result)) {
      // A query builder would run if it were asked for its result.
      if (result instanceof Promise) abandon(result);
      throw query.#mistake(
        'has a where() callback, which cannot be asynchronous. Await what it needs before you build the rule.',
      );
    }
    const groups = query.#groups.filter((group) => group.length > 0);
    return groups.length > 1 ? [{ operator: 'or', groups }] : groups.flat();
  }

  /** Counts only the rows that match. An array means any of its values; `null` and `undefined` mean null. */
  where(...where: WhereArguments): this {
    if (where.length === 3) return this.#compare(...where);
    const [subject, value] = where;
    if (typeof subject === 'function') this.#group.push(...PresenceQuery.collect(subject, this.#rule));
    else if (isMap(subject))
      for (const key of Reflect.ownKeys(subject) as string[]) this.#compare(key, '=', subject[key]);
    else this.#compare(subject, '=', value);
    return this;
  }

  /** Another name for `where`. */
  andWhere(...where: WhereArguments): this {
    return this.where(...where);
  }

  /** Starts an alternative to the conditions so far. As in SQL, "and" binds more tightly. */
  orWhere(...where: WhereArguments): this {
    this.#group = [];
    this.#groups.push(this.#group);
    return this.where(...where);
  }

  /** The column has another value. */
  whereNot(column: string, value: unknown): this {
    return this.#compare(column, '!=', value);
  }

  /** The column is null. */
  whereNull(column: string): this {
    return this.#add({ operator: 'null', column });
  }

  /** Starts an alternative in which the column is null. */
  orWhereNull(column: string): this {
    return this.orWhere(column, null);
  }

  /** The column is not null. */
  whereNotNull(column: string): this {
    return this.#add({ operator: 'not null', column });
  }

  /** The column has one of these values, among which may be `null`. */
  whereIn(column: string, values: Iterable<unknown>): this {
    const list = toList(values);
    const condition = { operator: 'in', column, values: this.#values(column, list) } as const;
    if (condition.values.length === list.length) return this.#add(condition);
    return this.where((query) => query.#add(condition).orWhereNull(column));
  }

  /** The column has none of these values. */
  whereNotIn(column: string, values: Iterable<unknown>): this {
    const list = toList(values);
    // An empty list excludes nothing, not even null: it is one group without conditions.
    if (list.length === 0) return this.#add({ operator: 'or', groups: [[]] });
    return this.#add({ operator: 'not in', column, values: this.#values(column, list) });
  }

  /** The row was not soft-deleted: the column is null, false or 0. */
  withoutTrashed(column = 'deleted_at'): this {
    return this.#add({ operator: 'null', column, falseIsNull: true });
  }

  /** The row was soft-deleted. */
  onlyTrashed(column = 'deleted_at'): this {
    return this.#add({ operator: 'not null', column, falseIsNull: true });
  }

  #compare(column: string, operator: Operator, given: unknown): this {
    if (!OPERATORS.includes(operator)) {
      throw this.#mistake(`has no operator "${operator}" for "${column}"; where() takes ${OPERATORS.join(', ')}.`);
    }
    if (operator !== '=' && operator !== '!=' && operator !== '<>') {
      return this.#add({ operator, column, value: this.#value(column, given) });
    }
    const equal = operator === '=';
    if (given === null || given === undefined) return equal ? this.whereNull(column) : this.whereNotNull(column);
    const list = Array.isArray(given) ? given : [given];
    return equal ? this.whereIn(column, list) : this.whereNotIn(column, list);
  }

  #values(column: string, list: readonly unknown[]): PresenceValue[] {
    return list.filter((each) => each !== null && each !== undefined).map((each) => this.#value(column, each));
  }

  /** An object may be the client's, so `{ $ne: 1 }` is never obeyed. To match no row would switch `unique` off. */
  #value(column: string, given: unknown): PresenceValue {
    const value = toPresenceValue(given);
    if (value !== undefined) return value;
    const shown = Object(given) === given && !(given instanceof Date) ? 'an object' : String(given);
    throw new ConditionValueError(
      `${this.#rule} cannot compare "${String(column)}" with ${shown}. Give text, a number, a boolean, a date or an id. ` +
        "For an operator, write whereNot(column, value), whereIn(column, values) or where(column, '>', value).",
    );
  }

  #add(condition: PresenceCondition): this {
    if (condition.operator !== 'or' && (typeof condition.column !== 'string' || condition.column === '')) {
      throw this.#mistake("has a condition without the name of a column. Write it as in whereNot('role', 'admin').");
    }
    this.#group.push(condition);
    return this;
  }

  #mistake(problem: string): TypeError {
    return new TypeError(`${this.#rule} ${problem}`);
  }
}

/** Text is one value, and no list of letters. */
function toList(values: Iterable<unknown>): unknown[] {
  return typeof values === 'string' ? [values] : [...values];
}
