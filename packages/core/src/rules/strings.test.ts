import { testValues } from '../../test/kit.js';

testValues([
  ['string', ['a', '1', '', undefined], [1, true, null, [], ['a'], {}]],
  ['lowercase', ['abc', 'é ß 1'], ['aBc', 'É', ['a']]],
  ['uppercase', ['ABC', 'É 1'], ['AbC', 'ß', ['A']]],
  ['starts_with:ab,1', ['abc', 'ab', 12], ['cab', 'AB', 'a', ['ab'], null]],
  ['ends_with:yz,1', ['xyz', 21], ['yzx', 'YZ', ['yz']]],
  ['starts_with:.*', ['.*a'], ['a']],
  ['starts_with:a,', ['ab'], ['b']],
  ['doesnt_start_with:ab,1', ['cab', 21], ['abc', 12, ['c']]],
  ['doesnt_end_with:yz,1', ['yzx', 12], ['xyz', 21, ['c']]],
]);
