import { Password, partial, Rule, Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { expectOfData, expectOfForm, expectOverHttp, fails, passes } from './every-parser.js';

const loose = { sep: ' ', empty: '', rows: [' a ', { b: '' }] };

describe('text', () => {
  it('is trimmed where it is one line with rules', async () => {
    const rules = { a: 'string', b: 'nullable', 'c.*': 'nullable|string', d: 'array', 'd.e': 'string' };
    const clean = passes({ a: 'x', b: null, c: ['x', null], d: { e: 'x' } });
    await expectOverHttp(rules, { json: { a: ' x\n', b: '', c: [' x', ' '], d: { e: 'x ' } } }, clean);
    await expectOfForm(rules, 'a=+x&b=&c[]=+x&c[]=+&d[e]=x+', clean);
  });

  it.each(['    a()\r\n    b()\r\n', 'അവന്‍'])('is kept whole: %j', async (a) => {
    await expectOfData({ a: 'string' }, { a }, passes({ a }));
    await expectOfForm({ a: 'string' }, `a=${encodeURIComponent(a)}`, passes({ a }));
  });

  it.each([
    [{ a: 'array' }],
    [{ a: 'required|array|max:9' }],
    [{ a: [] }],
    [{ a: Rule.object({}, { unknown: 'keep' }) }],
    [{ a: Rule.anyOf(['integer', 'array']) }],
    [{ a: Rule.when(() => true, 'array') }],
    [{ a: 'verbatim|array', 'a.sep': 'string', 'a.empty': 'string', 'a.rows': 'list' }],
    [{ a: Rule.field('verbatim', Rule.object({ sep: 'size:1', empty: 'string', rows: Rule.list([]) })) }],
    [{ 'a.*': ['verbatim', () => true] }],
  ])('is kept as sent by %j', async (rules) => {
    await expectOfData(rules, { a: loose }, passes({ a: loose }));
    await expectOfForm(rules, 'a[sep]=+&a[empty]=&a[rows][0]=+a+&a[rows][1][b]=', passes({ a: loose }));
  });

  it.each(['', ' ', ' x '])('is %j under verbatim, wherever the field stands', async (text) => {
    const v = 'verbatim|string';
    const rules = {
      a: v,
      'b.*': v,
      'c.d': v,
      e: Rule.union('t', { x: { v } }),
      f: Rule.anyOf(['integer', v]),
      g: Rule.when(() => true, v),
    };
    const data = { a: text, b: [text], c: { d: text }, e: { t: 'x', v: text }, f: text, g: text };
    await expectOfData(rules, data, passes(data));
    const form = `${['a', 'b[]', 'c[d]', 'e[v]', 'f', 'g'].map((name) => `${name}=${encodeURIComponent(text)}`).join('&')}&e[t]=x`;
    await expectOfForm(rules, form, passes(data));
  });

  it('is verbatim in a list of one, in rows with a gap, under a dotted name and from a source', async () => {
    const v = 'verbatim|string';
    await expectOfForm(
      { 'a.*': v, b: Rule.list(Rule.object({ v })), 'c.d': v },
      'a=+x&b[0][v]=+y&b[30][v]=+z&c.d=+w',
      passes({ a: [' x'], b: [{ v: ' y' }, { v: ' z' }], c: { d: ' w' } }),
    );
    await expectOverHttp({ a: `from:query,b|${v}` }, { json: { a: 'no' }, query: 'b=+x' }, passes({ a: ' x' }));
  });

  it('is verbatim in a body that is a list', async () => {
    const json = [{ v: ' x', meta: loose }];
    await expectOfData(Rule.list(Rule.object({ v: 'verbatim|string', meta: 'array' })), json, passes(json));
  });

  it('is confirmed as it was sent', async () => {
    await expectOfForm({ a: 'verbatim|confirmed' }, 'a=+x&a_confirmation=+x', passes({ a: ' x' }));
    await expectOfForm({ a: 'verbatim|confirmed' }, 'a=+x&a_confirmation=x', fails('a:confirmed'));
  });

  it('is not trimmed in a password of any name, or in its confirmation', async () => {
    const rules = { 'users.*.key': [Password.min(3), 'confirmed'], word: [Password.min(3), 'confirmed:again'] };
    const form = 'users[0][key]=+x+&users[0][key_confirmation]=+x+&word=+y+&again=+y+';
    await expectOfForm(rules, form, passes({ users: [{ key: ' x ' }], word: ' y ' }));
  });

  it("gives way to a hook's text", async () => {
    await expectOfForm(
      { a: 'verbatim', b: 'array' },
      'a=+x&b[c]=+y&b[d]=+z',
      passes({ a: 'x', b: { c: 'new', d: ' z' } }),
      {
        prepareForValidation() {
          this.merge({ a: this.string('a').trim(), 'b.c': 'new' });
        },
      },
    );
  });
});

it.each([{ 0: 'a' }, {}])('takes the JSON object %j for no list', async (a) => {
  await expectOfData({ a: 'array' }, { a }, passes({ a }));
  await expectOfData({ 'a.*': 'string', a: 'array' }, { a }, passes({ a }));
  await expectOverHttp({ a: 'list' }, { json: { a } }, fails('a:list'));
  await expectOverHttp({ a: Rule.list('string') }, { json: { a } }, fails('a:list'));
});

describe('a PATCH', () => {
  const status = 'default:draft|in:draft,live';

  it.each([
    [{ status }],
    [{ status: [Rule.default('draft'), 'in:draft,live'] }],
    [{ status: Rule.field(status) }],
    [{ status: Rule.when(true, status) }],
    [Rule.object({ status })],
  ])('gets no default from %j', async (rules) => {
    await expectOfData(partial(rules), {}, passes({}));
    await expectOfData(partial(rules), { status: null }, fails('status:in'));
    await expectOfForm(partial(rules), 'status=', fails('status:in'));
  });

  it('makes no parent for a default, and keeps the defaults of a row that is sent', async () => {
    const rules = partial({
      'a.status': status,
      b: Rule.object({ status }),
      rows: Rule.list(Rule.object({ id: 'integer', status })),
    });
    await expectOfData(rules, { rows: [{ id: 1 }] }, passes({ rows: [{ id: 1, status: 'draft' }] }));
  });

  it('may send one end of a range', async () => {
    const rules = partial({
      start: 'required|date|before:end',
      end: 'required|date',
      min: 'integer|lt:max',
      max: 'integer',
    });
    await expectOfData(rules, { start: '2026-01-02', min: 1 }, passes({ start: '2026-01-02T00:00:00.000Z', min: 1 }));
    await expectOfData(rules, { start: '2026-01-02', end: '2026-01-01' }, fails('start:before'));
  });
});

describe('a default', () => {
  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }

  it('throws for an instance that requests would share', () => {
    expect(() => Validator.make({}, { a: [Rule.default(new Money())] }).passes()).toThrow(/function/);
  });

  it('is a new set for each use', () => {
    const rules = { a: [Rule.default(new Set())], b: [Rule.default({ inner: new Map() }), 'array'] };
    for (let use = 0; use < 3; use++) {
      const { a, b } = Validator.make({}, rules).typed();
      expect([a.add(use).size, b.inner.set(use, use).size]).toEqual([1, 1]);
    }
  });

  it('is a new list for each use, and an instance as its function made it', () => {
    const rules = {
      list: [Rule.default([[]]), 'array'],
      set: [Rule.default(() => new Set([1]))],
      money: [Rule.default(() => new Money())],
    };
    for (let use = 0; use < 3; use++) {
      const { list, set, money } = Validator.make({}, rules).typed();
      expect([list, set, money.cents]).toEqual([[[]], new Set([1]), 5]);
      list[0].push(use);
    }
  });
});
