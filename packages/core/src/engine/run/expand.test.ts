// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { describe, expect, it } from 'vitest';
import { failures, thrice, validated } from '../../../test/kit.js';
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

describe.each([
  ['Rule.forEach', (name, rules) => [{ [name]: Rule.forEach(() => rules) }, {}]],
  ['sometimes()', (name, rules) => [{}, { prepare: (validator) => validator.sometimes(name, rules, () => true) }]],
])('the rules that %s gives', (_, add) => {
  it("show a sibling's date format", () => {
    const [added, setup] = add('r.*.start', 'date_format:d/m/Y');
    const r = ['2020-01-15', '2020-02-15'].map((end) => ({ start: '01/02/2020', end }));
    expect(failures({ r }, { 'r.*.end': 'date_format:Y-m-d|after:r.*.start', ...added }, setup)).toEqual([
      'r.0.end:after',
    ]);
  });

  it('show that a sibling is a boolean', () => {
    const [added, setup] = add('r.*.gift', 'boolean');
    const rules = { 'r.*.note': 'required_if:r.*.gift,true', ...added };
    expect(failures({ r: [{ gift: '0' }, { gift: '1' }] }, rules, setup)).toEqual(['r.1.note:required_if']);
  });
});

describe('the fields that Rule.forEach gives to an item', () => {
  it('are its only known fields', () => {
    const prepare = (validator) => validator.failOnUnknownFields();
    const rules = { 'r.*': Rule.forEach(() => ({ n: 'integer' })) };
    expect(failures({ r: [{ n: 1, admin: true }] }, rules, { prepare })).toEqual(['r.0.admin:prohibited']);
  });

  it('shape its output also where a wildcard among them has no items', () => {
    const rules = { 'r.*': Rule.forEach(() => ({ 'ids.*': 'integer' })) };
    expect(validated({ r: [{ ids: [] }, { admin: true }] }, rules)).toEqual({ r: [{ ids: [] }, {}] });
  });

  it("leave other items' output alone", () => {
    const rules = { 'r.*': Rule.forEach(({ n }) => (n ? { n: 'integer' } : { 'o.ids.*': 'integer' })) };
    const o = { ids: [1] };
    expect(validated({ r: [{ n: 1, o }, { o }] }, rules)).toEqual({ r: [{ n: 1 }, { o }] });
  });
});

it("gives an item's keys in the order of its rules, also where some have wildcards or are objects", () => {
  const item = { z: 1, map: { k: 1 }, ids: [1], n: 1 };
  const rules = () => ({ n: 'integer', 'ids.*': 'integer', z: 'integer', map: Rule.object({ k: 'integer' }) });
  const text = thrice((factory) => JSON.stringify(factory.make({ l: [item] }, { 'l.*': Rule.forEach(rules) }).typed()));
  expect(text).toBe('{"l":[{"n":1,"ids":[1],"z":1,"map":{"k":1}}]}');
});
