import { expect, it } from 'vitest';
import { testValues } from '../../../test/kit.js';
import { Rule, Validator } from '../../index.js';

enum Suit {
  Hearts = 'H',
  Spades = 'S',
}
enum Level {
  Low,
  High,
}
const Size = { Small: 's,m', Large: 'l' } as const;

testValues([
  [Rule.enum(Suit), ['H', 'S', undefined], ['Hearts', 'h', null, ['H']]],
  [Rule.enum(Level), [0, 1, '1'], ['Low', 2, 0.5]],
  [Rule.enum(Size), ['s,m', 'l'], ['s', 'Small', 'constructor']],
  [Rule.enum(Suit).only(Suit.Hearts), ['H'], ['S']],
  [Rule.enum(Level).except([Level.Low]), [1], [0]],
]);

it('gives the member from typed(), and the text from validated()', () => {
  const validator = Validator.make({ x: '1' }, { x: Rule.enum(Level) });
  expect([validator.typed(), validator.validated()]).toEqual([{ x: Level.High }, { x: '1' }]);
});
