import { expect, it } from 'vitest';
import { failures, thrice, validated } from '../../../test/kit.js';

it.each<[string, Record<string, string>, object, object]>([
  ['drops fields without rules', { a: 'string' }, { a: 'x', admin: true }, { a: 'x' }],
  ['has no key for an absent field', { a: 'string', 'b.c': 'string', 'd.*': 'string' }, {}, {}],
  ['treats undefined as absent', { a: 'string' }, { a: undefined }, {}],
  [
    'gives values as sent',
    { a: 'integer', b: 'boolean', c: 'string' },
    { a: '1', b: '0', c: ' x ' },
    { a: '1', b: '0', c: ' x ' },
  ],
  ['keeps a field whose rules are empty', { a: '' }, { a: 1 }, { a: 1 }],
  [
    'drops unruled children beside any rule',
    { u: 'required', 'u.a': 'string' },
    { u: { a: 'x', admin: true } },
    { u: { a: 'x' } },
  ],
  [
    'drops unruled children of rows',
    { 'r.*': 'required', 'r.*.id': 'integer' },
    { r: [{ id: 1, admin: true }] },
    { r: [{ id: 1 }] },
  ],
  [
    'keeps the keys that array lists',
    { u: 'array:a,b', 'u.a': 'string' },
    { u: { a: 'x', b: { c: 1 } } },
    { u: { a: 'x', b: { c: 1 } } },
  ],
  ['keeps all of a field without child rules', { m: 'array' }, { m: { a: [{ b: 1 }] } }, { m: { a: [{ b: 1 }] } }],
  ['keeps a null parent', { u: 'nullable|array', 'u.a': 'string' }, { u: null }, { u: null }],
  ['drops text that stands where an unruled parent should', { 'u.a': 'string' }, { u: 'text' }, {}],
  ['keeps an empty list', { l: 'list', 'l.*': 'string' }, { l: [] }, { l: [] }],
  [
    'keeps rows in order and leaves no hole',
    { 'r.*.a': 'integer', 'r.*.b': 'integer' },
    { r: [{ b: 1 }, { c: 1 }, { a: 1 }] },
    { r: [{ b: 1 }, {}, { a: 1 }] },
  ],
  ['keeps an object with keys 0…n-1', { 'l.*': 'string' }, { l: { 0: 'a', 1: 'b' } }, { l: { 0: 'a', 1: 'b' } }],
  ['keeps such an object in a bare array', { l: 'array' }, { l: [{ 0: 'a' }, {}] }, { l: [{ 0: 'a' }, {}] }],
  ['keeps the keys of a map', { 'm.*': 'string' }, { m: { 3: 'a', en: 'b' } }, { m: { 3: 'a', en: 'b' } }],
  ['keeps odd keys', { 'm.*': 'integer' }, { m: { 'a.b': 1, '*': 2, '': 3 } }, { m: { 'a.b': 1, '*': 2, '': 3 } }],
  ['reads an escaped dot as part of a key', { 'v1\\.0': 'required' }, { 'v1.0': 1, v1: { 0: 2 } }, { 'v1.0': 1 }],
  ['does not take a dotted key for a path', { 'a.b': 'integer' }, { 'a.b': 'x' }, {}],
  ['takes a list as the whole input', { '*.a': 'integer' }, [{ a: 1, b: 2 }], [{ a: 1 }]],
])('%s', (_, rules, data, expected) => {
  expect(validated(data, rules)).toStrictEqual(expected);
});

it('shares no container with the input', () => {
  const data = { m: { l: [1] }, r: [{ a: [1] }] };
  thrice((factory) => {
    const output = factory.make(data, { m: 'array', 'r.*.a': 'list' }).validated() as typeof data;
    output.m.l.push(2);
    output.r[0]?.a.push(2);
    output.r.pop();
  });
  expect(data).toEqual({ m: { l: [1] }, r: [{ a: [1] }] });
});

it.each([undefined, null, 'text', 5])('takes %j as empty input', (data) => {
  expect(failures(data, { length: 'required' })).toEqual(['length:required']);
});
