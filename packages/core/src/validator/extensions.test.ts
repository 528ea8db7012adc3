import { describe, expect, it, vi } from 'vitest';
import { outcomeOf } from '../../test/kit.js';
import type { RunningValidator } from '../index.js';
import { Validator, ValidatorFactory } from '../index.js';

const isEven = (_name: string, value: unknown): boolean => Number(value) % 2 === 0;

describe('subclasses, resolvers and factories', () => {
  class Shouting extends Validator {
    validateLoud(_name: string, value: unknown): boolean {
      return value === this.getValue('model');
    }

    replaceLoud(message: string, _name: string, _rule: string, parameters: string[]): string {
      return message.replace(':volume', parameters.join());
    }
  }
  class Whispering extends Validator {
    validateVeryQuiet(): boolean {
      return false;
    }
  }

  it('see rules that were registered, even after their first use', () => {
    expect(new Shouting({ x: 'A', model: 'A' }, { x: 'loud' }).passes()).toBe(true);
    Validator.extend('even', isEven);
    for (const validator of [new Shouting({ x: 1 }, { x: 'even|loud' }), Shouting.make({ x: 1 }, { x: 'even|loud' })]) {
      expect(validator).toBeInstanceOf(Shouting);
      expect(outcomeOf(validator).failures).toEqual(['x:even', 'x:loud']);
    }
  });

  it('keep their methods to themselves and their heirs', () => {
    expect(new (class extends Whispering {})({ x: 1 }, { x: 'very_quiet' }).fails()).toBe(true);
    expect(() => new Shouting({}, { x: 'very_quiet' }).passes()).toThrow(/unknown rule/);
    expect(() => new Validator({}, { x: 'loud' }).passes()).toThrow(/unknown rule/);
  });

  it('fill placeholders with replaceFoo()', () => {
    expect(new Shouting({ x: 1 }, { x: 'loud:11' }, { loud: ':Attribute to :volume.' }).errors().all()).toEqual([
      'X to 11.',
    ]);
  });

  it("stack resolvers, whose validators see the factory's rules", () => {
    const factory = new ValidatorFactory()
      .extend('own', () => false)
      .resolver((data, rules) => ('a' in rules ? new Shouting(data, rules) : undefined))
      .resolver((data, rules) => ('b' in rules ? new Whispering(data, rules) : undefined));
    const made = ['a', 'b', 'c'].map((name) => factory.make({ [name]: 1 }, { [name]: 'own' }));
    expect(made.map((validator) => validator.constructor)).toEqual([Shouting, Whispering, Validator]);
    expect(made.map((validator) => validator.fails())).toEqual([true, true, true]);
  });

  it('share nothing between factories', () => {
    Validator.extend('everywhere', isEven);
    new ValidatorFactory().extend('private', isEven);
    expect(() => new ValidatorFactory().make({}, { x: 'everywhere' }).passes()).toThrow(/unknown rule/);
    expect(() => Validator.make({}, { x: 'private' }).passes()).toThrow(/unknown rule/);
  });

  it("let no package overwrite another's rule", () => {
    const factory = new ValidatorFactory().extend('even', isEven);
    expect(() => factory.extend('Even', () => true)).toThrow(/already/);
    expect(factory.make({ x: 1 }, { x: 'even' }).fails()).toBe(true);
  });

  it("let no package overwrite another's rule when both are bound functions", () => {
    const factory = new ValidatorFactory().extend('even', isEven.bind(null));
    expect(() => factory.extend('even', (() => true).bind(null))).toThrow(/already/);
  });
});

describe('a name that is taken', () => {
  const only = (user: string) => (_name: string, value: unknown) => value === user;
  const passes = (factory: ValidatorFactory, x: string): boolean => factory.make({ x }, { x: 'mine' }).passes();

  it.each(['extend', 'extendImplicit', 'extendDependent'] as const)('refuses another closure in %s()', (method) => {
    const ada = only('ada');
    const factory = new ValidatorFactory()[method]('mine', ada)[method]('mine', ada);
    expect(() => factory[method]('mine', only('bob'))).toThrow(/addExtension\(\).*\{ replace: true \}/);
    expect(() => factory[method]('mine', ada, 'Not Bob.')).toThrow('already registered');
    expect([passes(factory, 'ada'), passes(factory, 'bob')]).toEqual([true, false]);
    factory[method]('mine', only('bob'), { message: 'Not Bob.', replace: true });
    expect(factory.make({ x: 'ada' }, { x: 'mine' }).errors().all()).toEqual(['Not Bob.']);
  });

  it('refuses another definition', () => {
    const defined = (user: string) => ({ name: 'mine', build: () => ({ check: (value: unknown) => value === user }) });
    const ada = defined('ada');
    const factory = new ValidatorFactory().define(ada).define({ ...ada });
    expect(() => factory.define(defined('bob'))).toThrow('already registered');
    expect(passes(factory.define(defined('bob'), { replace: true }), 'bob')).toBe(true);
  });

  it('refuses another replacer', () => {
    const saying = (text: string) => () => text;
    const ada = saying('Ada');
    const factory = new ValidatorFactory().replacer('required', ada).replacer('required', ada);
    expect(() => factory.replacer('required', saying('Bob'))).toThrow('addReplacer()');
    factory.replacer('required', saying('Bob'), { replace: true });
    expect(factory.make({}, { x: 'required' }).errors().all()).toEqual(['Bob']);
  });
});

