import { Rule, Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { answer, failures, messages, typed } from './answer.js';

const later = <Value>(value: Value) => new Promise<Value>((resolve) => setImmediate(resolve, value));

describe('Rule.field()', () => {
  const code = Rule.field('required|to_upper', ['string', 'size:3'], /^[A-Z]+$/, Rule.notIn(['XXX']));

  it.each([
    [undefined, ['code:required']],
    ['eur', []],
    ['e1', ['code:size', 'code:regex']],
    ['xxx', ['code:not_in']],
  ])('joins strings, arrays, patterns and builders, for %j', async (value, expected) => {
    expect(await failures({ code }, { code: value })).toEqual(expected);
    expect(await failures({ code: [Rule.field(code)] }, { code: value })).toEqual(expected);
  });

  it('measures by a type rule in another part', async () => {
    const rules = { n: ['min:10', Rule.field('integer').message('No.')] };
    expect(await typed(rules, { n: '12' })).toEqual({ n: 12 });
    expect(await failures(rules, { n: '9' })).toEqual(['n:min']);
  });

  it('stays as it was after each method', async () => {
    const base = Rule.field('integer');
    base.refine(() => false, 'No.');
    base.transform(() => 0);
    base.message('No.');
    expect(await typed({ n: base }, { n: '1' })).toEqual({ n: 1 });
  });

  it('joins the fields of two objects', async () => {
    const rules = { o: Rule.field(Rule.object({ a: 'required|integer' }), Rule.object({ b: 'required|boolean' })) };
    expect(await typed(rules, { o: { a: '1', b: 1, c: 1 } })).toEqual({ o: { a: 1, b: true } });
    expect(await failures(rules, { o: {} })).toEqual(['o.a:required', 'o.b:required']);
  });
});

describe('transform()', () => {
  it('changes typed() in a chain, and leaves validated() alone', async () => {
    const n = Rule.field('integer')
      .transform((value) => value + 1)
      .refine((value) => value === 3, 'No.')
      .transform((value) => later([value]))
      .transform((value) => ({ value }));
    expect(await answer({ n }, { n: '2' })).toMatchObject({ validated: { n: '2' }, typed: { n: { value: [3] } } });
    expect(await failures({ n }, { n: '3' })).toEqual(['n:custom']);
  });

  it('keeps null and leaves an absent field out', async () => {
    const site = Rule.field('nullable|url').transform((text) => new URL(text));
    expect(await typed({ a: site, b: site, c: site }, { a: 'https://example.com/', b: null })).toStrictEqual({
      a: new URL('https://example.com/'),
      b: null,
    });
  });

  it.each([[null], [undefined], [false], [0], ['']])('may give %j', async (result) => {
    const rule = Rule.field('integer').transform(() => result);
    const output = await typed({ n: rule, rows: Rule.list(rule) }, { n: '1', rows: [1, 2] });
    expect(output).toEqual({ n: result, rows: [result, result] });
  });

  it('changes a default', async () => {
    expect(await typed({ n: Rule.field('default:2|integer').transform((n) => n * 2) }, {})).toEqual({ n: 4 });
  });

  it('works from the leaves up, to the whole input', async () => {
    const row = Rule.object({ n: Rule.field('integer').transform((n) => later(n * 2)) }).transform(({ n }) => n + 1);
    const rules = Rule.object({ rows: Rule.list(row).transform((rows) => new Set(rows)) }).transform(
      ({ rows }) => rows,
    );
    const input = { rows: [{ n: '1' }, { n: 2 }] };
    expect(await answer(rules, input)).toEqual({
      failures: [],
      messages: [],
      validated: input,
      typed: new Set([3, 5]),
    });
  });

  it("changes a record's values, and an object that keeps unknown keys", async () => {
    const double = Rule.field('integer').transform((n) => n * 2);
    const rules = { r: Rule.record('alpha', double), o: Rule.object({ n: double }, { unknown: 'keep' }) };
    expect(await answer(rules, { r: { a: '1' }, o: { n: 2, m: '2' } })).toMatchObject({
      typed: { r: { a: 2 }, o: { n: 4, m: '2' } },
      validated: { r: { a: '1' }, o: { n: 2, m: '2' } },
    });
  });

  it('shows other rules the value as sent', async () => {
    const rules = { a: Rule.field('string').transform(() => 'changed'), b: 'same:a' };
    expect(await typed(rules, { a: 'x', b: 'x' })).toEqual({ a: 'changed', b: 'x' });
  });

  it('gets a date as a Date', async () => {
    const rules = { at: Rule.field('date').transform((date) => date.getUTCFullYear()) };
    expect(await typed(rules, { at: '2026-03-01T10:00:00Z' })).toEqual({ at: 2026 });
  });
});

describe('message()', () => {
  it('words every failure of its rules, with placeholders', async () => {
    const rules = { code: Rule.field('required|string|min:3').message('Bad :attribute.') };
    const setup = { attributes: { code: 'currency' }, messages: { 'code.min': 'Loses.' } };
    expect(await messages(rules, {}, setup)).toEqual(['Bad currency.']);
    expect(await messages(rules, { code: 'a' }, setup)).toEqual(['Bad currency.']);
    expect(await messages({ n: Rule.field('integer|min:3').message('From :min.') }, { n: 1 })).toEqual(['From 3.']);
  });

  it('says it once where two rules fail', async () => {
    const rules = { code: Rule.field('string|size:3', /^[A-Z]+$/).message('Use three capital letters.') };
    expect(Validator.make({ code: 'a' }, rules).errors().all()).toEqual(['Use three capital letters.']);
  });

  it('takes a catalogue key, in the language of the run', async () => {
    const setup = { locale: 'de', translations: { de: { bad_code: ':attribute ist falsch.' } } };
    const refined = Rule.field().refine(() => false, 'bad_code');
    expect(
      await messages({ a: Rule.field('integer').message('bad_code'), b: refined }, { a: 'x', b: 1 }, setup),
    ).toEqual(['a ist falsch.', 'b ist falsch.']);
  });

  it('leaves the rules beside it, and children, their own messages', async () => {
    const setup = { messages: { required: 'Needed.' } };
    expect(await messages({ x: ['required', Rule.field('integer').message('No.')] }, {}, setup)).toEqual(['Needed.']);
    const rules = { x: Rule.object({ a: 'required' }).message('No.') };
    expect(await messages(rules, { x: {} }, setup)).toEqual(['Needed.']);
    expect(await messages(rules, { x: 1 }, setup)).toEqual(['No.']);
  });

  it('lets the innermost message win', async () => {
    const rules = { x: Rule.field(Rule.field('integer').message('Inner.'), 'in:1,a').message('Outer.') };
    expect(await messages(rules, { x: 'a' })).toEqual(['Inner.']);
    expect(await messages(rules, { x: 2 })).toEqual(['Outer.']);
  });

  it('words alternatives, closures and tests without a message', async () => {
    for (const rule of [Rule.anyOf(['integer', 'email']), Rule.field(() => false), Rule.field().refine(() => false)]) {
      expect(await messages({ x: rule.message('No.') }, { x: 'a' })).toEqual(['No.']);
    }
  });

  it('keeps the meaning of the rules that it words', async () => {
    const worded = (...rules) => Rule.field(...rules).message('No.');
    const rules = {
      a: worded('default:1|integer'),
      b: worded('nullable|integer'),
      c: worded('to_lower|in:x'),
      d: worded('sometimes|required'),
      e: worded('exclude'),
      f: worded('split', Rule.list('integer')),
      g: worded(Rule.field('integer').transform((n) => n + 1)),
    };
    expect(await typed(rules, { b: null, c: 'X', e: 1, f: '1,2', g: '1' })).toEqual({
      a: 1,
      b: null,
      c: 'x',
      f: [1, 2],
      g: 2,
    });
  });

  it('gives each of two like fields its own', async () => {
    const rules = { a: Rule.field('integer').message('A.'), b: Rule.field('integer').message('B.') };
    expect(await messages(rules, { a: 'x', b: 'x' })).toEqual(['A.', 'B.']);
    const first = (text) =>
      Validator.make({ a: 'x' }, { a: Rule.field('integer').message(text) })
        .errors()
        .first();
    expect(['1', '2', '3', '4'].map(first)).toEqual(['1', '2', '3', '4']);
  });
});

it('gives its .message() for a value that cannot be prepared', async () => {
  const json = Rule.field('from_json').message('No JSON.');
  expect(await messages({ a: json, b: ['list', json] }, { a: '{', b: '[' })).toEqual(['No JSON.', 'No JSON.']);
});
