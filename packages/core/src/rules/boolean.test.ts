import { testValues } from '../../test/kit.js';

testValues([
  ['boolean', [true, false, 0, 1, '0', '1', undefined], ['true', 'false', 'on', 'yes', 2, '1.0', ' 1', null, [], {}]],
  ['bool', [true], ['true']],
  ['boolean:strict', [true, false], [0, 1, '0', '1']],
]);
