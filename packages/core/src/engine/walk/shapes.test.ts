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

it('gives the fields that validateOnly() names', () => {
  const prepare = (validator) => validator.validateOnly(['n', 'r.*.a']);
  const rules = { m: 'integer', n: 'integer', 'r.*.a': 'integer', 'r.*.b': 'integer' };
  expect(validated({ m: 1, n: 2, r: [{ a: 3, b: 4 }] }, rules, { prepare })).toEqual({ n: 2, r: [{ a: 3 }] });
});

it('knows a null that stands in the place of some fields', () => {
  const prepare = (validator) => validator.failOnUnknownFields();
  expect(validated({ o: null, p: null }, { 'o.n': 'integer', 'p.*.n': 'integer' }, { prepare })).toEqual({});
});

it('reads every wildcard of a rule whose key overlaps with a narrower one', () => {
  const rows = {
    r: [
      {
        i: [
          { a: 1, b: 1 },
          { a: null, b: 1 },
        ],
      },
    ],
  };
  expect(failures(rows, { 'r.*.i.*.a': 'required_with:r.*.i.*.b', 'r.*.i.1.a': 'nullable' })).toEqual([
    'r.0.i.1.a:required_with',
  ]);
  const rules = { 'r.*': Rule.object({ 'ids.*': 'integer' }), 'r.*.ids.*': 'distinct' };
  expect(failures({ r: [{ ids: [1] }, { ids: [1] }] }, rules)).toEqual(['r.0.ids.0:distinct', 'r.1.ids.0:distinct']);
});

it('makes a list for a default under an index, and lets no default replace a value', () => {
  expect(validated({}, { phones: 'list', 'phones.0.type': 'default:home' })).toEqual({ phones: [{ type: 'home' }] });
  expect(failures({ o: 'abc' }, { 'o.n': Rule.when(passing, 'default:2') })).toEqual(['o:object']);
});
