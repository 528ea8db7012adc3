// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { expect, it } from 'vitest';
import { outcomeOf, terseFactory, thrice } from '../../../test/kit.js';
import { Password, Rule } from '../../index.js';

it.each([
  ['as it is', (rule) => rule],
  ['in Rule.when', (rule) => Rule.when(() => true, [rule])],
  ['in Rule.anyOf', (rule) => Rule.anyOf([[rule]])],
  ["in Password's rules()", (rule) => Password.min(1).rules([rule])],
])('fixes a builder at make(), %s', (_, wrap) => {
  const passes = thrice((factory) => {
    const rule = Rule.string();
    const validator = factory.make(
      { x: 'a', o: { l: ['a'] } },
      { x: [wrap(rule)], o: Rule.object({ l: Rule.list(wrap(rule)) }) },
    );
    rule.min(5);
    return validator.passes();
  });
  expect(passes).toBe(true);
});

it('fixes the rules object, its lists and its tuples', () => {
  const outcome = thrice((factory) => {
    const [tuple, list, fields] = [['in', 'a'], ['string'], { n: 'string' }];
    const rules = { a: [tuple], b: list, o: Rule.object(fields) };
    const validator = factory.make({ a: 'a', b: 'b', o: { n: 'n' } }, rules);
    tuple[1] = 'z';
    list.push('integer');
    fields.n = 'integer';
    rules.c = 'required';
    return outcomeOf(validator);
  });
  expect(outcome.failures).toEqual([]);
});

it('fixes what addRules() and sometimes() are given', () => {
  const passes = thrice((factory) => {
    const rule = Rule.string();
    const validator = factory.make({ a: 'a', b: 'b' }, {}).addRules({ a: rule });
    validator.sometimes('b', rule, () => true);
    rule.min(5);
    return validator.passes();
  });
  expect(passes).toBe(true);
});

it('gives each validator the id that a shared unique rule ignored when it was made', async () => {
  const unique = Rule.unique('users');
  const presence = { exists: async ({ values, ignore }) => values.map((id, index) => id !== ignore.ids[index]) };
  const run = (factory) => {
    const validators = [1, 2].map((id) => factory.make({ id }, { id: [unique.ignore(id)] }));
    return Promise.all(validators.map(async (validator) => (await validator.run()).passes()));
  };
  expect(await thrice(run, { presence })).toEqual([true, true]);
});

it('tells apart composed rules that differ only deep inside', () => {
  const union = (tag, value, n) => ({ r: Rule.list(Rule.union(tag, { [value]: { o: Rule.object({ n }) } })) });
  const sets = [
    union('type', 'a', 'integer'),
    union('type', 'a', 'string'),
    union('type', 'a', [['in', 2]]),
    union('type', 'b', 'integer'),
    union('kind', 'a', 'integer'),
  ];
  const data = { r: [{ type: 'a', o: { n: 1 } }] };
  expect(thrice((factory) => sets.map((rules) => outcomeOf(factory.make(data, rules)).failures.join()))).toEqual([
    '',
    'r.0.o.n:string',
    'r.0.o.n:in',
    'r.0.type:in',
    'r.0.kind:required',
  ]);
});

it('reads equal rules by the factory and the place at hand', () => {
  const item = { n: 'mine|same:k' };
  const factories = [true, false].map((passes) => terseFactory().extend('mine', () => passes));
  const rules = { ...item, o: Rule.object(item), 'l.*': Rule.forEach(() => item) };
  const data = { n: 1, k: 1, o: { n: 1, k: 2 }, l: [{ n: 1, k: 2 }] };
  for (let use = 0; use < 3; use++) {
    expect(factories.map((factory) => outcomeOf(factory.make(data, rules)).failures)).toEqual([
      ['o.n:same'],
      ['n:mine', 'o.n:mine', 'o.n:same', 'l.0.n:mine'],
    ]);
  }
});
