import { expect, it } from 'vitest';
import { failures, outcomeOf, validate, validated } from '../../../test/kit.js';
import { ValidatorFactory } from '../../index.js';

function polluted<Result>(prototype: object, key: string, value: unknown, action: () => Result): Result {
  Reflect.set(prototype, key, value);
  try {
    return action();
  } finally {
    Reflect.deleteProperty(prototype, key);
  }
}

it.each(['constructor', 'toString', '__proto__', 'l.length', 's.length', 's.0', 'l.map'])(
  'takes the inherited %s as absent',
  (name) => {
    expect(failures({ l: [1], s: 'text' }, { [name]: 'required' })).toEqual([`${name}:required`]);
  },
);

it('reads objects without a prototype, and own keys that hide inherited ones', () => {
  const data = Object.assign(Object.create(null), { a: 1, hasOwnProperty: 2 });
  expect(validated(data, { a: 'required' })).toStrictEqual({ a: 1 });
  expect(validated(data, { hasOwnProperty: 'integer' })).toEqual({ hasOwnProperty: 2 });
});

it('ignores what the input inherits', () => {
  expect(failures(Object.create({ a: 1 }), { a: 'required' })).toEqual(['a:required']);
});

it.each([{ m: 'array' }, { 'm.*': 'array' }, { 'm.*.admin': 'boolean' }, { 'm.__proto__.admin': 'boolean' }])(
  'changes no prototype under %j',
  (rules) => {
    const output = validated(JSON.parse('{"m":{"__proto__":{"admin":true}}}'), rules) as { m?: object };
    expect('admin' in Object.assign({}, output.m)).toBe(false);
    expect('admin' in (output.m ?? {})).toBe(false);
  },
);

it('checks and reports a key named __proto__', () => {
  expect(Object.keys(validate(JSON.parse('{"__proto__":"a"}'), { '*': 'integer' }).errors)).toEqual(['__proto__']);
});

it.each([0, 1, 3])('sees nothing of an Object.prototype that is polluted after %i uses', (uses) => {
  const factory = new ValidatorFactory();
  const run = (): unknown =>
    outcomeOf(factory.make({ r: [{}] }, { role: 'string', 'r.*.role': 'string', x: 'required_with:role' })).output;
  for (let use = 0; use < uses; use++) run();
  expect(polluted(Object.prototype, 'role', 'admin', run)).toStrictEqual({ r: [{}] });
});

it.each(['"', "'", '\\n', '`', '\n', '\u2028', '"]; throw 1; //', 'data', ' '])(
  'takes %j as an ordinary name and parameter',
  (name) => {
    expect(validated({ [name]: `a${name}` }, { [name]: ['required', ['in', `a${name}`]] })).toEqual({
      [name]: `a${name}`,
    });
  },
);

it('leaves __proto__ out of a map under a wildcard', () => {
  const data = JSON.parse('{"m":{"a":{"x":1},"__proto__":{"x":2}}}');
  const { m } = validated(data, { 'm.*.x': 'integer' });
  expect([Object.entries(m), Object.getPrototypeOf(m)]).toStrictEqual([[['a', { x: 1 }]], Object.prototype]);
});
