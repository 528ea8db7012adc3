// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { expect, it } from 'vitest';
import { failures, validated } from '../../../test/kit.js';
import { Rule, ValidatorFactory } from '../../index.js';

it('keeps the order and the output of a wildcard that shares no place, beside those that do', () => {
  const rules = { 'l.*.a': 'integer', 'l.*.b': 'integer', 'l.1.b': 'min:2' };
  const rows = (a: unknown, b: unknown): object => ({
    l: [
      { a, b, c: 1 },
      { a, b },
    ],
  });
  expect(failures(rows('x', 1), rules)).toEqual(['l.1.b:min', 'l.0.a:integer', 'l.1.a:integer']);
  expect(validated(rows(1, 2), rules)).toEqual({
    l: [
      { a: 1, b: 2 },
      { a: 1, b: 2 },
    ],
  });
});

it('joins a wildcard with the rules that Rule.forEach puts on the same place', () => {
  const rules = { 'l.*.n': 'integer', 'l.*': Rule.forEach(() => ({ n: 'min:5' })) };
  expect(failures({ l: [{ n: 7 }, { n: 3 }] }, rules)).toEqual(['l.1.n:min']);
});

it('asks once for all the items to which Rule.forEach gives the same look-up beside a closure', async () => {
  const asked: unknown[] = [];
  const factory = new ValidatorFactory({
    presence: { exists: ({ values }) => values.map(() => Boolean(asked.push(values))) },
  });
  const rules = { 'l.*': Rule.forEach(() => ['exists:users,id', () => {}]) };
  expect((await factory.make({ l: [1, 2, 3] }, rules).run()).passes()).toBe(true);
  expect(new Set(asked)).toEqual(new Set([[1, 2, 3]]));
});
