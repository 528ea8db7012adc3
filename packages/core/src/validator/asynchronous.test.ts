import { expect, it, vi } from 'vitest';
import { failures, outcomeOf } from '../../test/kit.js';
import type { RuleClosure } from '../index.js';
import { ValidationException, Validator, ValidatorFactory } from '../index.js';

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
const refuseLater: RuleClosure = async (_name, _value, fail) => {
  await nextTurn();
  fail('No.');
};

it('keeps the order of the rules when some wait', async () => {
  const factory = new ValidatorFactory().extend('later', async () => false);
  const rules = { a: [refuseLater, 'string'], b: 'string|later|in:2', c: ['bail', refuseLater, 'string'] };
  for (let use = 0; use < 3; use++) {
    const validator = await factory.make({ a: 1, b: 1, c: 1 }, rules).run();
    expect(outcomeOf(validator).failures).toEqual(['a:custom', 'a:string', 'b:string', 'b:later', 'b:in', 'c:custom']);
  }
});

it.each(['passes', 'fails', 'validated', 'validate', 'safe', 'typed', 'issues', 'failed'] as const)(
  'names the field and the cure when %s() comes without run()',
  (method) => {
    expect(() => Validator.make({ email: 1 }, { email: refuseLater })[method]()).toThrow(/"email".*run\(\)/);
  },
);

it('refuses to read errors, or to skip an asynchronous hook, without run()', () => {
  expect(() => Validator.make({ a: 1 }, { a: refuseLater }).errors().any()).toThrow(/run\(\)/);
  expect(() => Validator.make({}, {}).after(nextTurn).passes()).toThrow(/run\(\)/);
});

it('gives no verdict while a run() without await is going on', async () => {
  const validator = Validator.make({ a: 1 }, { a: refuseLater });
  const running = validator.run();
  expect(() => validator.passes()).toThrow(/await/);
  await Promise.resolve();
  expect(() => validator.passes()).toThrow(/await/);
  expect((await running).passes()).toBe(false);
});

it('gives no verdict while a hook of a run() without await is going on', async () => {
  const validator = Validator.make({}, {}).after(async (same) => {
    await nextTurn();
    same.errors().add('a', 'No.');
  });
  const running = validator.run();
  expect(() => validator.passes()).toThrow(/await/);
  expect((await running).passes()).toBe(false);
});

it('calls a rule once, however the result is asked for', async () => {
  const rule = vi.fn(refuseLater);
  const validator = Validator.make({ a: 1 }, { a: rule });
  expect(() => validator.passes()).toThrow(/run\(\)/);
  expect(await Promise.all([validator.run(), validator.run()])).toEqual([validator, validator]);
  await expect(validator.validateAsync()).rejects.toThrow(ValidationException);
  expect(rule).toHaveBeenCalledOnce();
});

it('needs no run() where the asynchronous rule is not reached', () => {
  expect(failures({ b: 1 }, { a: refuseLater, b: ['bail', 'string', refuseLater] })).toEqual(['b:string']);
});

it('rejects with the error of a rule, and never passes afterwards', async () => {
  const validator = Validator.make({ a: 1 }, { a: () => Promise.reject(new RangeError('Down.')) });
  await expect(validator.run()).rejects.toThrow(RangeError);
  expect(() => validator.passes()).toThrow(RangeError);
});

it('resolves validateAsync() to the output', async () => {
  expect(await Validator.make({ a: 1, b: 2 }, { a: nextTurn }).validateAsync()).toEqual({ a: 1 });
});
