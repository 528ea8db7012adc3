import { expect, it } from 'vitest';
import { failures, validate } from '../../test/kit.js';

const SENT = '1234567890123456789';
const rounded: number = JSON.parse(SENT);

it.each([
  ...['digits:19', 'digits_between:1,20', 'min_digits:1', 'max_digits:20', 'decimal:0', 'multiple_of:1'],
  ...['regex:/^\\d+$/', 'not_regex:/^0/', 'starts_with:1', 'doesnt_end_with:1', 'alpha_num', 'same:x', 'confirmed:x'],
])('refuses a rounded number under %s, and takes its text', (x) => {
  expect(validate({ x: rounded }, { x }).errors).toEqual({ x: [expect.stringContaining('handled exactly')] });
  expect(failures({ x: SENT }, { x })).toEqual([]);
});

it.each([`in:${rounded}`, `enum:${rounded}`, `not_in:${SENT}`, 'in_array:o.*'])('refuses it under %s', (x) => {
  expect(failures({ x: rounded, o: [rounded] }, { x })).toHaveLength(1);
});

it.each([`contains:${rounded}`, `doesnt_contain:${SENT}`])('refuses it as an item under %s', (x) => {
  expect(failures({ x: [rounded] }, { x })).toHaveLength(1);
});

it('takes it where only its size matters', () => {
  expect(failures({ x: rounded }, { x: 'numeric|min:1|gt:5|not_in:0' })).toEqual([]);
});
