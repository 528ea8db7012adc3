// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { failures, outcomeOf, thrice } from '../../test/kit.js';
import { Rule, Validator, ValidatorFactory } from '../index.js';
import { coldAndWarm } from '../testing.js';

it('judges and words overlapping runs by their own closures', async () => {
  const run = async (factory, user, delay) => {
    const validator = factory
      .make({ a: 'ada', b: 'bob' }, { a: 'mine', b: 'mine' })
      .addExtension('mine', (_, value) => setTimeout(delay, value === user), ':attribute is not :user')
      .addReplacer('mine', (message) => message.replace(':user', user));
    return (await validator.run()).errors().all();
  };
  const messages = await thrice((factory) => Promise.all([run(factory, 'ada', 3), run(factory, 'bob', 1)]));
  expect(messages).toEqual([['b is not ada'], ['a is not bob']]);
});

it('leaves nothing behind for the next validator', () => {
  thrice((factory) => {
    const make = (rules) => factory.make({ x: 'a' }, { x: rules });
    const replaced = make('integer').addReplacer('integer', () => 'own');
    expect(replaced.errors().all()).toEqual(['own']);
    expect(make('integer').errors().all()).toEqual(['x integer']);

    for (const name of ['mine', 'integer'])
      expect(
        make(name)
          .addExtension(name, () => true)
          .passes(),
      ).toBe(true);
    expect(make('integer').passes()).toBe(false);
    expect(() => make('mine').passes()).toThrow('unknown rule "mine"');
  });
});

it("hides the factory's rule of that name, and keeps the others and a subclass's", () => {
  class Own extends Validator {
    validateInherited() {
      return false;
    }
  }
  const factory = new ValidatorFactory().resolver((data, rules) => new Own(data, rules));
  factory.extend('hidden', () => false).extend('kept', () => false);
  const make = () => factory.make({ x: 1 }, { x: 'hidden|kept|inherited' }).addExtension('hidden', () => true);
  const outcome = coldAndWarm(() => outcomeOf(make()), factory);
  expect(outcome.failures).toEqual(['x:kept', 'x:inherited']);
});

it('reaches rules inside composed rules, Rule.forEach and Rule.anyOf', () => {
  const rules = { o: Rule.object({ n: 'even' }), 'l.*': Rule.forEach(() => 'even'), 'm.*': Rule.anyOf(['even']) };
  const prepare = (validator) => validator.addExtension('even', (_, value) => value % 2 === 0);
  expect(failures({ o: { n: 1 }, l: [2, 3], m: [2, 3] }, rules, { prepare })).toEqual([
    'o.n:even',
    'l.1:even',
    'm.1:any_of',
  ]);
});

it('has implicit and dependent forms', () => {
  const prepare = (validator) =>
    validator
      .addExtension('plain', () => false)
      .addImplicitExtension('implicit', () => false)
      .addDependentExtension('equals', (_, value, [other], each) => value === each.getValue(other));
  const rules = { a: 'plain', b: 'implicit', 'r.*.x': 'equals:r.*.y', s: Rule.list(Rule.object({ x: 'equals:y' })) };
  const rows = [1, 2].map((y) => ({ x: 1, y }));
  expect(failures({ r: rows, s: rows }, rules, { prepare })).toEqual(['b:implicit', 'r.1.x:equals', 's.1.x:equals']);
});

it.each(['addExtension', 'addReplacer'])('refuses %s() after the run', (method) => {
  const validator = Validator.make({}, {});
  validator.passes();
  expect(() => validator[method]('late', () => true)).toThrow(`${method}() was called after the rules had run`);
});
