import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Validator, ValidatorFactory } from '../index.js';
import { assertRule, coldAndWarm } from '../testing.js';

const isEven = (value) => value % 2 === 0;

/** Its `easy` values promise more than its `check` keeps, which only compiled code shows. */
const faultyFactory = () =>
  new ValidatorFactory().define({
    name: 'even',
    message: 'Not even.',
    build: () => ({ check: isEven, easy: { number: {} } }),
  });

describe('assertRule', () => {
  it('knows the rules of the default factory', async () => {
    Validator.extend('even', (_attribute, value) => isEven(value));
    await expect(assertRule('even', { passes: [2, undefined], fails: [3] })).resolves.toBeUndefined();
  });

  it('lists every wrong verdict', async () => {
    const cases = { passes: [1, 'one', undefined], fails: ['2', 2.5] };
    const factory = new ValidatorFactory({ translations: { en: { integer: 'No integer.', required: 'Missing.' } } });
    await expect(assertRule('required|integer', { ...cases, factory })).rejects.toThrow(
      new Error(`'required|integer' got 3 of 5 values wrong:
  'one' should pass, but failed: No integer.
  An absent field should pass, but failed: Missing.
  '2' should fail, but passed.`),
    );
  });

  it('shows each run where they disagree, for a later value too', async () => {
    await expect(assertRule('even', { passes: [2], fails: [3], factory: faultyFactory() })).rejects.toThrow(
      new Error(`'even' got 1 of 2 values wrong:
  3 gets different results cold and warm:
    first use (walked): { errors: [ 'Not even.' ] }
    second use (compiled): { errors: [], validated: { value: 3 } }
    third use (cached): { errors: [], validated: { value: 3 } }`),
    );
  });

  it('waits for asynchronous rules', async () => {
    const isFree = async (_attribute, value, fail) => {
      if (await setImmediate(value === 'ada')) fail('Taken.');
    };
    await expect(assertRule([isFree], { passes: ['grace', 'ada'] })).rejects.toThrow(/1 of 2.*\n.*'ada'.*Taken\.$/);
  });

  it('gives rules the other fields', async () => {
    const cases = { passes: ['a'], fails: ['b'], data: { other: 'a' } };
    await expect(assertRule('same:other', cases)).resolves.toBeUndefined();
  });

  it('does not take an unknown rule for a failure', async () => {
    await expect(assertRule('evn', { fails: [3] })).rejects.toThrow(/evn/);
  });

  it('refuses to assert nothing', async () => {
    await expect(assertRule('required', { passes: [] })).rejects.toThrow('got no values');
  });
});

describe('coldAndWarm', () => {
  const passes = (factory) => factory.make({ seats: 3 }, { seats: 'even' }).passes();

  it('returns the result on which the runs agree', () => {
    expect(coldAndWarm((factory) => factory.make({ id: '7' }, { id: 'integer' }).typed())).toEqual({ id: 7 });
  });

  it('starts cold on a factory that has used the rules before', () => {
    const factory = faultyFactory();
    expect([passes(factory), passes(factory)]).toEqual([false, true]);
    expect(() => coldAndWarm(passes, factory)).toThrow(`The cold and warm runs disagree:
  first use (walked): false
  second use (compiled): true
  third use (cached): true`);
  });

  it('compares typed(), although the function does not ask for it', () => {
    let calls = 0;
    const factory = new ValidatorFactory().define({ name: 'counted', build: () => ({ cast: () => calls++ }) });
    expect(() => coldAndWarm((given) => given.make({ x: 1 }, { x: 'counted' }).passes(), factory)).toThrow(
      'second use (compiled): typed() [ { x: 1 } ]',
    );
  });

  it.each([
    ['uses a factory of its own', () => new ValidatorFactory().make({}, { x: 'string' }).passes()],
    ['configures the factory each time', (factory) => factory.configure({}).make({}, { x: 'string' }).passes()],
    ['validates nothing', () => true],
  ])('proves nothing, and says so, where the function %s', (_, run) => {
    expect(() => coldAndWarm(run, new ValidatorFactory())).toThrow('No generated code ran');
  });

  it('compares what promises resolve to', async () => {
    await expect(coldAndWarm(async (factory) => passes(factory), faultyFactory())).rejects.toThrow('disagree');
  });

  it('ends each asynchronous run before it begins the next', async () => {
    let running = 0;
    const run = async (factory) => {
      factory.make({}, { x: 'string' }).passes();
      running++;
      await setImmediate();
      return running--;
    };
    expect(await coldAndWarm(run)).toBe(1);
  });
});
