// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { describe, expect, it } from 'vitest';
import { failures, thrice, validate, validated } from '../../test/kit.js';
import { Rule } from '../index.js';

/** What the rules of a field named `x` make of its value. */
const prepared = (x, rules) => validated(x === undefined ? {} : { x }, { x: rules }).x;

describe('default', () => {
  it.each([
    ['default:20|integer', 20],
    ['integer:strict|default:-1', -1],
    ['default:1.5|numeric', 1.5],
    ['default:false|boolean', false],
    ['default:1|boolean', true],
    ['default:007|string', '007'],
    ['default:20', '20'],
    ['default:1.50|decimal:2', '1.50'],
    ['default:a,b|string', 'a,b'],
    ['default:a,b|list', ['a', 'b']],
    ['default:[]|array', []],
    ['split:;|default:a;b|list', ['a', 'b']],
    ['default:', ''],
    [[Rule.default('')], ''],
    [[Rule.default(0), 'integer'], 0],
    [[Rule.default(null), 'nullable'], null],
    [[Rule.default(() => ({ k: [1] })), 'array'], { k: [1] }],
  ])('%j gives %j', (rules, value) => {
    expect(prepared(undefined, rules)).toStrictEqual(value);
  });

  it('fills null only without nullable, and keeps any value that was sent', () => {
    expect(prepared(null, 'default:20|integer')).toBe(20);
    expect(prepared(null, 'default:20|nullable|integer')).toBeNull();
    for (const sent of [0, false, '0', []]) expect(prepared(sent, 'default:20')).toEqual(sent);
  });

  it('fills blank text, unless the field is a string', () => {
    expect(prepared('', 'default:20|integer')).toBe(20);
    expect(prepared('', 'default:a|string')).toBe('');
  });

  it('is held to the rules, and cast by typed()', () => {
    expect(failures({}, { x: 'required|default:0|integer|min:1' })).toEqual(['x:min']);
    expect(thrice((factory) => factory.make({}, { x: 'default:2020-01-02|date' }).typed().x)).toEqual(
      new Date('2020-01-02'),
    );
  });

  it('fills each row, and makes no rows', () => {
    const rules = { 'r.*.qty': 'default:1|integer' };
    expect(validated({ r: [{}, { qty: 5 }] }, rules)).toEqual({ r: [{ qty: 1 }, { qty: 5 }] });
    expect(validated({}, rules)).toEqual({});
  });

  it('makes the parents of a dotted key, but no Rule.object', () => {
    const o = Rule.object({ n: 'default:1|integer' });
    expect(validated({}, { 'a.b.n': 'default:1|integer', o })).toEqual({ a: { b: { n: 1 } } });
    expect(validated({}, { o: [Rule.default({}), o] })).toEqual({ o: { n: 1 } });
  });

  it('leaves a nullable parent null, and fails where the parent can hold no field', () => {
    expect(validated({ a: null }, { a: 'nullable|array', 'a.n': 'default:1' })).toEqual({ a: null });
    expect(failures({ a: 'text' }, { 'a.n': 'default:1' })).toEqual(['a:object']);
  });

  it("fills only the chosen variant's fields", () => {
    const r = Rule.list(Rule.union('type', { a: { n: 'default:1|integer' }, b: { n: 'default:x' }, c: {} }));
    expect(validated({ r: [{ type: 'a' }, { type: 'b' }, { type: 'c' }] }, { r })).toEqual({
      r: [{ type: 'a', n: 1 }, { type: 'b', n: 'x' }, { type: 'c' }],
    });
  });

  it.each([
    ['default:a|list'],
    [[Rule.default(['a'])]],
    [
      [
        Rule.default(
          (
            (list) => () =>
              list
          )(['a']),
        ),
      ],
    ],
  ])('shares no list between requests (%#)', (x) => {
    const change = (factory) => {
      const validator = factory.make({}, { x });
      return [validator.validated().x.push('b'), validator.getData().x.push('c')];
    };
    expect(thrice(change)).toEqual([2, 2]);
  });

  it('calls a function once for each value that is missing, also beside a condition', () => {
    const output = thrice((factory) => {
      let count = 0;
      const rules = { 'r.*.id': [Rule.default(() => ++count)], x: Rule.when(() => true, 'string') };
      return factory.make({ r: [{}, { id: 9 }, {}] }, rules).validated();
    });
    expect(output).toEqual({ r: [{ id: 1 }, { id: 9 }, { id: 2 }] });
  });

  it('refuses a function that returns a promise', () => {
    expect(() => prepared(undefined, [Rule.default(async () => 1)])).toThrow('The default of "x" returned a promise');
  });
});

