import { expect, it } from 'vitest';
import { partial, Rule } from '../../index.js';

const foreign = { '~standard': { validate: (value) => ({ value }) } };

it.each([
  [() => Rule.object('required'), 'Rule.object() takes fields and their rules'],
  [() => Rule.object(['required']), 'but got an array'],
  [() => Rule.object(undefined), 'import is not circular'],
  [() => Rule.object(foreign), "another library's schema"],
  [() => Rule.list({ city: 'required' }), 'write Rule.list(Rule.object({ … }))'],
  [() => Rule.list(), 'Rule.list() takes the rules of one item'],
  [() => Rule.union(['string', 'integer']), 'use Rule.anyOf()'],
  [() => Rule.union('type', [{ a: 'required' }]), 'Rule.union() takes the name of a field'],
  [() => Rule.union('type', {}), 'the rules for each of its values'],
  [() => Rule.union('type', { card: Rule.object({}) }), `Rule.union()'s "card" takes fields`],
  [() => Rule.default(undefined), 'Rule.default() takes a value'],
  [() => partial(Rule.object({})), 'Give it the fields themselves'],
  [() => partial(Promise.resolve({})), 'Await it first'],
])('%s throws: %s', (call, advice) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(advice);
});

it('partial() gives a new plain object, in which only the keys with a wildcard are as they were', () => {
  const rules = Object.freeze({
    a: 'required',
    'a.*': 'required',
    'b.\\*': 'required',
    'c*': 'required',
    d: undefined,
  });
  const result = partial(rules);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect(Object.keys(result)).toEqual(Object.keys(rules));
  expect(Object.keys(rules).filter((key) => result[key] === rules[key])).toEqual(['a.*', 'd']);
});
