// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { Rule, Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { cleaned, failures, messages, typed } from './answer.js';

describe('Rule.record()', () => {
  const rules = { titles: Rule.record('alpha|size:2', 'required|string') };

  it.each([
    [{}, []],
    [{ en: 'a', de: 'b' }, []],
    [{ en: 1, de: null }, ['titles.en', 'titles.de']],
    [{ eng: 'a' }, ['titles.eng']],
    [{ '': 'a' }, ['titles.']],
    [{ ' ': 'a' }, ['titles. ']],
    [{ '*': 'a' }, ['titles.*']],
    [[], ['titles']],
    [['a'], ['titles']],
    ['en', ['titles']],
    [null, ['titles']],
  ])('judges %j', async (titles, fields) => {
    const failed = (await failures(rules, { titles })).map((failure) => failure.split(':')[0]);
    expect([...new Set(failed)]).toEqual(fields);
  });

  it('casts values, and keeps keys with dots, stars, digits and inherited names', async () => {
    const keys = ['a.b', '*', '0', 'constructor', 'toString', 'a\\b', 'length'];
    const of = (value) => ({ r: Object.fromEntries(keys.map((key) => [key, value])) });
    expect(await typed({ r: Rule.record('string', 'integer') }, of('1'))).toEqual(of(1));
    expect(await typed({ r: Rule.record('integer', 'integer') }, { r: { 0: '1', 1: '2' } })).toStrictEqual({
      r: { 0: 1, 1: 2 },
    });
  });

  it("gives a key's own message, and keeps that of its value", async () => {
    const r = Rule.record(Rule.field('alpha').message('Name it in letters.'), 'integer');
    expect(await messages({ r }, { r: { a1: 1, b: 'x' } })).toEqual([
      'Name it in letters.',
      'Entry b of r must be a whole number.',
    ]);
  });

  it('lets __proto__ change no prototype', async () => {
    const input = JSON.parse('{"r":{"__proto__":{"admin":true}},"o":{"__proto__":{"admin":true}}}');
    const rules = { r: Rule.record('string', 'array'), o: Rule.object({}, { unknown: 'keep' }) };
    const { r, o } = await cleaned(rules, input);
    expect([r.admin, o.admin]).toEqual([undefined, undefined]);
  });

  it('judges the key of a value that is null or empty', async () => {
    const rules = { r: Rule.record('in:a', 'nullable|array') };
    expect(await failures(rules, { r: { b: null, c: [] } })).toHaveLength(2);
  });

  it('measures a numeric key, and tests a key in code', async () => {
    expect(await failures({ r: Rule.record('integer|max:10', 'string') }, { r: { 9: 'a', 11: 'b' } })).toHaveLength(1);
    const key = Rule.field('string').refine(async (name) => name !== 'admin', 'Reserved.');
    expect(await failures({ r: Rule.record(key, 'integer') }, { r: { a: 1, admin: 2 } })).toHaveLength(1);
  });

  it('says in its message that the key is at fault', async () => {
    expect(await messages(rules, { titles: { eng: 'ab' } })).toEqual([expect.stringMatching(/key|name/i)]);
  });

  it('takes size rules, objects and other records', async () => {
    const rules = { r: ['max:1', Rule.record('alpha', Rule.record('alpha', Rule.object({ n: 'required|integer' })))] };
    expect(await typed(rules, { r: { a: { b: { n: '1', x: 1 } } } })).toEqual({ r: { a: { b: { n: 1 } } } });
    expect(await failures(rules, { r: { a: { b: {} }, c: {} } })).toEqual(['r:max', 'r.a.b.n:required']);
  });

  it('takes messages and names under a wildcard', async () => {
    const setup = { messages: { 'titles.*.string': ':attribute is no text.' }, attributes: { 'titles.*': 'A title' } };
    expect(await messages(rules, { titles: { en: 1 } }, setup)).toEqual(['A title is no text.']);
  });

  it("takes a form's numeric keys as keys", async () => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const rules = { stock: Rule.record('integer', 'integer') };
    expect(await cleaned(rules, { 'stock[0]': '5', 'stock[7]': '6' }, { headers })).toEqual({ stock: { 0: 5, 7: 6 } });
  });
});

