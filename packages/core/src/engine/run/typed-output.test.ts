import { expect, it } from 'vitest';
import { thrice, validated } from '../../../test/kit.js';
import { ValidationException, Validator } from '../../index.js';

const typed = (x: unknown, rules: string): unknown => thrice((factory) => factory.make({ x }, { x: rules }).typed().x);

it.each([
  ['integer', ' 12 ', 12],
  ['integer', '-9007199254740991', -9007199254740991],
  ['numeric', '1.5e1', 15],
  ['numeric', '0.1', 0.1],
  ['boolean', '0', false],
  ['boolean', 1, true],
  ['accepted', 'yes', true],
  ['declined', 'off', false],
  ['date', '2024-02-29', new Date('2024-02-29T00:00:00Z')],
  ['nullable|integer', null, null],
  ['nullable|boolean', null, null],
  ['string|integer', '12', '12'],
  ['numeric|decimal:2', '1.50', '1.50'],
  ['numeric|digits:5', '01234', '01234'],
  ['integer|max_digits:20', '9007199254740993', '9007199254740993'],
  ['required', '12', '12'],
])('under %s makes %j into %j', (rules, sent, expected) => {
  expect(typed(sent, rules)).toEqual(expected);
});

it.each([
  ['integer', '9007199254740993'],
  ['numeric', '9007199254740993'],
  ['numeric', '-123456789012345678901234567890'],
  ['numeric', '1e400'],
])('under %s refuses to round %s', (rules, sent) => {
  expect(() => typed(sent, rules)).toThrow(ValidationException);
  expect(validated({ x: sent }, { x: rules })).toEqual({ x: sent });
});

it.each(['integer', 'numeric', 'boolean', 'date'])('under %s makes no value out of blank text', (rules) => {
  expect(() => typed('', rules)).toThrow(ValidationException);
  expect(typed(' ', `nullable|${rules}`)).toBeNull();
});

it('casts under wildcards, and leaves validated() as sent', () => {
  const validator = Validator.make({ r: [{ n: '1', admin: '1' }] }, { 'r.*.n': 'integer' });
  expect([validator.typed(), validator.validated()]).toEqual([{ r: [{ n: 1 }] }, { r: [{ n: '1' }] }]);
});

it('gives validated() what was checked, also after earlier runs asked only for typed()', () => {
  const rules = { checked_n: 'integer', 'checked_l.*': 'in:a' };
  for (let run = 0; run < 3; run++) Validator.make({ checked_n: '1' }, rules).typed();
  const data = { checked_n: '1', checked_l: ['a'] };
  const validator = Validator.make(data, rules);
  expect(validator.passes()).toBe(true);
  data.checked_n = 'other';
  data.checked_l.push('other');
  expect(validator.validated()).toEqual({ checked_n: '1', checked_l: ['a'] });
});
