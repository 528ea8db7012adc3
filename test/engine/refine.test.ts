import { FormRequest, partial, Rule, runRequest, Validator } from '@formrequest/core';
import { describe, expect, it, vi } from 'vitest';
import { answer, failures, messages, typed } from './answer.js';

const later = <Value>(value: Value) => new Promise<Value>((resolve) => setImmediate(resolve, value));
const period = Rule.object({ from: 'required|integer', to: 'required|integer' });
const inOrder = ({ from, to }) => from <= to;

describe('refine()', () => {
  it.each([
    ['at once', (n) => n === 4],
    ['later', (n) => later(n === 4)],
  ])('tests the typed value %s', async (_, test) => {
    const rules = { n: Rule.field('integer').refine(test, 'The :attribute is not four, but :input.') };
    expect(await answer(rules, { n: '4' })).toMatchObject({ validated: { n: '4' }, typed: { n: 4 } });
    expect(await messages(rules, { n: '5' })).toEqual(['The n is not four, but 5.']);
  });

  it.each([
    ['an absent value', Rule.field('integer'), {}],
    ['null', Rule.field('nullable|integer'), { x: null }],
    ['null under no type rule', Rule.field('sometimes'), { x: null }],
    ['blank text that counts as null', Rule.field('nullable|integer'), { x: '' }],
    ['a value that failed', Rule.field('integer|min:5'), { x: 1 }],
    ['a value that failed a closure later', Rule.field(() => later(false)), { x: 1 }],
    ['an excluded value', Rule.field('exclude_if:y,1|integer'), { x: 1, y: 1 }],
    ['an object whose child failed', period, { x: { from: 'a', to: 1 } }],
    ['an object whose child is missing', period, { x: { to: 1 } }],
    ['an object whose child failed later', Rule.object({ a: [() => later(false)] }), { x: { a: 1 } }],
    ['an object whose child was refused', Rule.object({ a: Rule.field().refine(() => false) }), { x: { a: 1 } }],
    ['an object with a refused key', Rule.object({}, { unknown: 'refuse' }), { x: { a: 1 } }],
    ['a list with a bad row', Rule.list(period), { x: [{ from: 1, to: 2 }, { from: 1 }] }],
    ['a list with duplicates', Rule.list('distinct'), { x: [1, 1] }],
    ['a record with a bad key', Rule.record('alpha', 'integer'), { x: { 1: 1 } }],
    ['a union with an unknown tag', Rule.union('type', { a: {} }), { x: { type: 'b' } }],
    ['a value that no alternative took', Rule.anyOf(['integer', 'email']), { x: 'a' }],
    ['an integer that a number cannot hold', Rule.field('integer'), { x: '9007199254740993' }],
  ])('is not called for %s, and neither is transform()', async (_, rule, input) => {
    const callback = vi.fn(() => true);
    await answer({ x: rule.refine(callback, 'No.') }, input);
    await answer({ x: rule.transform(callback) }, input);
    expect(callback).not.toHaveBeenCalled();
  });

  it.each([[0], [false], [[]], [{}]])('is called for %j', async (x) => {
    expect(await messages({ x: Rule.field().refine(() => false, 'No.') }, { x })).toEqual(['No.']);
  });

  it('is called once for a value, although another field failed or the output is read twice', async () => {
    const test = vi.fn(() => true);
    const rules = { a: 'integer', b: Rule.field('integer').refine(test, 'No.') };
    for (const a of [1, 'x', 1, 'x']) {
      const validator = Validator.make({ a, b: 1 }, rules);
      if (validator.passes()) expect(validator.typed()).toEqual(validator.typed());
    }
    expect(test).toHaveBeenCalledTimes(4);
  });

  it('gets an object with its casts, defaults and transforms, and without unknown keys', async () => {
    const test = vi.fn(() => true);
    const rule = Rule.object({ n: 'integer', on: 'default:1|boolean', s: Rule.field('string').transform(later) });
    await answer({ x: rule.refine(test, 'No.') }, { x: { n: '1', s: 'a', admin: true } });
    expect(new Set(test.mock.calls.map((call) => JSON.stringify(call)))).toEqual(
      new Set(['[{"n":1,"on":true,"s":"a"}]']),
    );
  });

  it('waits for rules that stand after it, and for dotted children', async () => {
    const test = vi.fn(() => true);
    expect(await failures({ x: [Rule.field().refine(test, 'No.'), 'integer'] }, { x: 'a' })).toEqual(['x:integer']);
    const rules = { x: Rule.field('array').refine(test, 'No.'), y: 'integer', 'x.a': 'integer' };
    expect(await failures(rules, { x: { a: 'a' } })).toEqual(['x.a:integer']);
    expect(test).not.toHaveBeenCalled();
  });

  it('stops at the first test that fails', async () => {
    const rule = Rule.field('integer')
      .refine((n) => later(n > 0), 'First.')
      .refine((n) => n > 5, 'Second.');
    expect(await messages({ n: rule }, { n: 0 })).toEqual(['First.']);
    expect(await messages({ n: rule }, { n: 1 })).toEqual(['Second.']);
  });

  it('reports in the order of the fields, whichever answers first', async () => {
    const slow = Rule.field().refine(() => later(false), 'Slow.');
    const rules = { a: slow, b: 'integer', c: Rule.field().refine(() => false, 'Fast.') };
    expect(await failures(rules, { a: 1, b: 'x', c: 1 })).toEqual(['a:custom', 'b:integer', 'c:custom']);
  });

  it('puts the error on a child, with its name and position', async () => {
    const row = period.refine(inOrder, { field: 'to', message: ':attribute #:position is :input.' });
    const input = {
      rows: [
        { from: 1, to: 2 },
        { from: 3, to: 2 },
      ],
    };
    expect(await answer({ rows: Rule.list(row) }, input, { attributes: { 'rows.*.to': 'end' } })).toEqual({
      failures: ['rows.1.to:custom'],
      messages: ['end #2 is 2.'],
    });
  });

  it('puts the error on an absent child, a grandchild, and a field of the whole input', async () => {
    const refuse = (field) =>
      Rule.object({ a: Rule.object({ b: 'integer' }) }).refine(() => false, { field, message: 'No.' });
    expect(await failures({ x: refuse('a') }, { x: {} })).toEqual(['x.a:custom']);
    expect(await failures({ x: refuse('a.b') }, { x: { a: { b: 1 } } })).toEqual(['x.a.b:custom']);
    expect(await failures(refuse('a'), { a: {} })).toEqual(['a:custom']);
    expect(await failures(refuse('a'), {})).toEqual(['a:custom']);
  });

  it("keeps a parent's test from running after an error on a child", async () => {
    const test = vi.fn(() => true);
    const inner = period.refine(inOrder, { field: 'to', message: 'No.' });
    expect(await failures(Rule.object({ inner }).refine(test, 'No.'), { inner: { from: 2, to: 1 } })).toEqual([
      'inner.to:custom',
    ]);
    expect(test).not.toHaveBeenCalled();
  });

  it.each([[undefined], [null], ['No.'], [1], [0], [[]]])(
    'throws for the result %j, and names the field',
    async (result) => {
      for (const test of [() => result, () => later(result)]) {
        const rules = { rows: Rule.list(Rule.field().refine(test as never, 'No.')) };
        for (let run = 0; run < 3; run++) {
          await expect(runRequest(rules, { input: { rows: [1] } })).rejects.toThrow(/rows.*true|true.*rows/s);
        }
      }
    },
  );

  it("lets a test's own error through, also from several rows", async () => {
    const error = new Error('The database is down');
    const rules = { rows: Rule.list(Rule.field().refine(() => Promise.reject(error), 'No.')) };
    await expect(runRequest(rules, { input: { rows: [1, 2, 3] } })).rejects.toBe(error);
  });

  it('needs run() where it is asynchronous', () => {
    const validator = Validator.make({ n: 1 }, { n: Rule.field().refine(async () => true, 'No.') });
    expect(() => validator.passes()).toThrow(/"n".*run\(\)/);
  });

  it("uses each request's own callback and message", async () => {
    class Own extends FormRequest {
      rules() {
        const user = this.user();
        const name = Rule.field('string').refine((text) => later(text === user), `Not ${user}.`);
        return { rows: Rule.list(Rule.object({ name: name.transform((text) => `${text} of ${user}`) })) };
      }
    }
    const ask = async (user: string, name: string) => {
      const { passed, request, errors } = await runRequest(Own, { user, input: { rows: [{ name }] } });
      return passed ? request.typed().rows[0].name : errors.first();
    };
    const answers = await Promise.all([ask('a', 'a'), ask('b', 'a'), ask('c', 'c'), ask('d', 'c'), ask('e', 'e')]);
    expect(answers).toEqual(['a of a', 'Not b.', 'c of c', 'Not d.', 'e of e']);
  });

  it('leaves the inside of a bare array as it was sent', async () => {
    const input = { x: { a: ' a ', b: [''] } };
    expect(await typed({ x: Rule.field('array').refine(() => true, 'No.') }, input)).toEqual(input);
  });

  it('cannot change the input or validated()', async () => {
    const rule = Rule.object({ free: 'array', tags: Rule.list('string') }).refine(({ tags }) => !!tags.sort(), 'No.');
    const input = { x: { free: [2, 1], tags: ['b', 'a'] } };
    expect((await answer({ x: rule }, input)).validated).toEqual({ x: { free: [2, 1], tags: ['b', 'a'] } });
  });

  it('applies to a variant of a union, and to a field of partial()', async () => {
    const rules = Rule.union('type', { span: period.refine(inOrder, { field: 'to', message: 'No.' }), all: {} });
    expect(await failures(rules, { type: 'span', from: 2, to: 1 })).toEqual(['to:custom']);
    expect(await typed(rules, { type: 'all', from: 2, to: 1 })).toEqual({ type: 'all' });
    const patch = partial({ when: Rule.field('required', period.refine(inOrder, 'No.')) });
    expect(await failures(patch, {})).toEqual([]);
    expect(await failures(patch, { when: { from: 2, to: 1 } })).toEqual(['when:custom']);
  });

  it('applies only where Rule.when() chose it', async () => {
    const rules = {
      strict: 'boolean',
      n: [
        'integer',
        Rule.when(
          (input) => input.strict === true,
          Rule.field().refine((n) => n === 1, 'No.'),
        ),
      ],
    };
    expect(await failures(rules, { strict: true, n: 2 })).toEqual(['n:custom']);
    expect(await failures(rules, { strict: true, n: '1' })).toEqual([]);
    expect(await failures(rules, { strict: false, n: 2 })).toEqual([]);
  });
});