describe("an object's unknown keys", () => {
  const of = (unknown) => ({ o: Rule.object({ id: 'integer', inner: Rule.object({ a: 'integer' }) }, { unknown }) });
  const input = { o: { id: '1', inner: { a: 1, b: 2 }, more: { deep: [' a ', ''] } } };

  it('are left out, kept or refused, at their own level only', async () => {
    expect(await typed(of('strip'), input)).toEqual({ o: { id: 1, inner: { a: 1 } } });
    expect(await typed(of('keep'), input)).toEqual({ o: { id: 1, inner: { a: 1 }, more: { deep: [' a ', ''] } } });
    expect(await failures(of('refuse'), input)).toEqual([expect.stringMatching(/^o\.more:/)]);
  });

  it('are kept as sent beside fields that are cleaned', async () => {
    const rules = Rule.object({ name: 'string' }, { unknown: 'keep' });
    expect(await cleaned(rules, { name: ' a ', note: ' b ', empty: '' })).toEqual({
      name: 'a',
      note: ' b ',
      empty: '',
    });
  });

  it('are refused whatever they hold', async () => {
    const extra = { a: null, b: '', c: [], d: {}, 'e.f': 1 };
    expect(await failures({ o: Rule.object({}, { unknown: 'refuse' }) }, { o: extra })).toHaveLength(5);
  });

  it('are kept under failOnUnknownFields', async () => {
    const setup = { failOnUnknownFields: true };
    expect(await failures(of('keep'), { o: { more: { a: 1 } } }, setup)).toEqual([]);
    expect(await failures(of('keep'), { o: { inner: { b: 1 } }, p: 1 }, setup)).toHaveLength(2);
    expect(await failures(of('refuse'), { o: { more: 1 } }, setup)).toHaveLength(1);
  });

  it('include no excluded field, confirmation or dotted child', async () => {
    const fields = { secret: 'exclude', pin: 'confirmed' };
    const sent = { o: { secret: 1, pin: 'a', pin_confirmation: 'a', n: '1' } };
    const refusing = { o: Rule.object(fields, { unknown: 'refuse' }), 'o.n': 'integer' };
    expect(await typed(refusing, sent)).toEqual({ o: { pin: 'a', n: 1 } });
    expect(await typed({ o: Rule.object(fields, { unknown: 'keep' }) }, sent)).not.toHaveProperty('o.secret');
  });

  it("follow a union's variant, whose tag is known", async () => {
    const rules = Rule.union('type', {
      open: Rule.object({}, { unknown: 'keep' }),
      shut: Rule.object({}, { unknown: 'refuse' }),
      plain: { n: 'integer' },
    });
    expect(await typed(rules, { type: 'open', n: 'x' })).toEqual({ type: 'open', n: 'x' });
    expect(await failures(rules, { type: 'shut' })).toEqual([]);
    expect(await failures(rules, { type: 'shut', n: 1 })).toHaveLength(1);
    expect(await typed(rules, { type: 'plain', m: 1 })).toEqual({ type: 'plain' });
  });

  it('stay verbatim with all their siblings', async () => {
    const rules = Rule.field(
      'verbatim',
      Rule.union('type', { note: Rule.object({ text: 'present|string' }, { unknown: 'keep' }) }),
    );
    for (const text of ['', ' ', ' a ']) {
      expect(await cleaned(rules, { type: 'note', text, x: ' ' })).toEqual({ type: 'note', text, x: ' ' });
    }
  });
});

