import fc from 'fast-check';

/** Keys that mean something to JavaScript, to paths or to generated code. */
export const ODD_KEYS = [
  '__proto__',
  'constructor',
  'toString',
  'length',
  '0',
  '1',
  '-1',
  '',
  '*',
  'a.b',
  '"',
  "'",
  '`',
  '\n',
  '\u2028',
  '"];throw 1;//',
  'data',
  ':attribute',
  '😀',
  'a[0]',
];

const PIECES = [
  ...'019.-+eE:/@%[]{}",\\ \n\0TZaé😀',
  '\ud800',
  '00',
  '1e999',
  '9'.repeat(20),
  'http://',
  'a.org',
  '::',
  '2024-02-29',
  '12:30',
  'true',
  'null',
  'xn--',
];

/** Text that is made of some pieces. */
export function textOf(pieces: readonly string[], maxLength = 8): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

const scalar = fc.oneof(
  textOf(PIECES, 5),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(null, true, false, 0, 1, '', ' ', 'a', '1', 'a@b.org', 'https://a.org', '2024-02-29', 1e21, 2 ** 63),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

/** Any JSON value, most of them awkward. */
export const jsonValue: fc.Arbitrary<unknown> = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: scalar, weight: 4 },
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .array(fc.tuple(fc.constantFrom('a', 'b', 'toJSON', 'valueOf', 'then', ...ODD_KEYS), tie('value')), {
        maxLength: 3,
      })
      .map(Object.fromEntries),
  ),
})).value;

/** Freezes a value to its depths, so that any change to it throws. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
