import { expect, it } from 'vitest';
import { failures, testForms, testValues, validated } from '../../test/kit.js';
import type { Validator } from '../index.js';

testValues([
  ['accepted', [true, 1, '1', 'true', 'yes', 'on'], [undefined, null, '', false, 0, 2, 'YES', 'y', ['yes']]],
  ['declined', [false, 0, '0', 'false', 'no', 'off'], [undefined, null, '', true, 1, 'NO', 'n', []]],
  ['sometimes|accepted', [undefined, 'on'], [null, 'off']],
  ['nullable|accepted', ['on'], [null]],
]);

testForms([
  ['accepted_if:o,a,b', [{}, { o: 'c', x: 'no' }, { o: 'a', x: 'yes' }], [{ o: 'a' }, { o: 'b', x: 'no' }]],
  ['declined_if:o,a,b', [{}, { o: 'c', x: 'yes' }, { o: 'a', x: 'no' }], [{ o: 'a' }, { o: 'b', x: 'yes' }]],
]);

it("reads a form's answers in any letter case", () => {
  const prepare = (validator: Validator) => validator.readFormValues();
  const data = { a: 'True', b: 'NO', c: 'False', d: 'Yes' };
  const rules = { a: 'accepted', b: 'declined', c: 'boolean', d: 'accepted_if:a,true' };
  expect(validated(data, rules, { prepare })).toEqual({ a: 'true', b: 'no', c: false, d: 'yes' });
  expect(failures(data, { x: 'required_if_accepted:a', y: 'required_if_declined:c' }, { prepare })).toHaveLength(2);
});