it('lets out no refined field that validateOnly() does not name', () => {
  const refused = Rule.field('string').refine(() => false);
  const rules = Rule.object({ a: refused, b: Rule.field('integer').transform((n) => n + 1) }).refine(() => true);
  for (let run = 0; run < 3; run++) {
    expect(Validator.make({ a: 'x', b: '1' }, rules).validateOnly(['b']).typed()).toEqual({ b: 2 });
  }
});

describe('refine() beside an exclusion', () => {
  const isSolved = (text) => text === 'ok';
  const captcha = Rule.field('required|string').refine(isSolved);

  it.each([
    [[captcha, 'exclude']],
    [[captcha, 'exclude_if:y,1']],
    [[captcha, Rule.excludeIf(() => true)]],
    [[Rule.field('string').refine(async (text) => isSolved(text)), 'exclude']],
    [Rule.field(captcha, 'exclude_if:y,1', 'integer').refine(() => false)],
    [Rule.field('required|string|exclude').refine(isSolved)],
  ])('runs before it: case %#', async (x) => {
    expect(await failures({ x }, { x: 'no', y: 1 })).toEqual(['x:custom']);
    expect(await answer({ x }, { x: 'ok', y: 1 })).toMatchObject({ failures: [] });
    expect(await typed({ x, y: 'integer' }, { x: 'ok', y: 1 })).toEqual({ y: 1 });
  });

  it('gets children that were checked, and stays out of the value above', async () => {
    const seen = vi.fn(() => true);
    const rules = Rule.object({ x: [period.refine(inOrder), 'exclude'] }).refine(seen);
    expect(await failures(rules, { x: { from: 'a', to: 1 } })).toEqual(['x.from:integer']);
    expect(await failures(rules, { x: { from: 2, to: 1 } })).toEqual(['x:custom']);
    expect(await typed(rules, { x: { from: 1, to: 2 } })).toEqual({});
    expect(seen.mock.calls).toEqual(seen.mock.calls.map(() => [{}]));
    expect(seen).toHaveBeenCalled();
  });

  it('leaves the field in where the condition does not hold, and out where it is null', async () => {
    const rules = { x: [Rule.field('nullable|string').refine(isSolved), 'exclude_if:y,1'] };
    expect(await typed(rules, { x: 'ok' })).toEqual({ x: 'ok' });
    expect(await typed(rules, { x: null, y: 1 })).toEqual({});
    expect(await typed(rules, { x: ' ', y: 1 })).toEqual({});
  });
});

