// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { expect, it, vi } from 'vitest';
import { failures, validated } from '../../../test/kit.js';
import { Rule } from '../../index.js';

it('chooses the rules of each item from its value, its name, all the input and its row', () => {
  const data = { x: [1, 'a', 9] };
  const rulesFor = vi.fn((value: unknown) => (typeof value === 'number' ? 'integer|max:5' : ['email']));
  expect(failures(data, { 'x.*': Rule.forEach(rulesFor) })).toEqual(['x.1:email', 'x.2:max']);
  expect(rulesFor.mock.calls.slice(0, 3)).toEqual(data.x.map((value, index) => [value, `x.${index}`, data, data.x]));
  expect(rulesFor).toHaveBeenCalledTimes(9);
});

it('gives rules to the children of an item, and keeps only those children', () => {
  const rules = { 'x.*': Rule.forEach((row: { kind: string }) => ({ [row.kind]: 'required' })) };
  expect(
    failures(
      {
        x: [
          { kind: 'a', a: 1 },
          { kind: 'b', a: 1 },
        ],
      },
      rules,
    ),
  ).toEqual(['x.1.b:required']);
  expect(
    validated(
      {
        x: [
          { kind: 'a', a: 1, b: 2 },
          { kind: 'b', a: 1, b: 2 },
        ],
      },
      rules,
    ),
  ).toEqual({ x: [{ a: 1 }, { b: 2 }] });
});

it('nests', () => {
  const rules = {
    'x.*': Rule.forEach((row: { max: number }) => ({ 'n.*': Rule.forEach(() => `integer|max:${row.max}`) })),
  };
  expect(
    failures(
      {
        x: [
          { max: 1, n: [1, 2] },
          { max: 2, n: [2, 3] },
        ],
      },
      rules,
    ),
  ).toEqual(['x.0.n.1:max', 'x.1.n.1:max']);
});

it('works together with the rules and closures beside it', () => {
  const rules = { 'x.*': ['integer', Rule.forEach(() => ['min:5', (_name, _value, fail) => fail('No.')])] };
  expect(failures({ x: [10, 4] }, rules)).toEqual(['x.0:custom', 'x.1:min', 'x.1:custom']);
});

it('lets distinct see all the items', () => {
  expect(failures({ x: [1, 2, 1] }, { 'x.*': Rule.forEach(() => 'distinct') })).toEqual([
    'x.0:distinct',
    'x.2:distinct',
  ]);
});

it('can exclude single items', () => {
  const rules = { 'x.*': Rule.forEach((value) => [Rule.excludeIf(value === 'b'), 'string']) };
  expect(validated({ x: ['a', 'b', 'c'] }, rules)).toEqual({ x: ['a', 'c'] });
});

it('keeps an empty list', () => {
  expect(validated({ x: [] }, { x: 'list', 'x.*': Rule.forEach(() => 'string') })).toStrictEqual({ x: [] });
});
