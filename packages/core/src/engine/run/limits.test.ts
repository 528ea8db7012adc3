// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { describe, expect, it } from 'vitest';
import { failures, validate, validated } from '../../../test/kit.js';
import { Rule, ValidatorFactory } from '../../index.js';

const nested = (depth: number): unknown => Array.from({ length: depth }).reduce((inner) => ({ k: inner }), 1);
const listOf = (length: number, item: unknown): unknown[] => Array(length).fill(item);

it('accepts 64 levels, and names the limit beyond them', () => {
  expect(failures(nested(64), { k: 'array' })).toEqual([]);
  expect(Object.values(validate(nested(65), { k: 'array' }).errors)).toEqual([[expect.stringContaining('64')]]);
});

it.each(['array', 'same:o', 'different:o', 'in_array:o.*', 'required_if:o,1', 'contains:1', 'json'])(
  'answers very deep and circular input under %s',
  (rule) => {
    const circular: Record<string, unknown> = {};
    circular.k = circular;
    for (const deep of [nested(50_000), circular]) {
      expect(failures({ k: deep, o: deep }, { k: rule })).toEqual([expect.stringContaining('limits.depth')]);
      expect(() => failures({ k: [1], o: deep }, { k: rule })).not.toThrow();
    }
  },
);

it('refuses more than 250,000 fields under wildcards', () => {
  const { errors } = validate({ l: listOf(1_000_001, 1) }, { 'l.*': 'integer' });
  expect(errors).toEqual({ l: [expect.stringMatching(/250,?000/)] });
});

it.each([
  [{ 'l.*': 'integer' }, listOf(10, 1), listOf(11, 1)],
  [{ 'l.*.a': 'integer', 'l.*.b': 'integer' }, listOf(5, {}), listOf(6, {})],
  [{ 'l.*.*': 'integer' }, listOf(2, [1, 1]), listOf(4, [1, 1, 1])],
  [{ 'l.*': Rule.forEach(() => 'integer') }, listOf(1, 1), listOf(2, 1)],
  [{ 'l.*.a': Rule.forEach(() => ({ b: 'integer' })) }, listOf(5, {}), listOf(6, {})],
  [{ 'l.*': Rule.when(() => true, Rule.object({ a: 'integer' })) }, listOf(5, {}), listOf(6, {})],
])('counts the fields of %j against its own limit', (rules, within, beyond) => {
  expect(failures({ l: within }, rules, { limits: { fields: 10 } })).toEqual([]);
  expect(failures({ l: beyond }, rules, { limits: { fields: 10 } })).toEqual([
    expect.stringContaining('limits.fields'),
  ]);
});

it('counts an item under Rule.forEach as ten fields before it asks, and as all of its fields afterwards', () => {
  let calls = 0;
  const fields = Object.fromEntries([...'abcdefghijklmnopqrs'].map((name) => [name, 'integer']));
  const rules = { 'l.*': Rule.forEach(() => ++calls && fields) };
  const limits = { fields: 100 };
  expect(failures({ l: listOf(11, {}) }, rules, { limits })).toEqual(['l:limits.fields']);
  expect(calls).toBe(0);
  expect(failures({ l: listOf(5, {}) }, rules, { limits })).toEqual([]);
  expect(failures({ l: listOf(6, {}) }, rules, { limits })).toEqual([expect.stringContaining('limits.fields')]);
});

it('counts the fields of a tree whose levels lie under names', () => {
  const pair = Rule.lazy(() => Rule.object({ left: pair, right: pair }));
  const tree = (depth: number): object => (depth > 1 ? { left: tree(depth - 1), right: tree(depth - 1) } : {});
  const limits = { fields: 14 };
  expect(failures(tree(3), pair, { limits })).toEqual([]);
  expect(failures(tree(4), pair, { limits })).toEqual([expect.stringContaining('limits.fields')]);
});

it('stops collecting at 1,000 messages, or at its own limit', () => {
  const data = { l: listOf(1500, 'a') };
  expect(failures(data, { 'l.*': 'integer' })).toHaveLength(1000);
  expect(failures(data, { 'l.*': 'integer|in:1' }, { limits: { messages: 3 } })).toHaveLength(3);
});

it('collects fewer messages where each would repeat a very long key', () => {
  const { errors } = validate({ l: { ['k'.repeat(100_000)]: listOf(1500, 'a') } }, { 'l.*.*': 'integer' });
  expect(Object.keys(errors)).toHaveLength(10);
  expect(Object.values(errors)[0]?.[0]?.length).toBeLessThan(200);
});

it.each([{ messages: 0 }, { depth: Number.NaN }, { fields: -1 }, { echo: '9' as never }])(
  'refuses the limits %o',
  (limits) => {
    expect(() => new ValidatorFactory({ limits })).toThrow(`limits.${Object.keys(limits)}`);
  },
);

it('looks through a list that holds itself twice', () => {
  const o: unknown[] = ['a'];
  o.push(o, o);
  expect(failures({ x: 'a', y: 'b', o }, { x: 'in_array:o.*', y: 'in_array:o.*' })).toEqual(['y:in_array']);
});

it.each([
  ['distinct beside a closure', () => ['distinct', () => {}]],
  ['distinct beside a parameter that varies', (value: unknown) => `distinct|not_in:x${value}`],
  ['in_array beside a parameter that varies', (value: unknown) => `in_array:l.*|not_in:x${value}`],
])('reads each item a bounded number of times where Rule.forEach gives %s', (_, rulesFor) => {
  const readsPerItem = (length: number): number => {
    let reads = 0;
    const l = new Proxy(
      Array.from({ length }, (_, index) => index),
      { get: (list, key) => ++reads && Reflect.get(list, key) },
    );
    expect(failures({ l }, { 'l.*': Rule.forEach(rulesFor) })).toEqual([]);
    return reads / length;
  };
  expect(readsPerItem(200)).toBeLessThanOrEqual(readsPerItem(20));
});

it('cuts echoed input short, and never within a character', () => {
  const [message = ''] =
    validate({ x: `a${'😀'.repeat(5000)}` }, { x: 'integer' }, { messages: { integer: ':input' } }).errors.x ?? [];
  expect(message).toMatch(/^a😀+\P{Surrogate}{0,3}$/u);
  expect([...message].length).toBeLessThan(110);
});

describe('a sparse array', () => {
  const sparse = Object.assign([], { 1: 'a', 4000000000: 'b' });

  it.each([
    { l: 'array|size:2|contains:a' },
    { 'l.*': 'required|distinct|in_array:l.*' },
    { l: 'array|in:a,b|same:l' },
  ])('is not walked by its length under %j', (rules) => {
    expect(validated({ l: sparse }, rules)).toStrictEqual({ l: ['a', 'b'] });
  });

  it('has no items in its holes', () => {
    expect(failures({ l: Object.assign([], { 2: 'a' }) }, { 'l.*': 'required|integer' })).toEqual(['l.2:integer']);
  });
});
