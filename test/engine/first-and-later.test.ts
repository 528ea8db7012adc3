// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { setImmediate } from 'node:timers/promises';
import { FormRequest, Rule, type Rules, runRequest, Validator, ValidatorFactory } from '@formrequest/core';
import { coldAndWarm, fakePresence } from '@formrequest/core/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

/** The typed output or else the failed rules, which must be the same walked, compiled and cached. */
function answer(input: unknown, rules: Rules, factory = new ValidatorFactory()) {
  return coldAndWarm(() => {
    const validator = factory.make(input, rules);
    return validator.passes() ? validator.typed() : validator.issues().map(({ field, rule }) => `${field}: ${rule}`);
  }, factory);
}

describe('the first use of some rules and the later ones', () => {
  const shop = 'from:route|required|integer';

  it.each([
    ['inside Rule.object()', { order: Rule.object({ shop }) }, { order: { shop: 1 } }, { order: { shop: 7 } }],
    ['under a wildcard', { 'rows.*.shop': shop }, { rows: [{ shop: 1 }, {}] }, { rows: [{ shop: 7 }, { shop: 7 }] }],
    [
      'inside Rule.list()',
      { rows: Rule.list(Rule.object({ shop })) },
      { rows: [{ shop: 1 }] },
      { rows: [{ shop: 7 }] },
    ],
  ])('take a value from its source %s', async (_, rules: Rules, input, typed) => {
    const run = async () => (await runRequest(rules, { input, params: { shop: '7' } })).request.typed();
    expect(await coldAndWarm(run)).toEqual(typed);
  });

  it('leave out an item for which Rule.forEach() returns exclude', () => {
    const rules = { 'ids.*': Rule.forEach((id) => (id === 'none' ? 'exclude' : 'integer')) };
    expect(answer({ ids: ['1', 'none', '3'] }, rules)).toEqual({ ids: [1, 3] });
  });

  it('skip the fields of a row for which Rule.forEach() returns exclude', () => {
    const rules = {
      'rows.*': Rule.forEach((row) => ((row as { gone?: true }).gone ? 'exclude' : 'array')),
      'rows.*.id': 'required|integer',
    };
    expect(answer({ rows: [{ gone: true, id: 'x' }, { id: '2' }] }, rules)).toEqual({ rows: [{ id: 2 }] });
  });

  it.each(['excludes_spam', 'exclude_spam', 'presentable', 'present_tense'])('run %s as any custom rule', (name) => {
    const factory = new ValidatorFactory();
    factory.extend(name, (_, value) => value !== 'spam');
    const rules = { title: name, 'tags.*': name };

    expect(answer({}, rules, factory)).toEqual({});
    expect(answer({ title: 'ham', tags: ['egg'] }, rules, factory)).toEqual({ title: 'ham', tags: ['egg'] });
    expect(answer({ title: 'spam', tags: ['spam'] }, rules, factory)).toEqual([`title: ${name}`, `tags.0: ${name}`]);
  });

  it("give a default whatever an earlier request's confirmation was", () => {
    const factory = new ValidatorFactory();
    const rules = { code: 'default:ab|to_upper|confirmed' };
    const inputs = [{ code: 'x', code_confirmation: 'x' }, {}, { code_confirmation: 'ab' }, { code: 'x' }];
    const failed = { code: { Confirmed: [] } };
    const answers = () =>
      inputs
        .map((input) => factory.make(input, rules))
        .map((validator) => (validator.passes() ? validator.typed() : validator.failed()));

    expect(coldAndWarm(answers, factory)).toEqual([{ code: 'X' }, failed, { code: 'AB' }, failed]);
  });

  it('prepare a value once where keys overlap', () => {
    const factory = new ValidatorFactory();
    factory.define({ name: 'shout', build: () => ({ prepare: (value) => `${value}!` }) });
    const rules = { 'rows.*.name': 'shout', 'rows.0.name': 'string', rows: Rule.list(Rule.object({ name: 'max:2' })) };

    expect(answer({ rows: [{ name: 'a' }, { name: 'b' }] }, rules, factory)).toEqual({
      rows: [{ name: 'a!' }, { name: 'b!' }],
    });
  });

  it('follow a dotted key into 32 nested objects', () => {
    const levels = Array.from({ length: 32 }, () => 'a');
    const nest = (inner: object) => levels.reduce((a) => ({ a }), inner);
    const objects = levels.reduce<Rules>((fields) => ({ a: Rule.object(fields as never) }), { n: 'integer' });
    const rules = { ...objects, [`${levels.join('.')}.m`]: 'default:2|integer' };

    expect(answer(nest({ n: '1' }), rules)).toEqual(nest({ n: 1, m: 2 }));
  });
});

