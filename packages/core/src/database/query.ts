import { type DataMap, isMap } from '../values/containers.js';
import { toPresenceValue } from './presence-value.js';
import type { PresenceCondition } from './verifier.js';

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

  /** The conditions that a callback sets. */
  static collect(callback: (this: PresenceQuery, query: PresenceQuery) => unknown): PresenceCondition[] {
    const query = new PresenceQuery();
    if (callback.call(query, query) instanceof Promise) {
      throw new TypeError('A where() callback cannot be asynchronous. Await what it needs before you build the rule.');
    }
    const groups = query.#groups.filter((group) => group.length > 0);
    return groups.length > 1 ? [{ operator: 'or', groups }] : groups.flat();
  }

  /** Counts only the rows that match. An array means any of its values; `null` and `undefined` mean null. */
  where(...where: WhereArguments): this {
    if (where.length === 3) return this.#compare(...where);
    const [subject, value] = where;
    if (typeof subject === 'function') this.#group.push(...PresenceQuery.collect(subject));
    else if (isMap(subject)) for (const column of Object.keys(subject)) this.#compare(column, '=', subject[column]);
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

  /** The column has one of these values. */
  whereIn(column: string, values: Iterable<unknown>): this {
    return this.#addList('in', column, [...values]);
  }

  /** The column has none of these values. */
  whereNotIn(column: string, values: Iterable<unknown>): this {
    const list = [...values];
    // An empty list excludes nothing, not even null: it is one group without conditions.
    return list.length > 0 ? this.#addList('not in', column, list) : this.#add({ operator: 'or', groups: [[]] });
  }

  #compare(column: string, operator: Operator, given: unknown): this {
    if (!OPERATORS.includes(operator)) {
      throw new TypeError(`where("${column}", …) has no operator "${operator}"; it takes ${OPERATORS.join(', ')}.`);
    }
    if (operator === '=' || operator === '!=' || operator === '<>') {
      const equal = operator === '=';
      if (given === null || given === undefined) return equal ? this.whereNull(column) : this.whereNotNull(column);
      const list = Array.isArray(given) ? given : [given];
      return equal ? this.whereIn(column, list) : this.whereNotIn(column, list);
    }
    const value = toPresenceValue(given);
    return value === undefined ? this.whereIn(column, []) : this.#add({ operator, column, value });
  }

  #addList(operator: 'in' | 'not in', column: string, list: readonly unknown[]): this {
    return this.#add({ operator, column, values: list.map(toPresenceValue).filter((value) => value !== undefined) });
  }

  #add(condition: PresenceCondition): this {
    this.#group.push(condition);
    return this;
  }
}