it.each([
  ['to_lower', 'ÄdA', 'äda'],
  ['to_upper', 'straße', 'STRASSE'],
  ['to_lower|to_upper', 'aB', 'AB'],
  ['to_lower|default:A', undefined, 'A'],
  ['default:A|to_lower', undefined, 'a'],
  ['to_lower|split', 'A,B', ['a', 'b']],
  ['split|to_lower', 'A,B', ['A', 'B']],
  ['in:a|to_lower', 'A', 'a'],
  ['split', ' a , b c,,', ['a', 'b c']],
  ['split:;', 'a,b; c', ['a,b', 'c']],
  [['split:|'], 'a|b', ['a', 'b']],
  ['split|list', '', []],
  ['from_json', '{"a":[1,null]}', { a: [1, null] }],
  ['from_json|boolean:strict', 'false', false],
  ['from_json|default:1|integer', 'null', 1],
])('%j makes of %j the value %j', (rules, sent, value) => {
  expect(prepared(sent, rules)).toStrictEqual(value);
});

it.each(['to_lower', 'to_upper', 'split', 'from_json'])('%s leaves other types to the rules', (step) => {
  for (const sent of [undefined, null, 5, true, ['aB,c']]) expect(prepared(sent, step)).toEqual(sent);
  expect(failures({ x: 5 }, { x: `${step}|string` })).toEqual(['x:string']);
});

describe('a prepared value', () => {
  it('is seen by the rules of earlier fields, by conditions and by closures', () => {
    const rules = {
      a: 'required_if:kind,card',
      b: Rule.when(({ kind }) => kind === 'card', 'required'),
      c: [(_attribute, _value, fail, validator) => validator.getValue('kind') === 'card' && fail('seen')],
      kind: 'default:CARD|to_lower',
    };
    expect(failures({ c: 1 }, rules)).toEqual(['a:required_if', 'b:required', 'c:custom']);
  });

  it('is prepared before its children, whatever the order of the keys', () => {
    expect(validated({ l: 'A, B' }, { 'l.*': 'to_lower|in:a,b', l: 'split' })).toEqual({ l: ['a', 'b'] });
    expect(thrice((factory) => factory.make({ l: '1,2' }, { l: ['split', Rule.list('integer')] }).typed())).toEqual({
      l: [1, 2],
    });
  });

  it('chooses the variant of a union', () => {
    const rules = { p: Rule.union('type', { card: { n: 'default:1' } }), 'p.type': 'to_lower' };
    expect(validated({ p: { type: 'CARD' } }, rules)).toEqual({ p: { type: 'card', n: '1' } });
  });

  it('may come from Rule.forEach and sometimes()', () => {
    const prepare = (validator) => validator.sometimes('s', 'to_upper', () => true);
    const rules = { 'r.*': Rule.forEach(() => ({ n: 'default:1|integer' })) };
    expect(validated({ r: [{}], s: 'a' }, rules, { prepare })).toEqual({ r: [{ n: 1 }], s: 'A' });
  });

  it('is compared with its confirmation after the same steps', () => {
    const rules = { mail: 'to_lower|confirmed' };
    expect(validated({ mail: 'Ada', mail_confirmation: 'aDA' }, rules)).toEqual({ mail: 'ada' });
    expect(failures({ mail: 'Ada', mail_confirmation: 'Bob' }, rules)).toEqual(['mail:confirmed']);
  });

  it('leaves the input as it is', () => {
    const data = { r: [{ s: 'A' }], l: 'a,b' };
    validated(data, { 'r.*.s': 'to_lower', 'r.*.n': 'default:1', l: 'split', 'o.n': 'default:1' });
    expect(data).toStrictEqual({ r: [{ s: 'A' }], l: 'a,b' });
  });
});