describe('an async callback that rejects', () => {
  const rejects = (() => Promise.reject(new Error('Offline.'))) as never;
  const factory = new ValidatorFactory({ presence: fakePresence({ users: [] }) });
  const make = (rules: Rules) => factory.make({ id: 1, ids: [1, 2] }, rules);
  const withRule = (built) =>
    new ValidatorFactory().define({ name: 'own', build: () => built }).make({ id: 1 }, { id: 'own' });

  /** The reasons of the unhandled rejections from now to the end of the test. */
  function watchRejections(): unknown[] {
    const reasons: unknown[] = [];
    const note = (reason: unknown) => reasons.push(reason);
    process.on('unhandledRejection', note);
    onTestFinished(() => void process.off('unhandledRejection', note));
    return reasons;
  }

  it.each([
    ['the condition of Rule.when()', () => make({ id: Rule.when(rejects, 'integer') })],
    ['a branch of Rule.when()', () => make({ id: Rule.when(true, rejects) })],
    ['the condition of Rule.requiredIf()', () => make({ id: Rule.requiredIf(rejects) })],
    ['Rule.forEach()', () => make({ 'ids.*': Rule.forEach(rejects) })],
    ['Rule.default()', () => make({ page: Rule.default(rejects) })],
    ['where()', () => make({ id: Rule.exists('users').where(rejects) })],
    ['sometimes()', () => make({}).sometimes('ids.*', 'integer', rejects)],
    ['setUser()', () => Validator.make({}, {}).setUser(Promise.reject(new Error('Offline.')))],
    ['a resolver', () => new ValidatorFactory().resolver(rejects).make({}, {})],
    ['a replacer', () => new ValidatorFactory().replacer('string', rejects).make({ id: 1 }, { id: 'string' })],
    ['prepare() of a rule', () => withRule({ prepare: rejects })],
    ['cast() of a rule', () => ({ run: () => withRule({ cast: rejects }).typed() })],
  ])('throws for %s, and is no unhandled rejection', async (_, validator) => {
    const unhandled = watchRejections();
    await expect(async () => validator().run()).rejects.toThrow(/promise|async/);
    await setImmediate();
    expect(unhandled).toEqual([]);
  });

  it("stops a refusal as errorFormat's render(), and is no unhandled rejection", async () => {
    class Rename extends FormRequest {
      rules() {
        return { name: 'required' };
      }
    }
    Validator.configure({ errorFormat: { render: rejects } });
    onTestFinished(() => void Validator.configure({ errorFormat: undefined }));
    const unhandled = watchRejections();
    await expect(runRequest(Rename)).rejects.toThrow(/promise|async/);
    await setImmediate();
    expect(unhandled).toEqual([]);
  });

  it('stops the request as user(), and is no unhandled rejection', async () => {
    class Rename extends FormRequest {
      override user = rejects;
      rules() {
        return { name: 'string' };
      }
    }
    const unhandled = watchRejections();
    await expect(runRequest(Rename)).rejects.toThrow('Offline.');
    await setImmediate();
    expect(unhandled).toEqual([]);
  });
});

it('casts a whole body whose rules are unlike those of many others with the same last field', () => {
  const factory = new ValidatorFactory();
  for (let limit = 1; limit < 40; limit++) {
    const row = Rule.object({ n: `integer|max:${limit}` });
    const rules = Rule.list(limit % 3 ? row : row.refine(() => true));
    const whole = limit < 20 ? Rule.field(`max:${limit}`, rules) : Rule.field(rules, `max:${limit}`);
    expect(factory.make([{ n: '1' }], whole).typed()).toStrictEqual([{ n: 1 }]);
  }
});

it('judges each request by its own parameter, however many values that has had', () => {
  const factory = new ValidatorFactory();
  for (let turn = 0; turn < 700; turn++) {
    const limit = turn % 300;
    const rules = { a: `integer|max:${limit}`, b: ['integer', ['between', limit, 1000]], c: Rule.in([limit, 'x']) };
    expect(factory.make({ a: limit, b: limit, c: limit }, rules).passes()).toBe(true);
    expect(
      factory
        .make({ a: limit + 1, b: limit - 1, c: limit + 1 }, rules)
        .errors()
        .keys(),
    ).toEqual(['a', 'b', 'c']);
  }
});

it('follows a set of fields that Rule.forEach changes between items', () => {
  const fields = { n: '' };
  const rules = { 'rows.*': Rule.forEach((row) => Object.assign(fields, { n: row.rule })) };
  const rows = ['integer', 'email', 'integer', 'email'].map((rule) => ({ rule, n: 1 }));
  expect(coldAndWarm((factory) => factory.make({ rows }, rules).errors().keys())).toEqual(['rows.1.n', 'rows.3.n']);
});

