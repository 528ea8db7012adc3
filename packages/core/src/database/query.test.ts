import { expect, it } from 'vitest';
import { PresenceQuery } from './query.js';

const is = (column: string, value: number) => ({ operator: 'in', column, values: [value] });

it('binds "and" more tightly than "or", and keeps a nested group together', () => {
  const conditions = PresenceQuery.collect((query) =>
    query
      .where('a', 1)
      .where((inner) => inner.where('b', 2).orWhere('c', 3))
      .orWhere({ d: 4, e: 5 }),
  );
  const nested = { operator: 'or', groups: [[is('b', 2)], [is('c', 3)]] };
  expect(conditions).toEqual([
    {
      operator: 'or',
      groups: [
        [is('a', 1), nested],
        [is('d', 4), is('e', 5)],
      ],
    },
  ]);
});

it('takes a leading orWhere for where, and gives the query as `this`', () => {
  const conditions = PresenceQuery.collect(function () {
    this.orWhere('a', 1);
  });
  expect(conditions).toEqual([is('a', 1)]);
});

it('refuses an unknown operator', () => {
  expect(() => new PresenceQuery().where('a', 'or 1 =' as '=', 1)).toThrow('has no operator "or 1 ="');
});

it('refuses an asynchronous callback, whose later conditions would be lost', () => {
  expect(() => PresenceQuery.collect(async () => {})).toThrow('cannot be asynchronous');
});
