import { expect, it } from 'vitest';
import { failures, testForms, testValues, validate } from '../../test/kit.js';
import { partial } from '../index.js';

const pairs = (...values: [x: unknown, o: unknown][]): object[] => values.map(([x, o]) => ({ x, o }));

testForms([
  [
    ['same:o', () => {}],
    pairs(
      ['a', 'a'],
      [1, 1],
      [null, null],
      [
        [1, [2]],
        [1, [2]],
      ],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ),
    [
      { x: 'a' },
      ...pairs(
        ['a', 'A'],
        [1, '1'],
        [true, 1],
        [
          [1, 2],
          [2, 1],
        ],
        [[1], ['1']],
      ),
    ],
  ],
  [
    'different:o',
    [{ x: 'a' }, { x: null }, ...pairs(['a', 'b'], [1, '1'], [[1], [2]])],
    pairs(['a', 'a'], [null, null], [[1], [1]]),
  ],
  ['different:o,p', [{ x: 1, o: 2, p: 3 }], [{ x: 1, o: 2, p: 1 }]],
  ['confirmed', [{}, { x: 'a', x_confirmation: 'a' }], [{ x: 'a' }, { x: '1e1', x_confirmation: '10' }]],
  ['confirmed:o', pairs(['a', 'a']), [{ x: 'a', x_confirmation: 'a' }]],
  [
    'gt:o',
    pairs([2, 1], ['10', 9], [1.5, 1], ['abc', 'zz'], [[1, 1], [9]]),
    [{ x: 1 }, ...pairs([1, 1], ['9', '10'], ['zz', 'abc'], ['abc', [1]], [[1, 2], 1])],
  ],
  ['gte:o', pairs([1, 1], ['1.0', 1], ['ab', 'cd'], [[1], [2]]), pairs([1, 2], ['a', 'ab'], [[], [1]])],
  ['lt:o', pairs([1, 2], ['9', '10'], ['😀😀', 'abc'], [[], [1]]), pairs([1, 1], [2, 1], ['ab', 'cd'], [1, null])],
  ['lte:o', pairs([1, 1], [-2, -1], ['ab', 'cd']), pairs([2, 1], ['abc', 'ab'], [[1, 2], [1]])],
  ['numeric|gt:o', pairs(['9007199254740993', '9007199254740992']), pairs(['0.1', '0.10000000000000000001'])],
]);

testValues([
  ['gt:5', [6, '5.0000000000000000001'], [5, '5', 'longer text', [1, 2, 3, 4, 5, 6], null]],
  ['gte:5', [5, '5.0', 6], [4, '4.9999999999999999999']],
  ['lt:0', [-1, '-1e-400'], [0, '-0', 1]],
  ['lte:1.5', [1.5, '1.50'], [1.51, 'a']],
]);

it('compares within the same row under a wildcard', () => {
  const rows = [
    { low: 1, high: 2 },
    { low: 5, high: 3 },
  ];
  expect(failures({ rows }, { 'rows.*.high': 'gt:rows.*.low' })).toEqual(['rows.1.high:gt']);
});

it('finds the confirmation beside a nested field', () => {
  const users = [
    { pin: '1', pin_confirmation: '1' },
    { pin: '2', pin_confirmation: '1' },
  ];
  expect(failures({ users, pin_confirmation: '2' }, { 'users.*.pin': 'confirmed' })).toEqual(['users.1.pin:confirmed']);
});

it.each([
  [{ x: 1, o: 7 }, 'gt:o', 'x numeric above 7'],
  [{ x: 'a', o: 'abc' }, 'gt:o', 'x string above 3'],
  [{ x: [], o: [1, 2] }, 'array|gte:o', 'x array from 2'],
  [{ x: 'a', old_pin: 'b' }, 'same:old_pin', 'x same as old pin'],
])('says what %j was held against by %s', (data, x, message) => {
  expect(validate(data, { x }).errors).toEqual({ x: [message] });
});

it('lets a PATCH send one end of a range, but not half of a pair', () => {
  const rules = partial({ low: 'integer|lt:high', high: 'integer|gte:low', pin: 'confirmed' });
  const inputs = [{ low: 5 }, { high: 1 }, { low: 5, high: 1 }, { pin: 'a' }];
  expect(inputs.map((data) => failures(data, rules))).toEqual([[], [], ['low:lt', 'high:gte'], ['pin:confirmed']]);
});

it('compares a number with another field as a number', () => {
  expect(failures({ x: 1, o: '1' }, { x: 'integer|different:o' })).toEqual(['x:different']);
  expect(failures({ x: '1.0', o: '1' }, { x: 'numeric|different:o' })).toEqual(['x:different']);
  expect(failures({ x: '1.0', o: 1 }, { x: 'numeric|same:o' })).toEqual([]);
  expect(failures({ x: 1, o: true }, { x: 'numeric|same:o' })).toEqual(['x:same']);
  expect(failures({ x: '1.0', o: '1' }, { x: 'string|different:o' })).toEqual([]);
});
