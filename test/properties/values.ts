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

/** Values on either side of each bound that the rules under test have. */
export const EDGE_VALUES: readonly unknown[] = [
  ...['', ' ', '\t', '\0', ' a', 'a', 'A', 'o', '1', '2', 'true', 'ab', 'abc', 'abcd', '😀', '😀😀', '😀😀😀😀'],
  ...['0', '3', '4', '00', '01', '1000', '2147483648', '999999999999999', '9999999999999999'],
  ...['-', '.', '-.', '-0', '-1', '.5', '1.', '1.0', '2.5', '3.5', '1.2.3'],
  ...[-1, -0, 0.05, 0.1, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 1000, 2 ** 31, 2 ** 63, Number.NaN, Infinity, -Infinity],
  ...[true, false, null, undefined, {}, [], [1], [1, 2], [1, 2, 3], [1, 2, 3, 4], Object.assign([], { 1: 'a' })],
];

const circular: Record<string, unknown> = {};
Object.assign(circular, { a: circular, b: [circular] });

/** Values that no JSON body holds, but code may hand to a validator. */
export const NON_JSON_VALUES: readonly unknown[] = [
  ...[undefined, Number.NaN, -Infinity, 1n, 10n ** 400n, Symbol('s'), () => 1, new Date(0), new Date(Number.NaN)],
  ...[new Map([[1, 2]]), new Set([1]), /a/, new Error('e'), new URL('https://a.org'), Object('a'), Object.create(null)],
  ...[
    new (class Point {
      x = 1;
    })(),
    circular,
    [Symbol('s'), 1n, () => 1],
    Object.assign([], { 4000000000: 1 }),
  ],
];

/** Freezes a value to its depths, so that any change to it throws. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && !Object.isFrozen(value))
    Object.values(Object.freeze(value) as object).forEach(deepFreeze);
  return value;
}
