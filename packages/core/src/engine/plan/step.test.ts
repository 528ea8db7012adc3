import { expect, it } from 'vitest';
import { failures } from '../../../test/kit.js';

it.each([
  ['max:3,9', 'between:3,9'],
  ['nullable:x|string', 'no parameters'],
  ['between:1,2,3', 'only 2 parameters'],
  ['same:x,y', 'only 1 parameter'],
])('throws for the parameter that %s would ignore', (rules, cure) => {
  expect(() => failures({}, { x: rules })).toThrow(new RegExp(`"x".*${cure}`));
});

it.each(['max:3,', 'nullable:', 'between:1,3', 'in:a,b,c'])('takes %s', (rules) => {
  expect(failures({ x: 'a' }, { x: rules })).toEqual([]);
});
