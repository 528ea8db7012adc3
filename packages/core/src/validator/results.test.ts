import { describe, expect, it } from 'vitest';
import { terseFactory, thrice } from '../../test/kit.js';
import { ValidationException, Validator } from '../index.js';

const failing = (): Validator => terseFactory().make({ age: 3 }, { age: 'integer|between:18,99', name: 'required' });

it('gives the failures as codes', () => {
  expect(failing().failed()).toEqual({ age: { Between: ['18', '99'] }, name: { Required: [] } });
  expect(failing().issues()).toEqual([
    { field: 'age', rule: 'between', parameters: ['18', '99'], message: 'age numeric 18 to 99' },
    { field: 'name', rule: 'required', parameters: [], message: 'name required' },
  ]);
});

it.each(['validate', 'validated', 'safe', 'typed'] as const)(
  'throws the first error and a count from %s()',
  (method) => {
    expect(() => failing()[method]()).toThrow(ValidationException);
    expect(() => failing()[method]()).toThrow('age numeric 18 to 99 (and 1 more error)');
  },
);

it("makes an exception of a handler's own messages", () => {
  const exception = ValidationException.withMessages({ a: 'One.', b: ['Two.', 'Three.'] });
  expect([exception.status, exception.message]).toEqual([422, 'One. (and 2 more errors)']);
  expect(exception.errors()).toEqual({ a: ['One.'], b: ['Two.', 'Three.'] });
});

describe('safe()', () => {
  const output = { a: 1, n: null, u: { b: 2, c: 3 }, r: [{ d: 4, e: 5 }, { d: 6 }] };
  const safe = Validator.make({ ...output, admin: true }, { a: '', n: '', u: '', r: '' }).safe();

  it('reads the validated data alone', () => {
    expect([safe.input('u.b'), safe.input('r.*.d'), safe.input('admin', 'no'), safe.input('n', 'no')]).toEqual([
      2,
      [4, 6],
      'no',
      null,
    ]);
    expect([safe.has('a', 'n'), safe.missing('admin'), safe.filled('a'), safe.filled('n')]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect([safe.keys(), JSON.stringify(safe)]).toEqual([Object.keys(output), JSON.stringify(output)]);
  });

  it('picks, omits and merges without changing it', () => {
    expect(safe.only(['a', 'u.b', 'admin'], 'r.*.d')).toEqual({ a: 1, u: { b: 2 }, r: [{ d: 4 }, { d: 6 }] });
    expect(safe.except('a', 'n', 'u.b', 'r.0')).toStrictEqual({ u: { c: 3 }, r: [{ d: 6 }] });
    expect(safe.merge({ a: 2 }).all()).toEqual({ ...output, a: 2 });
    expect(safe.all()).toEqual(output);
  });
});

it('gives only the named fields for safe([…])', () => {
  const rules = { a: 'integer', b: 'integer', 'o.n': 'integer', 'o.m': 'integer' };
  const safe = (names) => thrice((factory) => factory.make({ a: 1, b: 2, o: { n: 3, m: 4 }, z: 5 }, rules).safe(names));
  expect(safe(['a', 'o.n', 'z'])).toEqual({ a: 1, o: { n: 3 } });
  expect(safe([])).toEqual({});
  expect(() => Validator.make({ b: 'x' }, rules).safe(['a'])).toThrow(ValidationException);
});

describe('valid() and invalid()', () => {
  const parts = (data, rules) =>
    thrice((factory) => [factory.make(data, rules).valid(), factory.make(data, rules).invalid()]);

  it('part the input by its errors', () => {
    const rules = { a: 'integer', b: 'integer', c: 'required', 'l.*.n': 'integer' };
    expect(parts({ a: 1, b: 'x', l: [{ n: 1 }, { n: 'y', k: 1 }], unruled: 1 }, rules)).toEqual([
      { a: 1, unruled: 1 },
      { b: 'x', l: { 1: { n: 'y' } } },
    ]);
  });

  it('tell a key with a dot from a path', () => {
    expect(parts({ a: 1, 'a.b': 'x' }, { 'a\\.b': 'integer' })).toEqual([{ a: 1 }, { 'a.b': 'x' }]);
  });

  it('hold prepared values, and no excluded ones', () => {
    expect(parts({ a: 'A', b: 1 }, { a: 'to_lower', b: 'exclude' })).toEqual([{ a: 'a' }, {}]);
  });
});
