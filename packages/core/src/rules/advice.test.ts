import { expect, it } from 'vitest';
import { Validator } from '../index.js';

it.each([
  ['optional', 'optional unless it has "required"'],
  ['z.optional()', 'optional unless it has "required"'],
  ['nullish', '"nullable"'],
  ['object', 'Rule.object('],
  ['record', 'Rule.record('],
  ['discriminatedUnion', 'Rule.union('],
  ['partial', 'partial(rules)'],
  ['number', '"numeric"'],
  ['coerce', 'typed()'],
  ['nonempty', '"required"'],
  ['minLength:3', '"string|min:5"'],
  ['literal:a', '"in:a,b"'],
  ['datetime', '"date:iso"'],
  ['toLowerCase', '"to_lower"'],
  ['refine', '.refine('],
  ['z.string()', 'Did you mean "string"?'],
])('answers %s with what to write', (word, hint) => {
  expect(() => Validator.make({}, { x: word }).passes()).toThrow(hint);
});

it('guesses no rule for a word that resembles none', () => {
  expect(() => Validator.make({}, { x: 'quetzalcoatl' }).passes()).toThrow('"quetzalcoatl". A rule of your own');
});
