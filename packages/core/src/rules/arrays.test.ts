import { expect, it } from 'vitest';
import { failures, testValues, validate } from '../../test/kit.js';
import { Rule } from '../index.js';

testValues([
  ['array', [[], {}, [1], { a: 1 }], ['a', 1, true, null, new Date(0)]],
  ['array:a,b', [{}, [], { a: 1 }, { a: 1, b: null }], [{ c: 1 }, { a: 1, c: null }, ['a'], 'a']],
  ['array:0,1', [['a', 'b']], [['a', 'b', 'c']]],
  ['list', [[], {}, [1, 2], { 0: 'a', 1: 'b' }], [{ a: 1 }, { 1: 'a' }, { 0: 'a', 2: 'b' }, { '00': 'a' }, 'ab', null]],
  ['array_keys:a,b', [{ a: 1 }, { a: 1, b: 2 }], [{ a: 1, c: 1 }, 'a']],
  [
    'required_array_keys:a,b',
    [
      { a: null, b: '' },
      { a: 1, b: 2, c: 3 },
    ],
    [{ a: 1 }, ['a', 'b'], {}, 'ab'],
  ],
  ['required_array_keys:length', [{ length: 0 }], [[], [1], 'text']],
  ['in_array_keys:a,b', [{ a: null }, { b: 1, c: 1 }], [{ c: 1 }, {}, ['a'], 'a']],
  ['in_array_keys:constructor', [{ constructor: 1 }], [{ a: 1 }]],
  ['contains:a,b', [['b', 'c', 'a'], { k: 'a', l: 'b' }], [['a'], [], [['a', 'b']], ['A', 'B'], 'ab']],
  ['list|contains:admin', [['admin']], [[true], [0]]],
  ['contains:1.10', [['1.10'], [1.1]], [['1.1']]],
  ['doesnt_contain:admin,false', [[true]], [[false]]],
  ['contains:1', [[1], ['1']], [[2], ['1a']]],
  ['doesnt_contain:a,b', [[], ['c'], [['a']], { a: 'c' }], [['a'], ['c', 'b'], { k: 'a' }, 'c', null]],
  ['doesnt_contain:1', [[2]], [[1], ['1']]],
]);

testValues([
  [[Rule.contains([true])], [[true], [1], ['1']], [[false], [0], []]],
  [[Rule.doesntContain([false])], [[true], [1]], [[false], [0], ['0']]],
]);

it('compares items by their value where their rules make them numbers', () => {
  expect(failures({ x: ['1.0'] }, { x: 'doesnt_contain:1', 'x.*': 'numeric' })).toEqual(['x:doesnt_contain']);
  expect(failures({ x: ['1.0'] }, { x: 'doesnt_contain:1', 'x.*': 'string' })).toEqual([]);
});

it('names the keys that array_keys does not allow', () => {
  const messages = { array_keys: ':unexpected, not :values' };
  const { errors } = validate({ x: [{ a: 1, c: 1, d: 1 }, { e: 1 }] }, { 'x.*': 'array_keys:a,b' }, { messages });
  expect(errors).toEqual({ 'x.0': ['c, d, not a, b'], 'x.1': ['e, not a, b'] });
});
