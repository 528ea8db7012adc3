import { expect, it } from 'vitest';
import { failures } from '../../../test/kit.js';

it.each<[Record<string, string>, object, string[]]>([
  [{ a: 'string' }, { a: 'x', b: null }, ['b']],
  [{ u: 'array', 'u.a': 'string' }, { u: { a: 'x', admin: true } }, ['u.admin']],
  [{ 'r.*.a': 'integer' }, { r: [{ a: 1 }, { b: 1 }] }, ['r.1.b']],
  [{ 'u.a': 'string' }, { 'u.a': 'x' }, ['u.a']],
  [{ a: 'string' }, { b: [] }, ['b']],
  [{}, JSON.parse('{"__proto__":1,"constructor":1}'), ['__proto__', 'constructor']],
  [{ m: 'array' }, { m: { any: { thing: 1 } } }, []],
  [{ u: 'array:a,b', 'u.a': 'string' }, { u: { b: 1 } }, []],
  [{ pin: 'confirmed' }, { pin: 1, pin_confirmation: 1 }, []],
  [{ pin: 'same:again' }, { pin: 1, again: 1, other: 1 }, ['other']],
  [{ 'r.*.pin': 'same:r.*.again' }, { r: [{ pin: 1, again: 1 }] }, []],
  [{ a: 'exclude' }, { a: 1 }, []],
  [{ 'r.*.a': 'integer' }, { r: [] }, []],
])('under %j finds in %j the unknown fields %j', (rules, data, unknown) => {
  expect(failures(data, rules, { prepare: (validator) => validator.failOnUnknownFields() })).toEqual(
    unknown.map((field) => `${field}:prohibited`),
  );
});
