import { describe, expect, it } from 'vitest';
import { failures, validate, validated } from '../../../test/kit.js';

it('reports fields in the order of the rules, those with wildcards last and rule by rule', () => {
  const rules = { 'r.*.b': 'required', z: 'required', 'r.*.a': 'required', y: 'required' };
  expect(failures({ r: [{}, {}] }, rules).map((failure) => failure.split(':')[0])).toEqual([
    'z',
    'y',
    'r.0.b',
    'r.1.b',
    'r.0.a',
    'r.1.a',
  ]);
});

it.each([[undefined], [null], [[]]])('finds no items in %j', (r) => {
  expect(failures({ r }, { 'r.*': 'required', 'r.*.a': 'required' })).toEqual([]);
});

it('requires the children of an item that is no container', () => {
  expect(failures({ r: ['text', null] }, { 'r.*.a': 'required' })).toEqual(['r.0.a:required', 'r.1.a:required']);
});

it('stops after the first field that fails when asked, with all errors of that field', () => {
  const rules = { a: 'string', b: 'integer|min:5', c: 'required' };
  expect(failures({ b: 'x' }, rules, { prepare: (validator) => validator.stopOnFirstFailure() })).toEqual([
    'b:integer',
    'b:min',
  ]);
});

describe('keys that overlap', () => {
  it('join their rules on one place', () => {
    expect(failures({ l: [10, 10] }, { 'l.0': 'max:5', 'l.*': 'integer' })).toEqual(['l.0:max']);
    expect(failures({ m: { a: null, b: null } }, { 'm.a': 'nullable', 'm.*': 'string' })).toEqual(['m.b:string']);
  });

  it('add a plain key to the rules of a wildcard before it', () => {
    expect(failures({ l: ['a', 'b'] }, { 'l.*': 'integer', 'l.0': 'string' })).toEqual(['l.0:integer', 'l.1:integer']);
  });

  it('keep the children that either names', () => {
    const row = { a: 1, b: 2, c: 3 };
    expect(validated({ m: { k: row, l: row } }, { 'm.*.a': 'integer', 'm.k.b': 'integer' })).toEqual({
      m: { k: { a: 1, b: 2 }, l: { a: 1 } },
    });
  });

  it('give one message for a rule that both have', () => {
    expect(validate({ l: ['a'] }, { 'l.0': 'integer', 'l.*': 'integer' }).errors['l.0']).toHaveLength(1);
  });

  it('each fill the wildcards of their own parameters', () => {
    const data = { m: { k: { v: 1, w: 1 }, l: { v: 2, w: 2 } } };
    expect(failures(data, { 'm.*.v': 'same:m.*.w', 'm.k.*': 'integer' })).toEqual([]);
    expect(failures(data, { 'm.k.*': 'integer', 'm.*.v': 'same:m.*.w' })).toEqual([]);
  });

  it('leave distinct with the items of its own key', () => {
    const data = { m: { k: { v: 1, w: 1 }, l: { v: 2 } } };
    expect(failures(data, { 'm.k.*': 'integer', 'm.*.v': 'distinct' })).toEqual([]);
  });
});