// The seventeenth of some rules that differ only in a parameter gets another kind of plan.
describe('rules that keep changing', () => {
  const twins = {
    rows: [
      { a: 1, x: 1 },
      { a: '1.0', x: 2 },
    ],
  };
  const notes = (n) => ({ [`z${n}`]: 'nullable', notes: 'string' });

  it.each([
    ['distinct on a row', (n) => ({ 'rows.*': ['distinct', `max:${n}`], 'rows.*.a': 'numeric' }), { input: twins }],
    [
      'distinct on a list',
      (n) => ({ rows: ['distinct', `max:${n}`, Rule.list(Rule.object({ a: 'numeric' }))] }),
      { input: twins },
    ],
    ["a row's child", (n) => ({ 'rows.*': 'distinct', 'rows.*.a': `numeric|max:${n}` }), { input: twins }],
    ['a dotted name', (n) => ({ b: `nullable|max:${n}` }), { query: { 'b.a': 'x' } }],
    [
      'a query beside kept keys',
      (n) => Rule.object(notes(n), { unknown: 'keep' }).refine(() => true),
      { input: { notes: 'x' }, query: { admin: '1' } },
    ],
    [
      'an alternative',
      (n) => ({ o: Rule.anyOf([{ b: ['to_lower', `max:${n}`], c: 'required_if:b,x' }]) }),
      { input: { o: { b: 'X' } } },
    ],
    [
      'a field that later gets children',
      (n) => ({ o: n < 30 ? `array|max:${n}` : Rule.object({ a: 'present' }, { unknown: 'keep' }) }),
      { query: { 'o.a': '1' } },
    ],
  ])('get the answer of a first use: %s', async (_, rulesFor, options) => {
    const shared = new ValidatorFactory();
    const outcomeOf = async (n, factory) => {
      const { passed, request, errors } = await runRequest(rulesFor(n), { ...options, factory });
      return passed ? request.typed() : errors.keys();
    };
    for (let n = 5; n < 35; n++) expect(await outcomeOf(n, shared)).toEqual(await outcomeOf(n, new ValidatorFactory()));
  });

  it.each([
    ['with each request', (turn) => () => `integer|exists:p,id,tenant,${turn}`],
    ['with each item', () => (id) => [`max:${id + 100}`, 'integer', Rule.exists('p', 'id')]],
  ])('still look up a list at once under Rule.forEach, where they change %s', async (_, rulesFor) => {
    const exists = vi.fn(async ({ values }) => values.map(() => true));
    const factory = new ValidatorFactory({ presence: { exists } });
    const ids = Array.from({ length: 20 }, (_id, index) => index);
    for (let turn = 0; turn < 300; turn++) {
      exists.mockClear();
      await factory.make({ ids }, { 'ids.*': Rule.forEach(rulesFor(turn)) }).run();
    }
    expect(exists).toHaveBeenCalledTimes(1);
  });
});

it('counts the fields of alternatives once, compiled too', () => {
  const rules = { a: Rule.anyOf([{ ids: Rule.list('integer') }, 'array']) };
  const input = { a: { ids: [...Array(70).fill(1), 'x'] } };
  expect(answer(input, rules, new ValidatorFactory({ limits: { fields: 100 } }))).toEqual(input);
});

it('takes composed rules that are frozen', () => {
  const row = Object.freeze(Rule.object({ n: 'integer' }));
  expect(answer({ row: { n: '1' } }, { row })).toEqual({ row: { n: 1 } });
  expect(answer({ n: '1' }, row)).toEqual({ n: 1 });
});

it('keeps a null row that sometimes() has given rules', () => {
  const rows = coldAndWarm((factory) =>
    factory
      .make({ rows: [null] }, {})
      .sometimes('rows.*', 'present', () => true)
      .sometimes('rows.*.n', 'integer', () => true)
      .validated(),
  );
  expect(rows).toEqual({ rows: [null] });
});

describe('a list, a map or a date among the parameters', () => {
  const factory = new ValidatorFactory();
  const typed = (value) => factory.make({}, { a: [Rule.default(value), () => true] }).typed().a;

  it('is the one of this request', () => {
    const values = [[], {}, [[]], [1], ['1'], [0], { a: 1 }, { b: 1 }, { a: [1] }, { a: 1, b: undefined }];
    const dated = [new Date(0), new Date(1), [new Date(0)], { a: new Date(2) }, [[[[[[1]]]]]], [[[[[[2]]]]]]];
    for (const value of [...values, ...dated, ...values, ...dated]) expect(typed(value)).toEqual(value);
  });

  it('may change between requests', () => {
    const [list, map, date] = [['a'], { list: ['a'] }, new Date('2030-01-01')];
    const passes = () => factory.make({ a: '2031-01-01' }, { a: Rule.date().after(date) }).passes();
    expect([typed(list), typed(map), passes(), passes()]).toEqual([['a'], { list: ['a'] }, true, true]);
    list.push('b');
    map.list.pop();
    date.setFullYear(2032);
    expect([typed(list), typed(map), passes()]).toEqual([['a', 'b'], { list: [] }, false]);
  });

  it('reaches a rule of the app as the same list or map', () => {
    const own = new ValidatorFactory().define({
      name: 'is',
      build: ({ values }) => ({ check: (value) => value === values[0] }),
    });
    for (const a of [{}, {}, [], []]) expect(own.make({ a }, { a: [['is', a]] }).passes()).toBe(true);
  });
});
