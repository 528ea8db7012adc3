import { expect, it } from 'vitest';
import { failures, testValues } from '../../../test/kit.js';
import { Rule } from '../../index.js';

const number = Rule.numeric;

testValues([
  [number(), [1.5, '1'], ['a']],
  [number().integer(), ['1'], [1.5]],
  [number().integer(true), [1], ['1']],
  [number().between(1, 10), [1, '10'], [0, 11]],
  [number().min(0.5).max('9007199254740992'), [0.5, '9007199254740992'], [0.4, '9007199254740993']],
  [number().min(1e-7).max(1e21), [1e-7, 1e21], [0, 1e22]],
  [number().exactly(10), [10, '10'], [11, '10.0']],
  [number().multipleOf(0.1), [0.3], [0.35]],
  [number().decimal(2), ['1.50'], ['1.5']],
  [number().decimal(0, 1), [1, 1.5], [1.25]],
  [number().digits(2), [10], [1, 100]],
  [number().digitsBetween(2, 3), [10, 100], [1, 1000]],
  [number().minDigits(2), [10], [1]],
  [number().maxDigits(2), [10], [100]],
]);

it.each([
  ['greaterThan', [3]],
  ['greaterThanOrEqualTo', [2, 3]],
  ['lessThan', [1]],
  ['lessThanOrEqualTo', [1, 2]],
  ['same', [2]],
  ['different', [1, 3]],
] as const)('%s another field that is 2 accepts %j', (method, expected) => {
  expect([1, 2, 3].filter((x) => failures({ x, o: 2 }, { x: number()[method]('o') }).length === 0)).toEqual(expected);
});
