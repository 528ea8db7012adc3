import { testValues } from '../../../test/kit.js';
import { Rule } from '../../index.js';

const text = Rule.string;

testValues([
  [text(), ['a'], [1]],
  [text().min(2).max(3), ['ab', '😀😀😀'], ['a', 'abcd']],
  [text().between(2, 3), ['ab'], ['a', 'abcd']],
  [text().exactly(2), ['10'], ['2']],
  [text().alpha(), ['é'], ['a1']],
  [text().alpha(true), ['e'], ['é']],
  [text().alphaDash(), ['é-_1'], ['a b']],
  [text().alphaDash(true), ['e-_1'], ['é']],
  [text().alphaNumeric(), ['é1'], ['a-']],
  [text().alphaNumeric(true), ['e1'], ['é']],
  [text().ascii(), ['a!'], ['é']],
  [text().lowercase(), ['a'], ['A']],
  [text().uppercase(), ['A'], ['a']],
  [text().startsWith('a,b', 'c'), ['a,b!', 'c!'], ['a!']],
  [text().endsWith('a|b'), ['!a|b'], ['!b']],
  [text().doesntStartWith('a,b'), ['a!'], ['a,b!']],
  [text().doesntEndWith('a', 'b'), ['a!'], ['!b']],
]);
