import { expect, it, vi } from 'vitest';
import { failures, outcomeOf, testValues, thrice, validate } from '../../../test/kit.js';
import type { Fail, RuleClosure } from '../../index.js';
import { Validator } from '../../index.js';

const refuse: RuleClosure = (_name, _value, fail) => fail(':Attribute is refused.');

it.each([
  ['passes', 1],
  ['fails', 'a'],
])('calls each once, in order, when the rest %s', (_, n) => {
  const calls = thrice((factory) => {
    const seen: string[] = [];
    const note =
      (tag: string): RuleClosure =>
      (name, value) =>
        seen.push(`${tag} ${name}=${value}`);
    const rules = {
      'l.*': [note('item')],
      a: [note('first'), 'string', { validate: note('second') }],
      n: 'integer',
      b: note('last'),
    };
    const validator = factory.make({ a: 'x', b: 'y', l: [1, 2], n }, rules);
    if (outcomeOf(validator).output) validator.typed();
    return seen;
  });
  expect(calls).toEqual(['first a=x', 'second a=x', 'last b=y', 'item l.0=1', 'item l.1=2']);
});

it('puts their errors among those of named rules', () => {
  expect(failures({ x: 'a' }, { x: ['integer', refuse, 'in:b'] })).toEqual(['x:integer', 'x:custom', 'x:in']);
  expect(failures({ x: 'a' }, { x: ['bail', refuse, 'in:b'] })).toEqual(['x:custom']);
  expect(failures({ x: 'a' }, { x: ['bail', 'in:b', refuse] })).toEqual(['x:in']);
});

testValues([
  [[refuse], [undefined], [null, '', ' ', 0, []]],
  [['nullable', refuse], [null], ['a']],
  [[{ implicit: true, validate: refuse }], [], [undefined, '', null]],
  [['sometimes', { implicit: true, validate: refuse }], [undefined], ['']],
]);

it('takes several messages, and messages for other fields', () => {
  const rule: RuleClosure = (_name, _value, fail) => {
    fail(':Attribute is odd.');
    fail('Really.');
    fail('other.part', 'So is this.');
  };
  expect(validate({ first_name: 1 }, { first_name: rule }).errors).toEqual({
    first_name: ['First name is odd.', 'Really.'],
    'other.part': ['So is this.'],
  });
});

it('calls a rule object as a method', () => {
  class Equals {
    constructor(readonly wanted: number) {}

    validate(_name: string, value: unknown, fail: Fail): void {
      if (value !== this.wanted) fail('No.');
    }
  }
  expect(failures({ a: 1, b: 1 }, { a: new Equals(1), b: new Equals(2) })).toEqual(['b:equals']);
});

it('lets an exception through, and never passes afterwards', async () => {
  const rule = vi.fn(() => {
    throw new RangeError('Broken.');
  });
  const validator = Validator.make({ x: 1 }, { x: rule });
  expect(() => validator.passes()).toThrow(RangeError);
  expect(() => validator.validated()).toThrow(RangeError);
  await expect(validator.run()).rejects.toThrow(RangeError);
  expect(rule).toHaveBeenCalledOnce();
});

it('names a rule object by its ruleName, whatever a minifier calls its class', () => {
  class t {
    ruleName = 'slug';
    validate(_attribute, _value, fail) {
      fail('its own');
    }
  }
  const outcome = validate({ x: 1 }, { x: [new t()] }, { messages: { 'x.slug': 'by name', 'x.t': 'by class' } });
  expect(outcome).toMatchObject({ failures: ['x:slug'], errors: { x: ['by name'] } });
});
