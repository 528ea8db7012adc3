import { expect, it } from 'vitest';
import { testValues, validate } from '../../test/kit.js';

testValues([
  ['email', ['ann@example.org'], ['ann@example']],
  ['email:rfc', ['ann@example'], ['ann']],
  ['integer', [1], [true]],
  ...['before', 'before_or_equal', 'after', 'after_or_equal', 'date_equals'].map(
    (rule): [string, unknown[], unknown[]] => [`${rule}:2020-01-01`, [], ['no date', [], true]],
  ),
  ['required|regex:/^(cat|dog)$/|min:3', ['cat', 'dog'], ['cow', 'cat\n']],
]);

it('never searches the input for placeholders', () => {
  const x = ':attribute :min :other $& $1';
  expect(validate({ x }, { x: 'min:99' }, { messages: { min: ':input / :min' } }).errors).toEqual({ x: [`${x} / 99`] });
  expect(validate({ o: ':other' }, { x: 'required_if:o,:other' }).errors).toEqual({ x: ['x if o = :other'] });
});

it("never searches the input's keys for placeholders", () => {
  expect(
    validate({ m: { ':min': 'a' } }, { 'm.*': 'min:2' }, { messages: { min: ':attribute / :min' } }).errors,
  ).toEqual({ 'm.:min': ['m.:min / 2'] });
});
