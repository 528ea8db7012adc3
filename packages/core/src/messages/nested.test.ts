import { expect, it } from 'vitest';
import { MessageBag, Validator } from '../index.js';

it('gives the errors in the shape of the data', () => {
  const rules = { title: 'required', 'items.*.sku': 'integer|in:1' };
  const messages = { required: 'R', integer: 'I', in: 'N' };
  const errors = Validator.make({ items: [{ sku: 1 }, { sku: 'x' }] }, rules, messages).errors();
  expect(errors.toNested()).toEqual({ title: ['R'], items: { 1: { sku: ['I', 'N'] } } });
});

it('is empty without errors', () => {
  expect(new MessageBag().toNested()).toEqual({});
});

it.each([
  { tags: ['own'], 'tags.0': ['child'] },
  { 'tags.0': ['child'], tags: ['own'] },
])("puts a parent's own messages under _errors in %j", (messages) => {
  expect(new MessageBag(messages).toNested()).toEqual({ tags: { _errors: ['own'], 0: ['child'] } });
});

it('loses no message to a field named _errors', () => {
  const nested = new MessageBag({ a: ['own'], 'a._errors': ['field'] }).toNested();
  expect(nested).toEqual({ a: { _errors: ['own', 'field'] } });
});

it('takes the keys of prototypes as ordinary keys', () => {
  const nested = new MessageBag().add('__proto__.admin', 'A').add('constructor.name', 'B').toNested();
  expect(JSON.stringify(nested)).toBe('{"__proto__":{"admin":["A"]},"constructor":{"name":["B"]}}');
  expect({}).not.toHaveProperty('admin');
});

it('keeps the rest of a very deep name as one key', () => {
  const nested = new MessageBag().add(Array(66).fill('a').join('.'), 'Deep').toNested();
  expect(nested).toHaveProperty([...Array(63).fill('a'), 'a.a.a'], ['Deep']);
});

it('is a copy', () => {
  const bag = new MessageBag({ title: ['R'] });
  (bag.toNested().title as string[]).push('more');
  expect(bag.all()).toEqual(['R']);
});
