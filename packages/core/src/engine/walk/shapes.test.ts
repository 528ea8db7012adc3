import { describe, expect, it } from 'vitest';
import { failures, thrice, validate, validated } from '../../../test/kit.js';
import { Rule } from '../../index.js';

const passing = () => true;

describe('an object needs a rule that asks for one', () => {
  it.each([
    ['a condition that does not hold', Rule.requiredIf(false)],
    ['a function that says no', Rule.when(() => false, 'array')],
    ['verbatim', 'verbatim'],
    ['a refine() beside a rule', Rule.field('required').refine(passing)],
    ['a transform() beside a rule', Rule.field('required').transform((value) => value)],
  ])('which %s is not', (_, a) => {
    expect(failures({ a: { $ne: 1 } }, { a })).toEqual(['a:single_value']);
  });

  it('unless its field has no rules', () => {
    expect(validated({ a: { $ne: 1 } }, { a: [] })).toEqual({ a: { $ne: 1 } });
    expect(validated({ a: { $ne: 1 } }, { a: Rule.field([]).refine(passing) })).toEqual({ a: { $ne: 1 } });
  });
});

it('gives one error for a row that came without its list', () => {
  expect(failures({ rows: { sku: 'A', price: 1 } }, { rows: Rule.list(Rule.object({ sku: 'required' })) })).toEqual([
    'rows:list',
  ]);
});

it('gives a wrong shape the same turn, whatever else waits', () => {
  const rules = { a: 'string', b: 'integer', 'a.k': ['nullable'] };
  expect(failures({ a: 'x', b: 'y' }, rules)).toEqual(['b:integer', 'a:object']);
});

it('keeps the place of an item that a transform() makes undefined', () => {
  const ids = Rule.list(Rule.field('integer').transform((id) => (id === 1 ? undefined : id)));
  expect(thrice((factory) => factory.make({ ids: [1, 2] }, { ids }).typed())).toStrictEqual({ ids: [undefined, 2] });
});

it('compares the items of a list that has distinct itself', () => {
  expect(failures({ a: [1, 1], b: [1, 2] }, { a: 'list|distinct', b: 'list|distinct' })).toEqual(['a:distinct']);
});

it('reports an unknown field once', () => {
  const prepare = (validator) => validator.failOnUnknownFields();
  expect(failures({ o: { x: 1 } }, { o: Rule.object({}, { unknown: 'refuse' }) }, { prepare })).toEqual([
    'o.x:prohibited',
  ]);
  expect(failures({ d: '' }, { 'd.c': 'string' }, { prepare })).toEqual(['d:prohibited']);
});

it('closes the gaps of a form’s rows for the app’s code, and keeps their indexes in errors', () => {
  const seen = new Set();
  const rules = { rows: ['list', (_, rows) => void seen.add(rows.join())], 'rows.*': 'alpha' };
  const prepare = (validator) => validator.readFormValues().after(() => seen.add(validator.getData().rows.join()));
  expect(failures({ rows: { 1: 'a', 4000000000: '7' } }, rules, { prepare })).toEqual(['rows.4000000000:alpha']);
  expect([...seen]).toEqual(['a,7']);
});

it('words every level of a tree as its first', () => {
  const tree = Rule.lazy(() => Rule.object({ name: 'required', children: Rule.list(tree) }));
  const data = { tree: { name: 'a', children: [{ children: [{}] }] } };
  expect(validate(data, { tree }, { messages: { 'tree.name.required': 'Name it.' } }).errors).toEqual({
    'tree.children.0.name': ['Name it.'],
    'tree.children.0.children.0.name': ['Name it.'],
  });
});

it('refuses a callback that could have no effect', () => {
  expect(() => Rule.object({}).refine(passing, { field: 'a.*' })).toThrow('takes one field');
  const record = Rule.record(Rule.field('string').transform(String), 'integer');
  expect(() => failures({}, { record })).toThrow('a key cannot be changed');
});
