import { describe, expect, it } from 'vitest';
import { failures, testValues, validate } from '../../test/kit.js';
import { Validator } from '../index.js';

testValues([
  ['min:2', ['ab', 10, [1, 2], { a: 1, b: 2 }, '', undefined], ['a', 9, [1], [], null]],
  ['max:2', ['ab', 2, [1, 2], null], ['abc', 99, 100, [1, 2, 3], { a: 1, b: 2, c: 3 }]],
  ['size:2', ['ab', '10', [1, 2]], ['a', 'abc', 2, 10, [1]]],
  ['between:2,3', ['ab', 'abc', [1, 2]], ['a', 'abcd', [1, 2, 3, 4]]],
  ['integer|min:10', [10, '10'], [9, '9']],
  ['numeric|max:1.5', [1.5, '1.50', -100], [1.51, '2']],
  ['numeric|size:10', [10, '10.0', '1e1'], [11]],
  ['between:-1,1|numeric', [-1, 0, '1'], [-2, 2]],
  ['decimal:0,2|max:5', ['4.99'], ['5.01']],
  ['string|max:3', ['999'], ['1000']],
]);

describe('lengths count code points', () => {
  testValues([
    ['size:2', ['😀😀', 'éü', 'e\u0301', '🇩🇪', '\ud800\ud800'], ['😀', '👨‍👩‍👧']],
    ['min:3', ['😀😀😀', 'a😀b'], ['😀😀', 'a😀']],
    ['max:3', ['😀😀😀'], ['😀😀😀a']],
    ['min:1.5', ['ab', '😀😀'], ['a']],
  ]);

  it('also against a bound with a fraction', () => {
    expect(failures({ x: '😀' }, { x: 'min:1.5' })).toEqual(['x:min']);
  });
});

describe('numbers compare exactly', () => {
  testValues([
    ['integer|max:9007199254740992', ['9007199254740992'], ['9007199254740993']],
    ['integer|min:9007199254740993', ['9007199254740993'], ['9007199254740992', 2 ** 53]],
    ['numeric|max:0.3', [0.3, '0.30'], ['0.30000000000000000001', 0.1 + 0.2]],
    ['numeric|between:0,10', ['1e-400', '-0'], ['-1e-400', '1e10000000000']],
  ]);
});

it.each([
  ['a', 'min:2', 'x string from 2'],
  ['1', 'numeric|min:2', 'x numeric from 2'],
  [[1], 'array|min:2', 'x array from 2'],
  [[1], 'list|between:2,3', 'x array 2 to 3'],
])('words the size of %j under %s by the kind of field', (x, rules, message) => {
  expect(validate({ x }, { x: rules }).errors).toEqual({ x: [message] });
});

describe('a number in a field without a type', () => {
  testValues([
    ['required|max:10', [10, 0, '5000'], [5000, 11, 5000n]],
    ['min:3', [100], [5, 2.5, -100]],
    ['between:1,3', [1, 3], [0, 4]],
  ]);

  it.each([
    ['max:10', 5000],
    ['min:3', 5],
  ])('is told the cause where value and length disagree under %s', (rules, x) => {
    const messageOf = (x: unknown) => Validator.make({ x }, { x: rules }).errors().first();
    expect(messageOf(x)).toContain('was sent as a number');
    expect(messageOf(rules === 'min:3' ? 'a' : 'a'.repeat(11))).toContain('characters');
  });

  it('fails only the type where there is one', () => {
    expect(failures({ x: 5000 }, { x: 'string|max:10' })).toEqual(['x:string']);
  });
});
