import { describe, expect, it } from 'vitest';
import { failures, outcomeOf, thrice, validated } from '../../test/kit.js';
import { Rule, Validator } from '../index.js';

describe('addRules()', () => {
  const adding = (rules) => ({ prepare: (validator) => validator.addRules(rules) });

  it('adds fields', () => {
    expect(validated({ a: 1, l: [1], z: 1 }, { a: 'integer' }, adding({ 'l.*': 'integer' }))).toEqual({ a: 1, l: [1] });
  });

  it("joins a field's earlier rules", () => {
    expect(failures({ a: 7, b: null }, { a: 'integer', b: 'string' }, adding({ a: 'min:5', b: 'nullable' }))).toEqual(
      [],
    );
    expect(failures({ a: 'x' }, { a: 'bail|integer' }, adding({ a: 'email' }))).toEqual(['a:integer']);
  });

  it('adds common fields to a union that is the whole set', () => {
    const union = Rule.union('type', { a: { n: 'required' } });
    expect(failures({}, union, adding({ type: 'default:a', id: 'required' }))).toEqual(['n:required', 'id:required']);
  });

  it('shows in availableErrors(), and leaves nothing behind for the next validator', () => {
    const rules = { a: 'string' };
    const listed = thrice((factory) =>
      [factory.make({}, rules).addRules({ b: 'required' }), factory.make({}, rules)].map((validator) => [
        validator.availableErrors().keys(),
        validator.passes(),
      ]),
    );
    expect(listed).toEqual([
      [['a', 'b'], false],
      [['a'], true],
    ]);
  });
});

it('adds messages with setCustomMessages(), and replaces names with setAttributeNames()', () => {
  const rules = { a: 'required', b: 'required', c: 'required' };
  const messages = thrice((factory) => {
    const make = () => factory.make({}, rules, { 'a.required': 'first', 'b.required': 'first' }, { c: 'old' });
    const changed = [make().setCustomMessages({ 'b.required': 'second' }), make().setAttributeNames({ c: 'new' })];
    return [...changed, make().setAttributeNames({}), make()].map((validator) => validator.errors().all().join());
  });
  expect(messages).toEqual([
    'first,second,old required',
    'first,first,new required',
    'first,first,c required',
    'first,first,old required',
  ]);
});

it.each(['addRules', 'setCustomMessages', 'setAttributeNames'])('refuses %s() after the run', (method) => {
  const validator = Validator.make({}, {});
  outcomeOf(validator);
  expect(() => validator[method]({})).toThrow(`${method}() was called after the rules had run`);
});
