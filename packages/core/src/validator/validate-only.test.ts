import { expect, it } from 'vitest';
import { failures, validated } from '../../test/kit.js';

import type { Validator } from '../index.js';

const rules = { a: 'required', b: 'same:c', 'r.*.n': 'integer', 'r.*.s': 'string' };
const data = {
  b: 1,
  c: 1,
  r: [
    { n: 'x', s: 1 },
    { n: 'y', s: 'ok' },
  ],
};
const only = (...fields: string[]) => ({ prepare: (validator: Validator) => validator.validateOnly(fields) });

it.each([
  [['a'], ['a:required']],
  [['b'], []],
  [['r.1.n'], ['r.1.n:integer']],
  [['r.*.n'], ['r.0.n:integer', 'r.1.n:integer']],
  [['unknown'], []],
  [[], []],
])('validates %j and no other field', (fields, expected) => {
  expect(failures(data, rules, only(...fields))).toEqual(expected);
});

it('lets no value that it skipped into the output', () => {
  expect(JSON.stringify(validated(data, rules, only('b', 'r.1.s')))).not.toMatch(/"n"|"s":1/);
  expect(validated({ u: { n: 'x' } }, { u: 'array', 'u.n': 'integer' }, only('u'))).not.toHaveProperty('u.n');
});

it.each([
  [['r.*.*'], ['r.0.n:integer', 'r.1.n:integer', 'r.0.s:string']],
  [['*'], ['a:required']],
  [
    ['r.1.n', 'r.1.n', 'r.*.s', 'r.0'],
    ['r.1.n:integer', 'r.0.s:string'],
  ],
  [['*.0*.n*'], ['r.0.n:integer']],
])('takes a star in %j for one key or a part of one', (fields, expected) => {
  expect(failures(data, rules, only(...fields))).toEqual(expected);
});

it('finds its fields among thousands of patterns', () => {
  const r = Array.from({ length: 300 }, () => ({ n: 'x' }));
  const others = Array.from({ length: 2000 }, (_, index) => [`r.*.k${index}`, `r.${index + 300}.*`]).flat();
  expect(failures({ r }, rules, only(...others, 'r.7.n', '*.299.*'))).toEqual(['r.7.n:integer', 'r.299.n:integer']);
});
