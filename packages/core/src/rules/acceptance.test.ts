import { testForms, testValues } from '../../test/kit.js';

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
