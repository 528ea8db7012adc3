import { describe, expect, it, vi } from 'vitest';
import { failures, outcomeOf, thrice, validate } from '../../test/kit.js';
import { ValidationException, Validator } from '../index.js';

it.each([
  [{ a: 1 }, ['first', 'object', 'passing']],
  [{}, ['first', 'object']],
])('runs hooks once and in order on %j, those for a passing run last', (data, expected) => {
  const calls = thrice((factory) => {
    const seen: string[] = [];
    const validator = factory.make(data, { a: 'required' }).afterPassing(() => seen.push('passing'));
    outcomeOf(validator.after([() => seen.push('first'), { after: () => seen.push('object') }]));
    return seen;
  });
  expect(calls).toEqual(expected);
});

it('fails on an error from a hook, and then skips the hooks for a passing run', () => {
  const last = vi.fn();
  const prepare = (validator: Validator): unknown =>
    validator.afterPassing(last).after((same) => same.errors().add('b', 'No.'));
  expect(validate({ a: 1 }, { a: 'required' }, { prepare }).errors).toEqual({ b: ['No.'] });
  expect(last).not.toHaveBeenCalled();
});

it('shows a hook the errors and the output so far', async () => {
  const seen: unknown[] = [];
  Validator.make({}, { a: 'required' })
    .after((validator) => seen.push(validator.errors().keys()))
    .passes();
  await Validator.make({ a: 1, b: 2 }, { a: 'required' })
    .afterPassing(async (validator) => {
      await Promise.resolve();
      seen.push(validator.validated());
    })
    .run();
  expect(seen).toEqual([['a'], { a: 1 }]);
});

describe('an error added by hand', () => {
  it('stays when it comes before the run', () => {
    const prepare = (validator: Validator): unknown => validator.errors().add('b', 'No.');
    expect(failures({}, { a: 'required' }, { prepare })).toEqual(['b:custom', 'a:required']);
    expect(failures({ a: 1 }, { a: 'required' }, { prepare })).toEqual(['b:custom']);
  });

  it('turns a pass into a failure', () => {
    const validator = Validator.make({ a: 1 }, { a: 'required' });
    expect(validator.passes()).toBe(true);
    validator.errors().add('a', 'No.');
    expect([validator.fails(), validator.errors().all()]).toEqual([true, ['No.']]);
    expect(() => validator.validated()).toThrow(ValidationException);
  });
});

it('lets bail stop at an error that was added by hand, or by the rule of another field', () => {
  const rules = {
    a: [(_attribute, _value, fail) => fail('b', 'from a')],
    b: 'bail|string|integer',
    c: 'bail|string|integer',
  };
  const prepare = (validator) => validator.errors().add('c', 'by hand');
  expect(validate({ a: 1, b: 'x', c: 'x' }, rules, { prepare }).errors).toEqual({ b: ['from a'], c: ['by hand'] });
});
