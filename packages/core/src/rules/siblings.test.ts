import { expect, it } from 'vitest';
import { failures, testForms } from '../../test/kit.js';
import { Rule } from '../index.js';

it.each<[rule: string, list: unknown[], repeated: number[]]>([
  ['distinct', ['a', 'b', 'A'], []],
  ['distinct', ['a', 'b', 'a'], [0, 2]],
  ['distinct', [1, '1', '1.0', 2], [0, 1]],
  ['string|distinct', ['1.1', '1.10', '1e3', '1000', '01', '1'], []],
  ['numeric|distinct', ['1.1', '1.10', 2, '1e3', 1000], [0, 1, 3, 4]],
  ['numeric|distinct', ['9007199254740993', '9007199254740992', '9007199254740993.0'], [0, 2]],
  ['distinct', [true, 'a', null, 0], []],
  ['distinct', [...Array(20).keys(), '7'], [7, 20]],
  ['array|distinct', [{ a: 1, b: { c: 2, d: 3 } }, { a: 1 }, { b: { d: 3, c: 2 }, a: '1' }], [0, 2]],
  [
    'distinct',
    [
      [1, 2],
      [2, 1],
      [1, 2],
    ],
    [0, 2],
  ],
  ['array|distinct:strict', [{ a: 1 }, { a: '1' }], []],
  ['distinct:ignore_case', [{ a: 'x' }, { a: 'X' }], [0, 1]],
  ['distinct', [0, 'a'], []],
  ['distinct', ['9007199254740993', '9007199254740992'], []],
  ['distinct', ['__proto__', 'constructor', '__proto__'], [0, 2]],
  ['distinct', [null, null], [0, 1]],
  ['nullable|distinct', [null, null], []],
  ['distinct', ['', ''], [0, 1]],
  ['distinct:strict', [1, '1', true], []],
  ['distinct:strict', [1, '1', 1], [0, 2]],
  ['distinct:ignore_case', ['é', 'b', 'É'], [0, 2]],
])('%s finds in %j the repeats %j', (rule, list, repeated) => {
  expect(failures({ list }, { 'list.*': rule })).toEqual(repeated.map((index) => `list.${index}:distinct`));
});

it('looks for repeats across every level of wildcards, and in that column alone', () => {
  const a = [{ b: [{ id: 1, n: 2 }, { id: 2 }] }, { b: [{ id: 1 }] }];
  expect(failures({ a }, { 'a.*.b.*.id': 'distinct' })).toEqual(['a.0.b.0.id:distinct', 'a.1.b.0.id:distinct']);
});

testForms([
  [
    'in_array:o.*',
    [
      { x: 'a', o: ['b', 'a'] },
      { x: '1', o: { k: 1 } },
      { x: 'a', o: [['a']] },
    ],
    [{ x: 'a' }, { x: 'a', o: [] }, { x: 'a', o: 'a' }, { x: 'a', o: ['A'] }],
  ],
  ['in_array:o.*.id', [{ x: 2, o: [{ id: 1 }, { id: 2 }] }], [{ x: 2, o: [{ id: 1, n: 2 }] }]],
]);

it('looks for text in another list as text, unless either field is a number', () => {
  const data = { x: '1.10', o: ['1.1', true] };
  expect(failures(data, { x: 'in_array:o.*' })).toEqual(['x:in_array']);
  expect(failures(data, { x: 'numeric|in_array:o.*' })).toEqual([]);
  expect(failures({ x: '1.10', o: ['1.1'] }, { x: 'in_array:o.*', 'o.*': 'numeric' })).toEqual([]);
});

it('finds rows that would come out equal', () => {
  const a = [
    { id: 1, junk: 1 },
    { id: '+1', junk: 2 },
    { id: 2, junk: 1 },
  ];
  const repeated = ['a.0:distinct', 'a.1:distinct'];
  expect(failures({ a }, { 'a.*': 'distinct', 'a.*.id': 'integer' })).toEqual(repeated);
  expect(failures({ a }, { a: Rule.list([Rule.object({ id: 'integer' }), 'distinct']) })).toEqual(repeated);
  expect(failures({ a }, { a: 'list|distinct', 'a.*.id': 'integer' })).toEqual(['a:distinct']);
});

it('tells rows apart by every key that comes out', () => {
  const data = { a: [1, 2].map((n) => ({ id: 1, n })) };
  const open = Rule.object({ id: 'integer' }, { unknown: 'keep' });
  const union = Rule.union('id', { 1: { n: 'integer' } });
  for (const row of [open, union, Rule.anyOf([{ id: 'integer', n: 'integer' }])]) {
    expect(failures(data, { a: Rule.list([row, 'distinct']) })).toEqual([]);
  }
  expect(failures(data, { 'a.*': 'array:id,n|distinct', 'a.*.id': 'integer' })).toEqual([]);
  const rulesOfRow = () => ({ n: 'integer' });
  const perRow = Rule.forEach(rulesOfRow);
  expect(failures(data, { 'a.*': ['distinct', perRow], 'a.*.id': 'integer' })).toEqual([]);
});

it.each(['list', 'array'])('compares the items of a whole %s', (type) => {
  expect(failures({ a: [1, 1] }, { a: `${type}|distinct` })).toEqual(['a:distinct']);
  expect(failures({ a: [1, 2] }, { a: `${type}|distinct` })).toEqual([]);
});