describe('a registered rule', () => {
  it('reads the other input', () => {
    const rule = vi.fn((_name, _value, [path], validator) => validator.getValue(path) === validator.getData().b);
    const factory = new ValidatorFactory().extend('agrees', rule);
    expect([1, 2].map((b) => factory.make({ x: 1, a: [1], b }, { x: 'agrees:a.0' }).passes())).toEqual([true, false]);
  });

  it('calls a built-in rule on parts of its value', () => {
    const factory = new ValidatorFactory().extend('emails', (_name, value, _parameters, validator) =>
      String(value)
        .split(',')
        .every((part) => validator.accepts(part, 'required|email')),
    );
    const found = ['a@b.org,c@d.org', 'a@b.org,c'].map((x) => outcomeOf(factory.make({ x }, { x: 'emails' })).failures);
    expect(found).toEqual([[], ['x:emails']]);
  });

  it('calls an asynchronous rule through acceptsAsync()', async () => {
    const validator: RunningValidator = new ValidatorFactory()
      .extend('even', async (name, value) => isEven(name, value))
      .make({}, {});
    expect([await validator.acceptsAsync(1, 'even'), await validator.acceptsAsync(2, 'even')]).toEqual([false, true]);
    expect(() => validator.accepts(1, 'even')).toThrow(/acceptsAsync/);
  });

  it('gives a message for each cause from one look-up', async () => {
    const find = vi.fn(async (id: unknown) => [{ confirmed: true }, { confirmed: false }][Number(id)]);
    const factory = new ValidatorFactory().extend('member', async (_name, id) => {
      const user = await find(id);
      return user ? user.confirmed || ':Attribute is not confirmed.' : ':Attribute was not found.';
    });
    const validator = await factory.make({ a: 0, b: 1, c: 2 }, { a: 'member', b: 'member', c: 'member' }).run();
    expect(validator.errors().all()).toEqual(['B is not confirmed.', 'C was not found.']);
    expect(find).toHaveBeenCalledTimes(3);
  });

  it('may be an object, with a replacer for its placeholders', () => {
    const rule = {
      answer: false,
      validate(): boolean {
        return this.answer;
      },
    };
    const factory = new ValidatorFactory()
      .extend('divisible_by', rule, ':Attribute must divide by :step.')
      .replacer('divisible_by', (message, _name, _rule, [step = '']) => message.replace(':step', step));
    expect(factory.make({ x: 1 }, { x: 'divisible_by:3' }).errors().all()).toEqual(['X must divide by 3.']);
  });

  it('has no replacer search the input for placeholders', () => {
    const factory = new ValidatorFactory()
      .extend('never', () => false, ':input / :step')
      .replacer('never', (message) => message.replaceAll(':step', '3'));
    expect(factory.make({ x: ':step' }, { x: 'never' }).errors().all()).toEqual([':step / 3']);
  });

  it('runs on absent values only where it is implicit', () => {
    const factory = new ValidatorFactory().extend('plain', () => false).extendImplicit('always', () => false);
    expect(outcomeOf(factory.make({}, { a: 'plain', b: 'always' })).failures).toEqual(['b:always']);
  });

  const equalsFailures = (r: object): string[] => {
    const factory = new ValidatorFactory().extendDependent(
      'equals',
      (_name, value, [other = ''], validator) => value === validator.getValue(other),
    );
    return outcomeOf(factory.make({ r }, { 'r.*.a': 'equals:r.*.b' })).failures;
  };

  it("gets the row's keys in its parameters where it is dependent", () => {
    expect(equalsFailures({ 'k.l': { a: 1, b: 1 }, m: { a: 1, b: 2 } })).toEqual(['r.m.a:equals']);
  });

  it('gets a key that is a star as an ordinary key', () => {
    expect(equalsFailures({ '*': { a: 1, b: 1 } })).toEqual([]);
  });

  it('may have the form of a built-in rule', () => {
    const factory = new ValidatorFactory().define({
      name: 'above',
      message: ':Attribute must be above :floor.',
      build: (parameters) => ({
        check: (value) => Number(value) > parameters.count(0),
        placeholders: { floor: parameters.text(0) },
      }),
    });
    const errors = [1, 3, 1, 3].map((x) => factory.make({ x }, { x: 'above:2' }).errors().all());
    expect(errors).toEqual([['X must be above 2.'], [], ['X must be above 2.'], []]);
  });
});
