import { afterEach, expect, it, vi } from 'vitest';
import { failures } from '../../../test/kit.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});

afterEach(() => {
  warn.mockClear();
});

it.each([
  ['max:3,9', 'abcd', ['x:max'], 'between:3,9'],
  ['nullable:x|string', null, [], 'no parameters'],
  ['between:1,2,3', 'ab', [], 'only 2 parameters'],
  ['same:x,y', 'a', [], 'only 1 parameter'],
])('warns once of the parameter that %s ignores', (rules, x, failed, hint) => {
  expect(failures({ x }, { x: rules })).toEqual(failed);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(hint)]]);
  expect(warn.mock.calls[0][0]).toContain('"x"');
});

it.each(['max:3,', 'nullable:', 'between:1,3', 'in:a,b,c'])('has nothing to say of %s', (rules) => {
  expect(failures({ x: 'a' }, { x: rules })).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
});