describe('refine() and transform() under Precognition', () => {
  it.each([
    ['a closure', [() => false]],
    ['a refinement', Rule.field().refine(() => false)],
    ['a schema', { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } }],
  ])('get no value of which %s was left out', async (_, u) => {
    const call = vi.fn(() => false);
    const rules = Rule.object({ u, n: 'string' }).refine(call, { message: 'No.', field: 'n' });
    expect(await failures(rules, { u: 9, n: 'x' }, { only: ['n'] })).toEqual([]);
    expect(call).not.toHaveBeenCalled();
  });

  it('do not run for a field that was not named', async () => {
    const call = vi.fn(() => true);
    const rules = { a: Rule.field().refine(call), b: Rule.field().transform(call), n: 'string' };
    expect(await failures(rules, { a: 1, b: 1, n: 1 }, { only: ['n'] })).toEqual(['n:string']);
    expect(call).not.toHaveBeenCalled();
  });

  it('run where their error is for a named field, with the values of the others transformed', async () => {
    const from = Rule.field('string').transform((text) => text.length);
    const rules = { stay: Rule.object({ from, to: 'integer' }).refine(inOrder, { message: 'No.', field: 'to' }) };
    expect(await failures(rules, { stay: { from: 'abc', to: 2 } }, { only: ['stay.to'] })).toEqual(['stay.to:custom']);
    expect(await failures(rules, { stay: { from: 'abc', to: 3 } }, { only: ['stay.to'] })).toEqual([]);
  });
});
