import { describe } from 'vitest';
import { testValues } from '../../test/kit.js';

testValues([
  [
    'integer',
    [0, -5, '12', '+12', '-0', ' 12 ', '9223372036854775807', '-9223372036854775808'],
    [true, false, null, 1.5, '1.0', '1e3', '012', '0x1A', '1 2', '١', '9223372036854775808', 1e30, Number.NaN, [1]],
  ],
  ['int', [1], ['a']],
  ['integer:strict', [1, -1], ['1', 1.5, true]],
  [
    'numeric',
    [0, 1.5, '1', '-1.5', '.5', '5.', '1e3', '1E-3', '007', ' 1', '1 '],
    ['a', '1,5', '0x1A', '1e', '.', '-', '1_000', 'Infinity', 'NaN', Number.NaN, Infinity, true, null, [1]],
  ],
  ['numeric:strict', [1, 1.5], ['1', true]],
  ['decimal:2', ['1.00', '-0.25', '.25', 1.25], ['1', '1.0', '1.000', 1, 1.5, '1.00e1', 'a.bc', null]],
  ['decimal:0', [1, '10', '1.'], ['1.0']],
  ['decimal:1,3', ['1.0', '1.000'], ['1', '1.0000']],
  ['decimal:0,7', [0.0000001], [0.00000001]],
  ['multiple_of:0.1', [0.3, '0.7', 0, -1.1, 10, '1e-1'], [0.35, 0.1 + 0.2, 'a', null, [1]]],
  ['multiple_of:3', ['9007199254740993', -9], ['9007199254740992', 1.5, '1e10000000000']],
  [
    'multiple_of:0.01',
    [19.99, '1.10', 1.15, 4.35, 1e13 + 0.01, 1e15, '.5'],
    [1.005, '0.011', 1e-320, '99999999999.999'],
  ],
  ['multiple_of:0.250', [0.75, '-1.5', 1e14], [0.7, 0.125, Number.NaN, Infinity]],
  ['multiple_of:8192', ['1e13', '3e999'], ['1e12']],
  ['multiple_of:-2', [4], [3]],
  ['multiple_of:0', [], [0, 1]],
  ['digits:3', ['007', 123], ['12', '1234', '-12', '1.2', '12a', '12\n', '١٢٣', null, [1, 2, 3]]],
  ['digits_between:2,3', ['00', 123], [1, '1234', '+12', [1, 2]]],
  ['min_digits:2', ['00', 12345], [1, '-1', 'ab']],
  ['max_digits:2', [0, '99'], [100, '-1', 'a']],
]);

describe('a number past the safe range has been rounded, so only its text is an integer', () => {
  const most = Number.MAX_SAFE_INTEGER;
  testValues([
    ['integer', [most, -most, '9007199254740993'], [JSON.parse('9007199254740993'), -(2 ** 53), 2 ** 62]],
    ['integer:strict', [most], [2 ** 53]],
  ]);
});
