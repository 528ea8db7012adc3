// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { expect, it } from 'vitest';
import { outcomeOf, terseFactory, thrice } from '../../../test/kit.js';
import { Rule } from '../../index.js';

const saying = (text) => (_name, _value, fail) => fail(text);

it("gives each place this request's own code, wherever that stands", () => {
  const factory = terseFactory();
  const data = { a: 1, o: { b: 1 }, l: [1], u: { type: 'x', c: 1 }, d: 1, e: [1], f: 1, g: 1 };
  for (const turn of [1, 2, 3]) {
    const say = (name) => saying(`${name}${turn}`);
    const validator = factory.make(data, {
      a: say('a'),
      o: [Rule.object({ b: [say('b')] }), say('o')],
      l: Rule.list([say('l')]),
      u: Rule.union('type', { w: { c: say('w') }, x: { c: say('c') } }),
      d: Rule.when(() => false, [say('never')], [say('d')]),
      'e.*': Rule.forEach(() => [say('e')]),
      f: ['integer', `max:${turn}`, { validate: say('f') }],
    });
    const messages = validator
      .addRules({ g: say('g') })
      .errors()
      .all();
    expect(messages.toSorted()).toEqual([...'abcdefglo'].map((name) => name + turn));
  }
});

it('tells apart the kinds of code that stand in one place in turn', () => {
  const kinds = [
    saying('closure'),
    { implicit: true, validate: saying('implicit') },
    Rule.forEach(() => 'required'),
    Rule.requiredIf(() => true),
  ];
  const messages = thrice((factory) =>
    kinds.map((rule) =>
      factory
        .make({}, { x: [rule] })
        .errors()
        .first(),
    ),
  );
  expect(messages).toEqual(['', 'implicit', 'x required', 'x required']);
});

it('keeps code in order where rules begin like the last ones and then differ', () => {
  const messages = thrice((factory) =>
    ['string', 'integer'].map((type) =>
      factory
        .make({ a: 1, b: 1 }, { a: [saying('a'), type], b: saying('b') })
        .errors()
        .messages(),
    ),
  );
  expect(messages).toEqual([
    { a: ['a', 'a string'], b: ['b'] },
    { a: ['a'], b: ['b'] },
  ]);
});

it.each([3, 7, 60])('asks each of %i conditions once, and follows every mix of answers', (count) => {
  const factory = terseFactory();
  const indexes = Array.from({ length: count }, (_, index) => index);
  for (let turn = 0; turn < 300; turn++) {
    const holds = (index) => index < count - 7 || (turn >> (count - 1 - index)) % 2 === 1;
    const asked = [];
    const rules = indexes.map((index) => [`f${index}`, Rule.requiredIf(() => asked.push(index) && holds(index))]);
    const missing = factory.make({}, Object.fromEntries(rules)).errors().keys();
    expect(missing).toEqual(indexes.filter(holds).map((index) => `f${index}`));
    expect(asked).toEqual(indexes);
  }
});

it('asks no condition inside a branch that is not taken', () => {
  const results = thrice((factory) =>
    [true, false].map((outer) => {
      let asked = 0;
      const rules = { x: Rule.when(() => outer, [Rule.requiredIf(() => ++asked)]) };
      return [outcomeOf(factory.make({}, rules)).failures, asked];
    }),
  );
  expect(results).toEqual([
    [['x:required'], 1],
    [[], 0],
  ]);
});

it('does not call a closure under bail once another rule has put an error on its field', () => {
  const messages = thrice((factory) => {
    const rules = { a: (_name, _value, fail) => fail('b', 'from a'), b: ['bail', 'integer', saying('from b')] };
    return factory.make({ a: 1, b: 1 }, rules).errors().all();
  });
  expect(messages).toEqual(['from a']);
});
