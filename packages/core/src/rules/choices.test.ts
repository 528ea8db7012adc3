import { testValues } from '../../test/kit.js';
import { Rule } from '../index.js';

testValues([
  ['in:a,b', ['a', 'b', undefined], ['', 'A', 'a,b', ' a', null, true, ['a'], {}]],
  ['in:1,2', [1, '1', 2, true], ['1.0', '01', '+1', '1e0', ' 1', 1.5, 3]],
  ['in:"a,b",c', ['a,b', 'c'], ['a', 'b', '"a']],
  ['in:"say ""hi"""', ['say "hi"'], ['say hi']],
  ['in:a:b', ['a:b'], ['a']],
  [[['in', 'a,b', 'c|d', '"']], ['a,b', 'c|d', '"'], ['a', 'c']],
  ['array|in:a,b', [[], ['a', 'b', 'a'], { k: 'a' }], [['a', 'c'], [['a']], [null]]],
  ['not_in:a,1', ['b', 'A', 2, '1.0'], ['a', 1, '1', true]],
  ['array|not_in:a,b', [['c'], []], [['a'], ['a', 'b'], ['c', 'a'], { k: 'a' }]],
  ['list|in:a,b', [['a'], []], [['a', 'c']]],
  ['list|not_in:a', [['b']], [['b', 'a']]],
  ['not_in:a', [['b']], [['b', 'a'], [['a']]]],
  ['integer|not_in:0,1', [2], ['+1', '-0', ' 1']],
]);

testValues([
  [
    ['list', Rule.enum({ A: 'a', B: 'b' })],
    [['a', 'b'], []],
    [['a', 'c'], [['a']], 'a'],
  ],
]);
