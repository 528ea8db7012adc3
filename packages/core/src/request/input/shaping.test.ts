import { describe, expect, it } from 'vitest';
import type { DataMap } from '../../values/containers.js';
import type { Exchange } from '../http/exchange.js';
import { type InputSettings, RequestInput } from './request-input.js';

function inputOf(body: unknown, settings: InputSettings = {}, maxDepth = 64): RequestInput {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return new RequestInput({ body, headers } as unknown as Exchange, settings, maxDepth);
}

const clean = (input: DataMap, settings?: InputSettings): DataMap => inputOf(input, settings).data;

describe('text', () => {
  it.each([
    [' a b\t\r\n', 'a b'],
    ['\u00A0\u200B\uFEFFa\u3000\0', 'a'],
    ['é😀', 'é😀'],
    ['❤\uFE0F', '❤\uFE0F'],
    ['', null],
    [' \u3164', null],
    ['0', '0'],
    ['\n \r\n', null],
    ['\n  one line\n\n', 'one line'],
    ['    a()\n    b()\n', '    a()\n    b()\n'],
    [' a\rb ', ' a\rb '],
    [' അവന്\u200D ', 'അവന്\u200D'],
    ['خانه\u200C\u200C\u200F', 'خانه\u200C'],
    ['അവന് \u200D', 'അവന്'],
    ['\u200Dadmin\u200D', 'admin'],
    ['\u3164\u200D', null],
  ])('turns %j into %j at any depth', (text, cleaned) => {
    expect(clean({ a: text, b: [{ c: text }, text] })).toEqual({ a: cleaned, b: [{ c: cleaned }, cleaned] });
  });

  it.each(['password', 'password_confirmation', 'newPassword', 'passphrase'])('keeps the spaces of %s', (name) => {
    expect(clean({ user: { [name]: ' x ' }, [name]: '' })).toEqual({ user: { [name]: ' x ' }, [name]: null });
  });

  it('lets each step be turned off', () => {
    const input = { a: ' x', b: ' ', c: '' };
    expect(clean(input, { trimStrings: false })).toEqual({ a: ' x', b: ' ', c: null });
    expect(clean(input, { convertEmptyStringsToNull: false })).toEqual({ a: 'x', b: '', c: '' });
  });
});

describe('bracketed names', () => {
  it.each<[DataMap, DataMap]>([
    [{ 'a[b][c]': '1', 'a[d]': ' 2' }, { a: { b: { c: '1' }, d: '2' } }],
    [{ 'a[1]': 'y', 'a[0]': 'x' }, { a: ['x', 'y'] }],
    [{ 'a[1]': 'x', 'a[5]': 'y', 'a[]': 'z' }, { a: { 1: 'x', 5: 'y', 6: 'z' } }],
    [{ 'a[1]': 'x', 'a[b]': 'y' }, { a: { 1: 'x', b: 'y' } }],
    [{ 'a[][b]': ['x', 'y'] }, { a: [{ b: 'x' }, { b: 'y' }] }],
    [{ 'a[b]': ['x', 'y'] }, { a: { b: ['x', 'y'] } }],
    [{ 'a[]': { 0: 'x', 1: 'y' } }, { a: ['x', 'y'] }],
    [{ a: { 0: 'x', 1: { 0: 'y' } } }, { a: ['x', ['y']] }],
    [
      { a: { 0: 'x', 2: 'y' }, b: { 0: 'x', c: 'y' }, d: {} },
      { a: { 0: 'x', 2: 'y' }, b: { 0: 'x', c: 'y' }, d: {} },
    ],
    [
      { 0: 'x', 1: 'y' },
      { 0: 'x', 1: 'y' },
    ],
    [{ 'a[0][b]': 'x', 'a[2][b]': 'z', 'a[1][b]': 'y' }, { a: [{ b: 'x' }, { b: 'y' }, { b: 'z' }] }],
    [{ 'a[0]': 'x', 'a[length]': '9' }, { a: { 0: 'x', length: '9' } }],
    [{ 'a[2147483648]': 'x', 'a[1000]': 'y' }, { a: { 1000: 'y', 2147483648: 'x' } }],
    [{ 'a[1][b]': 'x', 'a[1]': 'y', 'a[0][b]': 'z', 'a[0][c]': 'w' }, { a: [{ b: 'z', c: 'w' }, 'y'] }],
    [{ 'a[b][c]': 'x', 'a[b][d]': 'y', 'a[b]': 'z' }, { a: { b: 'z' } }],
    [{ 'a[0]': 'x', 'a[constructor][b]': 'y' }, { a: { 0: 'x', constructor: { b: 'y' } } }],
    [{ a: '', 'a[]': 'x' }, { a: ['x'] }],
    [{ 'a[99999999999999999999]': 'x', 'a[]': 'y' }, { a: { 0: 'y', '99999999999999999999': 'x' } }],
    [{ 'a.b[c.d]': 'x' }, { 'a.b': { 'c.d': 'x' }, a: { b: { 'c.d': 'x' } } }],
    [{ a: { '[b][c]': 'x' } }, { a: { b: { c: 'x' } } }],
    [{ 'a[__proto__][b]': 'x', 'c[constructor]': 'y' }, { c: { constructor: 'y' } }],
  ])('nests %j', (input, nested) => {
    expect(clean(input)).toEqual(nested);
  });

  it.each(['a]', 'a[b', 'a[b]c]', 'a[[b]]', 'a]b[c]', 'a[b]c[d]'])('takes %s as a plain key', (name) => {
    expect(clean({ [name]: 'x' })).toEqual({ [name]: 'x' });
  });

  it("takes express-fileupload's list under an empty key as a list", () => {
    expect(clean({ tags: Object.assign([], { '': [' a', 'b'] }) })).toEqual({ tags: ['a', 'b'] });
    expect(clean({ tags: Object.assign([], { 4294967294: 'a', '': 'b' }) })).toEqual({ tags: ['a', 'b'] });
  });

  it('does not multiply the work for a bracketed name at every level', () => {
    let reads = 0;
    let input: DataMap = Object.defineProperty({}, 'leaf', { enumerable: true, get: () => ++reads });
    for (let level = 0; level < 10; level++) input = { inner: input, '[a]': 'x' };
    clean(input);
    expect(reads).toBeLessThan(5);
  });
});

it('copies only what differs, and leaves the input as it was', () => {
  const input = Object.freeze({ same: { list: ['a', 1, null, new Date(0)] }, changed: Object.freeze([' a']) });
  expect(clean(input).same).toBe(input.same);
  expect(clean(input.same)).toBe(input.same);
  expect(clean(input).changed).toEqual(['a']);
});

it('does not take __proto__ keys or inherited keys as input', () => {
  expect(JSON.stringify(clean(JSON.parse('{"a":{"__proto__":{"b":1}}}')))).toBe('{"a":{}}');
  expect(Object.keys(clean(Object.create({ a: ' x' })))).toEqual([]);
});

it('turns a sparse array into a map of its indexes', () => {
  const { ids } = clean({ ids: Object.assign([], { 4000000000: ' x' }) });
  expect(ids).toStrictEqual({ 4000000000: 'x' });
});

it('names the first key that nests too deeply', () => {
  expect(inputOf({ a: { b: { c: 1 } }, d: [[[[[1]]]]], e: [[[[[1]]]]] }, {}, 3).tooDeep?.key).toBe('d');
  expect(inputOf([1, [[[1]]]], {}, 3).tooDeep?.key).toBe('1');
});
