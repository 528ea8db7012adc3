import { expect, it, vi } from 'vitest';
import { terseFactory } from '../../../test/kit.js';
import { Rule } from '../../index.js';

it('lists every message without data, a rule or a query', () => {
  const exists = vi.fn();
  const rules = {
    id: 'required|int|between:2,10',
    status: 'required_with:nonexisting|string|email',
    avatar: 'required|file|mimes:png|max:1000',
    company: 'required_without:id|unique:companies,id',
  };
  const bag = terseFactory({ presence: { exists } }).make({}, rules).availableErrors();
  expect(bag.count()).toBe(13);
  expect(bag.get('id')).toEqual(['id required', 'id integer', 'id numeric 2 to 10']);
  expect(bag.get('avatar')).toEqual(expect.arrayContaining(['avatar uploaded', 'avatar file to 1000']));
  expect(exists).not.toHaveBeenCalled();
});

it('lists both branches of a condition, what sometimes() adds and what a rule object declares, asking none', () => {
  const code = vi.fn();
  const rules = {
    a: ['bail', 'nullable', 'exclude_if:b,1', Rule.when(code, 'string', 'integer')],
    b: [code, { messages: [':Attribute is odd.'], validate: code }],
  };
  expect(terseFactory().make({}, rules).sometimes('c', 'required', code).availableErrors().toJSON()).toEqual({
    a: ['a string', 'a integer'],
    b: ['B is odd.'],
    c: ['c required'],
  });
  expect(code).not.toHaveBeenCalled();
});

it('uses inline messages and names under wildcards, and leaves the verdict alone', () => {
  const validator = terseFactory().make(
    {},
    { 'l.*': 'integer' },
    { 'l.*.integer': 'Bad :attribute.' },
    { 'l.*': 'item' },
  );
  expect(validator.availableErrors().toJSON()).toEqual({ 'l.*': ['Bad item.'] });
  expect(validator.passes()).toBe(true);
});
