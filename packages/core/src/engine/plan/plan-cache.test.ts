import { expect, it } from 'vitest';
import { outcomeOf, terseFactory } from '../../../test/kit.js';
import type { RuleClosure } from '../../index.js';
import { Rule } from '../../index.js';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

it('tells apart rule sets that look alike', () => {
  const factory = terseFactory();
  const cases = [
    [{ a: 'integer', b: 'string' }, ['a:integer']],
    [{ a: 'string', b: 'integer' }, ['b:integer']],
    [{ a: 'integer', b: 'integer' }, ['a:integer', 'b:integer']],
    [{ b: 'integer', a: 'integer' }, ['b:integer', 'a:integer']],
    [{ a: 'integer' }, ['a:integer']],
    [{ a: undefined, b: 'integer' }, ['b:integer']],
    [{ a: 'in:x,y' }, []],
    [{ a: [['in', 'x,y']] }, ['a:in']],
    [{ a: [/x/] }, []],
    [{ a: [/X/] }, ['a:regex']],
    [{ a: [/X/i] }, []],
  ] as const;
  for (const [rules, expected] of [...cases, ...cases, ...cases.toReversed()]) {
    expect(outcomeOf(factory.make({ a: 'x', b: 'y' }, rules)).failures).toEqual(expected);
  }
});

it.each([
  ['a string', (max: number) => `integer|max:${max}`],
  ['a tuple', (max: number) => ['integer', ['max', max] as const]],
  ['a builder', (max: number) => Rule.numeric().max(max)],
])('follows a parameter that varies in %s', (_, rulesFor) => {
  const factory = terseFactory();
  for (const max of [...upTo(100), ...upTo(100)]) {
    const { errors } = outcomeOf(factory.make({ a: 1, n: 50 }, { a: 'required', n: rulesFor(max), z: 'string' }));
    expect(errors).toEqual(max < 50 ? { n: [`n numeric to ${max}`] } : {});
  }
});

it('keeps no output shape from an earlier run of rules that vary', () => {
  const factory = terseFactory();
  for (const n of upTo(80)) {
    const rule = n % 2 === 0 ? 'array:a,b' : 'array';
    const data = { m: { a: 1, b: 2 } };
    const { output } = outcomeOf(factory.make(data, { m: `${rule}|max:${n + 2}`, 'm.a': 'integer' }));
    expect(output).toEqual({ m: rule === 'array' ? { a: 1 } : data.m });
  }
});

it('sees a change to a rules object that it has met', () => {
  const factory = terseFactory();
  const tuple: [string, ...string[]] = ['in', 'a'];
  const rules = { x: ['string', tuple] };
  expect(upTo(3).map(() => factory.make({ x: 'b' }, rules).passes())).toEqual([false, false, false]);
  tuple.push('b');
  expect(factory.make({ x: 'b' }, rules).passes()).toBe(true);
  rules.x.push('min:2');
  expect(factory.make({ x: 'b' }, rules).passes()).toBe(false);
});

it('calls the closures of this run, also when runs overlap', async () => {
  const factory = terseFactory();
  const saying =
    (text: string): RuleClosure =>
    async (_name, _value, fail) =>
      fail(await text);
  const runs = upTo(40).map((n) =>
    factory.make({ a: 1, b: 1 }, { a: ['required', saying(`a${n}`)], b: saying(`b${n}`) }).run(),
  );
  expect((await Promise.all(runs)).map((validator) => validator.errors().all())).toEqual(
    upTo(40).map((n) => [`a${n}`, `b${n}`]),
  );
});

it('keeps no message, name or input from an earlier run', () => {
  const factory = terseFactory({ translations: { de: { integer: ':input ist keine Zahl.' } } });
  const rules = { x: 'integer' };
  for (const n of upTo(3)) {
    expect(factory.make({ x: 'a' }, rules).errors().first()).toBe('x integer');
    expect(
      factory
        .make({ x: 'a' }, rules, { integer: `No ${n}.` })
        .errors()
        .first(),
    ).toBe(`No ${n}.`);
    expect(factory.make({ x: 'a' }, rules, {}, { x: 'age' }).errors().first()).toBe('age integer');
    expect(
      factory
        .make({ x: `a${n}` }, rules)
        .setLocale('de')
        .errors()
        .first(),
    ).toBe(`a${n} ist keine Zahl.`);
  }
});

it('counts the siblings of each run afresh', () => {
  const factory = terseFactory();
  const lists = [
    [1, 1],
    [1, 2],
    [1, 1],
    [1, 2],
  ];
  expect(lists.map((l) => factory.make({ l }, { 'l.*': 'distinct' }).passes())).toEqual([false, true, false, true]);
});

it('takes up a rule that is added after use', () => {
  const factory = terseFactory();
  const passes = (rule: string): boolean => factory.make({ x: 'a' }, { x: rule }).passes();
  expect(upTo(3).map(() => passes('string'))).toEqual([true, true, true]);
  for (const _ of upTo(3)) expect(() => passes('fresh')).toThrow(/unknown rule/);
  factory.extend('string', () => false).extend('fresh', () => true);
  expect([passes('string'), passes('fresh')]).toEqual([false, true]);
});

it('stays right after more rule sets than it can hold', () => {
  const factory = terseFactory();
  const names = [...upTo(6000), ...upTo(10)].map((n) => `f${n}`);
  expect(
    names.map(
      (name) =>
        factory
          .make({}, { [name]: 'required' })
          .errors()
          .keys()[0],
    ),
  ).toEqual(names);
});

it('joins sometimes() to a wildcard field that has the same rules and no plan of its own', () => {
  const factory = terseFactory();
  for (const n of upTo(40)) factory.make({}, { 'tags.*': `${'string|'.repeat(n)}nullable` }).passes();
  const validator = factory.make({ tags: ['x'] }, { 'tags.*': 'bail|integer' });
  expect(outcomeOf(validator.sometimes('tags.*', 'bail|integer', () => true)).failures).toEqual(['tags.0:integer']);
});