describe("a union's tag", () => {
  const result = Rule.union('ok', { true: { n: 'required|integer' }, false: { error: 'required|string' } });

  it('may be a boolean', async () => {
    expect(await typed(result, { ok: true, n: '1', error: 'x' })).toEqual({ ok: true, n: 1 });
    expect(await typed(result, { ok: false, n: '1', error: 'x' })).toEqual({ ok: false, error: 'x' });
    expect(await typed(result, { ok: 'false', error: 'x' })).toEqual({ ok: false, error: 'x' });
    expect(await failures(result, { ok: false })).toEqual(['error:required']);
    expect(await failures(result, { ok: 'maybe' })).toHaveLength(1);
  });

  it('may have a default, also in a list and for null', async () => {
    const payment = Rule.union('type', {
      card: { type: 'default:card', token: 'required', save: 'default:0|boolean' },
      cash: {},
    });
    expect(await typed(payment, { token: 't' })).toEqual({ type: 'card', token: 't', save: false });
    const rules = { l: Rule.list(payment) };
    expect(await failures(rules, { l: [{}, { type: 'cash' }, { type: null }] })).toEqual([
      'l.0.token:required',
      'l.2.token:required',
    ]);
    expect(await typed({ payment }, {})).toEqual({});
  });

  it('may have a boolean default', async () => {
    const rules = Rule.union('gift', { true: { to: 'required' }, false: { gift: Rule.default(false) } });
    expect(await typed(rules, { to: 'a' })).toEqual({ gift: false });
  });

  it('may come from the route, which the body cannot overrule', async () => {
    const type = 'from:route';
    const rules = Rule.union('type', { card: { type, token: 'required' }, cash: { type } });
    expect(await cleaned(rules, { type: 'cash' }, { params: { type: 'card' } })).toEqual(['token']);
    expect(await cleaned(rules, { token: 't' }, { params: { type: 'card' } })).toEqual({ type: 'card', token: 't' });
    expect(await cleaned(rules, { type: 'cash' })).toEqual(['type']);
  });

  it('is trimmed before it chooses', async () => {
    expect(await cleaned(Rule.union('type', { a: { s: 'string' } }), { type: ' a ', s: ' s ' })).toEqual({
      type: 'a',
      s: 's',
    });
  });
});

describe('distinct', () => {
  const questions = [
    { id: 1, options: ['yes', 'no'] },
    { id: 2, options: ['yes', 'no', 'no'] },
  ];
  const repeated = ['questions.1.options.1:distinct', 'questions.1.options.2:distinct'];

  it.each([
    ['Rule.list()', { questions: Rule.list(Rule.object({ id: 'distinct', options: Rule.list('distinct') })) }],
    ['a wildcard in a row', { questions: Rule.list(Rule.object({ 'options.*': 'distinct' })) }],
    ['Rule.list() under a wildcard', { 'questions.*.options': Rule.list('distinct') }],
    ['Rule.forEach()', { 'questions.*': Rule.forEach(() => ({ 'options.*': 'distinct' })) }],
    ['Rule.list() under Rule.forEach()', { 'questions.*.options': Rule.forEach(() => Rule.list('distinct')) }],
    ['Rule.lazy()', { questions: Rule.list(Rule.lazy(() => Rule.object({ options: Rule.list('distinct') }))) }],
  ])('compares within the inner list of %s', async (_, rules) => {
    expect(await failures(rules, { questions })).toEqual(repeated);
  });

  it('compares across all lists under a dotted key', async () => {
    expect(await failures({ 'questions.*.options.*': 'distinct' }, { questions })).toHaveLength(5);
  });

  it.each([
    ['a union', Rule.union('type', { a: { id: 'distinct' }, b: { id: 'distinct' } })],
    ['Rule.lazy()', Rule.lazy(() => Rule.object({ id: 'distinct' }))],
    ['a worded rule', Rule.object({ id: Rule.field('distinct').message('No.') })],
    ['Rule.forEach()', Rule.object({ id: Rule.forEach(() => 'distinct') })],
  ])('compares a field across rows through %s', async (_, row) => {
    const rows = [
      { type: 'a', id: 1 },
      { type: 'b', id: 1 },
      { type: 'a', id: 2 },
    ];
    expect(await failures({ rows: Rule.list(row) }, { rows })).toEqual(['rows.0.id:distinct', 'rows.1.id:distinct']);
  });

  it("compares a record's values, and items through Rule.anyOf()", async () => {
    expect(await failures({ r: Rule.record('alpha', 'distinct') }, { r: { a: 1, b: 1, c: 2 } })).toHaveLength(2);
    expect(
      await failures({ l: Rule.list(Rule.anyOf(['integer|distinct', 'alpha'])) }, { l: [1, 1, 'a', 'a'] }),
    ).toHaveLength(2);
  });
});

it('leaves a refused key out of the output where only other fields are validated', () => {
  const rules = { row: Rule.object({ n: 'integer' }, { unknown: 'refuse' }) };
  const validator = Validator.make({ row: { n: 1, other: 2 } }, rules).validateOnly(['row.n']);
  expect(validator.validated()).toStrictEqual({ row: { n: 1 } });
});
