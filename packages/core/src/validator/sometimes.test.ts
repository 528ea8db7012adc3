import { expect, it } from 'vitest';
import { failures, thrice, validated } from '../../test/kit.js';
import { Validator } from '../index.js';

it('adds rules to several fields where the condition holds', () => {
  const prepare = (validator: Validator): unknown =>
    validator.sometimes(['a', 'b'], 'required', (input) => input.n === 2);
  expect(failures({ n: 2 }, {}, { prepare })).toEqual(['a:required', 'b:required']);
  expect(validated({ n: 1, a: 1 }, {}, { prepare })).toEqual({});
  expect(validated({ n: 2, a: 1, b: 2 }, {}, { prepare })).toEqual({ a: 1, b: 2 });
});

it("joins the field's own rules", () => {
  const prepare = (validator: Validator): unknown => validator.sometimes('n', 'min:5', () => true);
  expect(failures({ n: 7 }, { n: 'integer' }, { prepare })).toEqual([]);
  expect(failures({ n: 4 }, { n: 'integer' }, { prepare })).toEqual(['n:min']);
});

it('asks with the row that holds the field, or with the item itself', () => {
  const data = {
    r: [
      { kind: 'url', to: 'x' },
      { kind: 'email', to: 'x' },
    ],
    l: [1, 'a'],
  };
  const prepare = (validator: Validator): unknown =>
    validator
      .sometimes('r.*.to', 'email', (_, row: { kind: string }) => row.kind === 'email')
      .sometimes('l.*', 'min:2', (_, item) => typeof item === 'string');
  expect(failures(data, {}, { prepare })).toEqual(['r.1.to:email', 'l.1:min']);
});

it('leaves nothing behind for the next validator', () => {
  thrice((factory) => {
    expect(
      factory
        .make({}, { a: 'string' })
        .sometimes('a', 'required', () => true)
        .passes(),
    ).toBe(false);
    expect(factory.make({}, { a: 'string' }).passes()).toBe(true);
  });
});

it('refuses an asynchronous condition, and a call that comes too late', () => {
  expect(() =>
    Validator.make({}, {})
      .sometimes('a', 'required', async () => false)
      .passes(),
  ).toThrow(/promise/);
  const validator = Validator.make({}, {});
  validator.passes();
  expect(() => validator.sometimes('a', 'required', () => true)).toThrow(/sometimes\(\)/);
});