describe.each([
  ['Rule.when', (x) => [{ x: Rule.when(() => true, x) }]],
  ['Rule.forEach', (x) => [{ x: Rule.forEach(() => x) }]],
  ['sometimes()', (x) => [{}, { prepare: (validator) => validator.sometimes('x', x, () => true) }]],
])('a step that %s adds', (_, add) => {
  it('makes children that are judged', () => {
    expect(failures({ x: '1,a' }, ...add(['split', Rule.list('integer')]))).toEqual(['x.1:integer']);
    expect(failures({}, ...add([Rule.default({}), Rule.object({ n: 'required' })]))).toEqual(['x.n:required']);
  });

  it('makes children that are prepared and kept', () => {
    const x = ['from_json', Rule.object({ s: 'to_lower', n: 'default:1|integer' })];
    expect(validated({ x: '{"s":"A","admin":1}' }, ...add(x))).toEqual({ x: { s: 'a', n: 1 } });
  });
});

it('prepares as if the rules that a condition gives were written in its place', () => {
  const when = (rules) => Rule.when(() => true, rules);
  expect(prepared('"A"', ['from_json', when('to_lower')])).toBe('a');
  expect(prepared(null, ['default:1', when('nullable')])).toBeNull();
  expect(prepared(undefined, ['default:1', when('integer:strict')])).toBe(1);
  expect(validated({ l: 'A,B' }, { l: when('split'), 'l.*': 'to_lower' })).toEqual({ l: ['a', 'b'] });
});

describe('from_json', () => {
  const x = ['required', 'from_json', Rule.object({ n: 'required|integer' })];

  it('gives a value that is held to the rules, and loses its unruled keys', () => {
    expect(prepared('{"n":1,"admin":true,"__proto__":{"n":2}}', x)).toStrictEqual({ n: 1 });
    expect(failures({ x: '{"n":"a"}' }, { x })).toEqual(['x.n:integer']);
    expect(failures({ x: '5' }, { x })).toEqual(['x:object']);
  });

  it.each(['{', "{'n':1}", '{"n":1}x', 'undefined'])('has one error for %j', (text) => {
    expect(failures({ x: text }, { x })).toEqual(['x:from_json']);
  });

  it('names the row whose text is broken, unless that is excluded', () => {
    expect(failures({ l: ['1', '{'] }, { 'l.*': 'from_json' })).toEqual(['l.1:from_json']);
    expect(validated({ x: '{' }, { x: 'exclude|from_json' })).toEqual({});
  });

  it('counts its depth from the top of the input', () => {
    const nested = (levels) => ({ x: `${'['.repeat(levels)}1${']'.repeat(levels)}` });
    const limits = { depth: 4 };
    expect(failures(nested(3), { x: 'from_json' }, { limits })).toEqual([]);
    expect(failures(nested(4), { x: 'from_json' }, { limits })).toEqual(['x:limits.depth']);
    expect(failures(nested(20_000), { x: 'from_json' })).toEqual(['x:limits.depth']);
  });
});

it.each([
  ['from_json', '[1,2,3]'],
  ['split', '1,2,3'],
])('holds what %s gives to the limit on fields', (step, x) => {
  const outcome = validate({ x }, { x: [step, Rule.list('integer')] }, { limits: { fields: 2 } });
  expect(outcome.failures).toEqual(['x:limits.fields']);
});

describe('from', () => {
  it('throws in a bare validator, which would take the value from the client', () => {
    expect(() => validated({ tenant: 'a' }, { tenant: 'from:header,X-Tenant' })).toThrow('"tenant" needs a request');
  });

  it('lists the sources for one that it does not know', () => {
    expect(() => prepared(1, 'from:params')).toThrow('has no source "params"; it takes route, query, body');
  });
});

it("shows prepared children to their parent's rules", () => {
  expect(failures({ l: ['ADMIN'] }, { l: 'doesnt_contain:admin', 'l.*': 'to_lower' })).toEqual(['l:doesnt_contain']);
  expect(failures({ o: { a: 1 } }, { o: 'max:1', 'o.b': 'default:1' })).toEqual(['o:max']);
});

it('fails no step for a default below a parent that is null', () => {
  expect(failures({ o: null }, { o: 'nullable', 'o.p': 'default:x|from_json' })).toEqual([]);
});
