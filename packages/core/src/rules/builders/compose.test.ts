import { expect, it } from 'vitest';
import { failures } from '../../../test/kit.js';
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
  [() => Rule.union('type', { card: Rule.list('string') }), `Rule.union()'s "card" takes fields`],
  [() => Rule.default(undefined), 'Rule.default() takes a value'],
  [() => partial(Rule.object({}).refine(() => true)), 'Call that on the result'],
  [() => Rule.object(Rule.object({})), 'Give it the fields themselves'],
  [() => Rule.object({}, { unknown: 'strict' }), "'strip', 'keep' or 'refuse'"],
  [() => Rule.anyOf([]), 'takes an array of alternatives'],
  [() => Rule.lazy(Rule.object({})), 'takes a function'],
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
    d: undefined,
  });
  const result = partial(rules);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect(Object.keys(result)).toEqual(['a', 'a.*', 'b.\\*']);
  expect(failures({ a: [null] }, result)).toEqual(['a.0:required']);
});
