import { expect, it } from 'vitest';
import { Validator } from '../index.js';
import { NameMatcher } from './name-matcher.js';
import { parsePattern } from './path.js';

it.each([
  ['a\\.b', ['Flat.']],
  ['a.b', ['Flat.', 'Nested.']],
  ['a\\.*', ['Flat.']],
])('finds a key with a dot by the name %s', (name, messages) => {
  const failing = (message) => [(_name, _value, fail) => fail(message)];
  const rules = { 'a\\.b': failing('Flat.'), 'a.b': failing('Nested.') };
  const validator = Validator.make({ 'a.b': 1, a: { b: 1 } }, rules).validateOnly([name]);
  expect(validator.errors().all()).toEqual(messages);
});

it.each([
  ['items.*.sku', 'items.*.sku', 'all'],
  ['*.*.s*', 'items.*.sku', 'all'],
  ['title', 'title', 'all'],
  ['items.3.sku', 'items.*.sku', 'some'],
  ['items.1*.sku', 'items.*.sku', 'some'],
  ['items.\\*.sku', 'items.*.sku', 'some'],
  ['hosts.example.com.port', 'hosts.*.port', 'some'],
  ['items.3.sku', 'items.*.qty', 'none'],
  ['items.*.sku', 'items.*', 'none'],
  ['items', 'items.*', 'none'],
])('tells that the name %s covers, of %s, %s', (name, pattern, verdict) => {
  expect(new NameMatcher([name]).covers(parsePattern(pattern))).toBe(verdict);
});
