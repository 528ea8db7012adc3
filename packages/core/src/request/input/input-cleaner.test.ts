import { describe, expect, it } from 'vitest';
import type { DataMap } from '../../values/containers.js';
import { type CleaningSettings, InputCleaner } from './input-cleaner.js';

function clean(input: DataMap, settings: CleaningSettings = {}): DataMap {
  return new InputCleaner(settings, 64).clean(input, true);
}

describe('text', () => {
  it.each([
    [' a b\t\r\n', 'a b'],
    ['\u00A0\u200B\uFEFFa\u3000\0', 'a'],
    ['é😀', 'é😀'],
    ['❤\uFE0F', '❤\uFE0F'],
    ['', null],
    [' \u3164', null],
    ['0', '0'],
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
    [{ a: '', 'a[]': 'x' }, { a: ['x'] }],
    [{ 'a[99999999999999999999]': 'x', 'a[]': 'y' }, { a: { 0: 'y', '99999999999999999999': 'x' } }],
    [{ 'a.b[c.d]': 'x' }, { 'a.b': { 'c.d': 'x' } }],
    [{ a: { '[b][c]': 'x' } }, { a: { b: { c: 'x' } } }],
    [{ 'a[__proto__][b]': 'x', 'c[constructor]': 'y' }, { c: { constructor: 'y' } }],
  ])('nests %j', (input, nested) => {
    expect(clean(input)).toEqual(nested);
  });

  it.each(['a]', 'a[b', 'a[b]c]', 'a[[b]]'])('takes %s as a plain key', (name) => {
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
    expect(reads).toBe(1);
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
  const cleaner = new InputCleaner({}, 3);
  cleaner.clean({ a: { b: { c: 1 } }, d: [[[[[1]]]]], e: [[[[[1]]]]] }, false);
  expect(cleaner.tooDeep?.key).toBe('d');
});
