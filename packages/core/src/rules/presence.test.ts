import { expect, it } from 'vitest';
import { failures, testForms, testValues } from '../../test/kit.js';

testValues([
  ['required', ['a', 0, '0', false, [null], '\u00a0'], [undefined, null, '', ' \t\n', [], {}]],
  ['filled', [undefined, 'a', 0], [null, '', ' ', []]],
  ['present', [null, '', [], 'a'], [undefined]],
  ['missing', [undefined], [null, '', [], 'a']],
  ['prohibited', [undefined, null, '', []], ['a', 0, false, [1]]],
  ['nullable|integer', [undefined, null, '', 1], ['a', []]],
  ['required|array', [{ a: null }], [{}]],
  ['nullable|required', [1], [null]],
  ['sometimes|required', [undefined, 'a'], [null, '']],
  ['integer|min:5', [undefined], [null, '', '  ']],
]);

testForms([
  ['required_if:o,a', [{}, { o: 'b' }, { o: 'a', x: 0 }], [{ o: 'a' }, { o: 'a', x: '' }]],
  ['required_if:o,null', [{}], [{ o: null }]],
  ['required_unless:o,a,b', [{ o: 'b' }, { x: 1 }], [{}, { o: 'c', x: null }]],
  ['required_unless:o,null', [{}, { o: null }], [{ o: 'a' }]],
  ['required_if_accepted:o', [{}, { o: 'no' }, { o: 'on', x: 1 }], [{ o: 'on' }, { o: true, x: '' }]],
  ['required_if_declined:o', [{}, { o: 'on' }, { o: 'no', x: 1 }], [{ o: 'off' }, { o: false, x: '' }]],
  ['required_with:o,p', [{}, { o: '', p: [] }, { o: 1, x: 1 }], [{ o: 0 }, { p: 'a', x: null }]],
  ['required_with_all:o,p', [{ o: 1 }, { o: 1, p: null }, { o: 1, p: 1, x: 1 }], [{ o: 1, p: 1 }]],
  ['required_without:o,p', [{ o: 1, p: 1 }, { x: 1 }], [{}, { o: 1 }, { o: 1, p: '' }]],
  ['required_without_all:o,p', [{ p: 1 }, { x: 1 }], [{}, { o: null, p: '' }]],
  ['present_if:o,a', [{}, { o: 'a', x: null }], [{ o: 'a' }]],
  ['present_unless:o,a', [{ o: 'a' }, { x: null }], [{}, { o: 'b' }]],
  ['present_with:o,p', [{}, { o: 1, x: '' }], [{ p: null }]],
  ['present_with_all:o,p', [{ o: 1 }, { o: 1, p: 1, x: null }], [{ o: null, p: '' }]],
  ['missing_if:o,a', [{ o: 'a' }, { o: 'b', x: 1 }], [{ o: 'a', x: null }]],
  ['missing_unless:o,a', [{}, { o: 'a', x: 1 }], [{ x: '' }, { o: 'b', x: 1 }]],
  ['missing_with:o,p', [{ x: 1 }, { o: 1 }], [{ p: null, x: null }]],
  [
    'missing_with_all:o,p',
    [
      { o: 1, x: 1 },
      { o: 1, p: 1 },
    ],
    [{ o: null, p: null, x: '' }],
  ],
  ['prohibited_if:o,a', [{ x: 1 }, { o: 'a', x: '' }, { o: 'a', x: null }], [{ o: 'a', x: 0 }]],
  ['prohibited_unless:o,a', [{}, { o: 'a', x: 1 }], [{ x: 1 }, { o: 'b', x: 1 }]],
  ['prohibited_if_accepted:o', [{ o: 'no', x: 1 }, { o: 'yes' }], [{ o: 'yes', x: 1 }]],
  ['prohibited_if_declined:o', [{ x: 1 }, { o: 'no', x: [] }], [{ o: 'no', x: 1 }]],
  ['prohibits:o,p', [{ o: 1 }, { x: 1, o: '' }, { x: null, o: 1 }], [{ x: 1, p: 0 }]],
]);

it.each([
  ['reports every rule that fails', 'a', 'integer|min:2|in:b', ['x:integer', 'x:min', 'x:in']],
  ['stops at the first with bail, wherever that stands', 'a', 'integer|min:2|bail', ['x:integer']],
  ['stops after an implicit rule', null, 'required|string|min:2', ['x:required']],
  ['keeps the failures before an implicit rule', null, 'string|required|min:2', ['x:string', 'x:required']],
])('%s', (_, x, rules, expected) => {
  expect(failures({ x }, { x: rules })).toEqual(expected);
});
