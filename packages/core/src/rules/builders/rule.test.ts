import { describe, expect, it, vi } from 'vitest';
import { failures, testValues } from '../../../test/kit.js';
import { Rule, Validator } from '../../index.js';

testValues([
  [Rule.in(['a,b', 'c|d', '"e"']), ['a,b', 'c|d', '"e"'], ['a', 'c', 'e']],
  [Rule.in(1, 2), [1, '2'], [3]],
  [Rule.in(new Set(['a'])), ['a'], ['b']],
  [Rule.in([]), [undefined], ['a', 0]],
  [Rule.notIn(['a,b']), ['a', 'b'], ['a,b']],
  [Rule.array(), [[], { a: 1 }], ['a']],
  [Rule.array(['a,b', 'c']), [{ 'a,b': 1, c: 1 }], [{ a: 1 }]],
  [Rule.arrayKeys(['a,b', 'c']), [{ 'a,b': 1 }, {}], [{ a: 1 }, 'c']],
  [Rule.arrayKeys(0, 1), [['a', 'b']], [['a', 'b', 'c']]],
  [Rule.dateTime(), ['2026-03-05 14:30:00'], ['2026-03-05', '2026-03-05T14:30:00']],
  [Rule.dateTime().after('2026-03-05 14:30:00'), ['2026-03-05 14:30:01'], ['2026-03-05 14:30:00']],
  [Rule.contains(['a,b']), [['a,b']], [['a', 'b']]],
  [Rule.doesntContain('a,b', 'c'), [['a', 'b']], [['a,b'], ['c']]],
]);

describe('Rule.anyOf', () => {
  testValues([
    [Rule.anyOf(['integer|min:5', ['string', 'email']]), [5, 'a@b.org', undefined], [4, 'a', []]],
    [
      Rule.anyOf([{ card: 'required|digits:4' }, { iban: 'required' }]),
      [{ card: '1234' }, { iban: 'x' }],
      [{ card: '1' }, {}, 'a'],
    ],
    [Rule.anyOf([Rule.anyOf(['in:a', 'in:b']), 'in:c']), ['b', 'c'], ['d']],
  ]);

  it('gives one error of its own, and none from the alternatives', () => {
    expect(failures({ x: [1, 'a'] }, { 'x.*': Rule.anyOf(['integer', 'email']) })).toEqual(['x.1:any_of']);
  });

  it('tries no alternative after one that passes', () => {
    const later = vi.fn();
    expect(failures({ x: 1 }, { x: Rule.anyOf(['integer', [later]]) })).toEqual([]);
    expect(later).not.toHaveBeenCalled();
  });

  it('waits for asynchronous alternatives', async () => {
    const rules = { x: Rule.anyOf([[async (_name, _value, fail) => fail(await 'No.')], 'integer']) };
    expect((await Validator.make({ x: 1 }, rules).run()).passes()).toBe(true);
    expect((await Validator.make({ x: 'a' }, rules).run()).passes()).toBe(false);
  });
});
