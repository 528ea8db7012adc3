import { describe, expect, it } from 'vitest';
import { UploadedFile } from '../../files/uploaded-file.js';
import { FormRequest } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { runRequest } from '../lifecycle/run-request.js';

const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

const withSettings = (settings) => () => Object.assign(new (class extends FormRequest {})(), settings);
const run = async (options, settings = {}) => (await runRequest(withSettings(settings), options)).request;
const originOf = async (options, settings = {}) => stateOf(await run(options, settings)).input;

describe('a source', () => {
  const everywhere = {
    input: { id: ' body ', photo: UploadedFile.fake('a.txt') },
    query: { id: ' query', 'only[]': 'x' },
    params: { id: 'route ' },
    headers: { ID: 'header', Cookie: 'a=1; id=cookie; id=second' },
  };

  it.each(['route', 'query', 'body', 'header', 'cookie'])('%s gives its own cleaned value alone', async (source) => {
    const origin = await originOf(everywhere);
    origin.set(['id'], 'merged');
    expect(origin.read(source, 'id')).toBe(source);
    expect(origin.read(source, 'only')).toEqual(source === 'query' ? ['x'] : undefined);
    for (const name of ['constructor', '__proto__', 'toString']) expect(origin.read(source, name)).toBeUndefined();
  });

  it.each([
    ['a="x y"', 'x y'],
    ['a=caf%C3%A9+1', 'café+1'],
    ['a=100%', '100%'],
    ['a=%22x%22', '"x"'],
    ['a=b="c"; d="e"', 'b="c"'],
    ['a=b=c', 'b=c'],
    ['a=', null],
    ['a; A=1; ba=2', undefined],
  ])('reads the cookies %s', async (cookie, value) => {
    expect((await originOf({ headers: { cookie } })).read('cookie', 'a')).toBe(value);
  });
});

it('takes a query and a form for form text, and no other body', async () => {
  const request = { input: { both: 1 }, query: { both: '1', page: '1' } };
  const json = await originOf(request);
  expect([json.isFormText('page'), json.isFormText('both'), json.isFormText('both', 'query')]).toEqual([
    true,
    false,
    true,
  ]);
  expect((await originOf({ ...request, headers: FORM })).isFormText('both')).toBe(true);
});

it('spares the query only beside a body', async () => {
  const query = { utm: 'x', both: '1' };
  const posted = await originOf({ query, input: { both: 1 } });
  expect([posted.isSpared('utm'), posted.isSpared('both')]).toEqual([true, false]);
  expect((await originOf({ query, input: {} })).isSpared('utm')).toBe(true);
  expect((await originOf({ query })).isSpared('utm')).toBe(false);
  expect((await originOf({ query, input: { a: 1 } }, { inputFrom: 'query' })).isSpared('utm')).toBe(false);
});

it.each([
  ['body', { a: 'body', b: 'body' }],
  ['query', { a: 'query', q: 'query' }],
])('inputFrom = %s leaves the other part out', async (inputFrom, all) => {
  const request = await run({ input: { a: 'body', b: 'body' }, query: { a: 'query', q: 'query' } }, { inputFrom });
  expect(request.all()).toEqual(all);
});

describe('text', () => {
  it.each(['\u202A+49 30 1234\u202C', '\u2066+49 30 1234\u2069', '\u200E\u202D +49 30 1234\u202C\u200F'])(
    'loses the direction marks around %j',
    async (phone) => {
      expect((await run({ input: { phone } })).input('phone')).toBe('+49 30 1234');
    },
  );

  it('is normalized only on request, and never in a password', async () => {
    const text = 'e\u0301\r\nb\0c\rd';
    const input = { rows: [text], password: text };
    expect((await run({ input })).all()).toEqual(input);
    expect((await run({ input }, { normalizeText: true })).all()).toEqual({ rows: ['é\nbc\nd'], password: text });
  });

  it('keeps every mark of a pile, which is normalized in pieces', async () => {
    const text = `x${'\u0301\u0323'.repeat(100_000)}`;
    expect((await run({ input: { text } }, { normalizeText: true })).input('text')).toHaveLength(text.length);
  });

  it('is cleaned under a long name as under a short one', async () => {
    const long = 'x'.repeat(100);
    const request = await run({ input: { [long]: [' a'], [`${long}Password`]: [' a'] } });
    expect(Object.values(request.all())).toEqual([['a'], [' a']]);
  });
});

describe('text as it was sent', () => {
  const input = { sep: ' ', meta: { note: '', rows: [' a', 'b'] }, same: { a: 'a' } };

  it('is put back at and below a path, and changes nothing else', async () => {
    const origin = await originOf({ input, query: { q: ' x' } });
    expect(origin.asSent([], origin.data)).toEqual({ ...input, q: ' x' });
    expect(origin.asSent(['meta', 'rows', 0], 'a')).toBe(' a');
    expect(origin.asSent(['same'], input.same)).toBe(input.same);
    expect(origin.data).toEqual({ sep: null, meta: { note: null, rows: ['a', 'b'] }, same: { a: 'a' }, q: 'x' });
  });

  it('gives way to what a hook has set, even where that equals the cleaned text', async () => {
    const request = await run({ input });
    request.merge({ sep: null, 'meta.rows.0': 'z', 'meta.added': 'c' });
    const { input: origin } = stateOf(request);
    expect(origin.asSent([], origin.data)).toEqual({
      ...input,
      sep: null,
      meta: { note: '', rows: ['z', 'b'], added: 'c' },
    });
  });

  it('survives a hook that copies the input, but not one that removes it', async () => {
    const request = await run({ input });
    request.replace({ ...request.all() }).forget('meta');
    const { input: origin } = stateOf(request);
    expect(origin.asSent([], origin.data)).toEqual({ sep: ' ', same: input.same });
  });

  it('never brings __proto__ back', async () => {
    const text = '{"a":{"__proto__":{"b":" x"},"c":" y"}}';
    const origin = await originOf({ input: JSON.parse(text) });
    const restored = [
      origin.asSent([], origin.data),
      { a: origin.read('body', 'a', true) },
      origin.clean(JSON.parse(text), 'x', true),
    ];
    expect(restored.map((each) => JSON.stringify(each))).toEqual(Array(3).fill('{"a":{"c":" y"}}'));
  });

  it('is read from any source on request', async () => {
    const id = ' x ';
    const origin = await originOf({
      input: { id },
      query: { id },
      params: { id },
      headers: { id, cookie: 'id=%20x%20' },
    });
    for (const source of ['route', 'query', 'body', 'header', 'cookie'])
      expect(origin.read(source, 'id', true)).toBe(id);
  });

  it('tells whether there is any', async () => {
    const origins = await Promise.all(
      [{ input: { a: 'a\n b' } }, { input }, { query: { a: '' } }].map((each) => originOf(each)),
    );
    expect(origins.map(({ hasCleaned }) => hasCleaned)).toEqual([false, true, true]);
  });
});

describe('a body that has no fields', () => {
  const options = { input: [{ sku: ' a' }, { sku: 'b' }], query: { dry: '1' } };

  it('stays a list, which the query does not join', async () => {
    const origin = await originOf(options);
    expect(origin.dataForRules).toEqual([{ sku: 'a' }, { sku: 'b' }]);
    expect(origin.asSent([], origin.dataForRules)).toEqual(options.input);
    expect([origin.get(['dry']), origin.read('query', 'dry')]).toEqual([undefined, '1']);
  });

  it("takes a hook's changes", async () => {
    const request = await run(options);
    const { input: origin } = stateOf(request);
    request.merge({ '0.qty': 1, 2: { sku: 'c' } }).forget('1');
    expect(origin.dataForRules).toEqual([{ sku: 'a', qty: 1 }, { sku: 'c' }]);
    request.replace({ items: request.input('*.sku') });
    expect(origin.dataForRules).toEqual({ items: ['a', 'c'] });
  });

  it('is left out where the input is the query', async () => {
    const origin = await originOf(options, { inputFrom: 'query' });
    expect(origin.dataForRules).toEqual({ dry: '1' });
  });

  it.each([
    [' a', 'a'],
    [0, 0],
    [false, false],
    [null, null],
  ])('gives the single value %j to the rules', async (input, cleaned) => {
    const headers = { 'content-type': 'application/json', 'content-length': String(JSON.stringify(input).length) };
    const origin = await originOf({ ...options, input, headers });
    expect([origin.dataForRules, origin.asSent([], cleaned), origin.data]).toEqual([cleaned, input, {}]);
  });
});

it('does not make a list of a JSON object, even where a hook writes into it', async () => {
  const request = await run({ input: { a: { 0: ' x' }, b: { 0: { c: 1 } } } });
  expect(request.merge({ 'b.0.c': 2 }).all()).toEqual({ a: { 0: 'x' }, b: { 0: { c: 2 } } });
});

describe('dotted names', () => {
  const rules = () => ({ a: 'array', b: 'array', c: 'array', rows: 'array', user: 'array', team: 'array' });
  const nested = (options, members = {}) => run(options, { rules, ...members });

  it.each([
    [
      { 'a.b': 'x', 'a[c]': 'y', 'utm.id': 'z' },
      { a: { b: 'x', c: 'y' }, 'utm.id': 'z' },
    ],
    [{ 'rows[1].a': 'x', 'rows.0.a': 'y', 'rows.0[b]': 'z' }, { rows: [{ a: 'y', b: 'z' }, { a: 'x' }] }],
    [{ 'rows.0.a': 'x', 'rows.2.a': 'y' }, { rows: { 0: { a: 'x' }, 2: { a: 'y' } } }],
    [
      { 'rows[].a': ['x', 'y'], 'b.c[]': 'z' },
      { rows: [{ a: 'x' }, { a: 'y' }], b: { c: ['z'] } },
    ],
    [{ 'a[b.c].d': 'x' }, { a: { 'b.c': { d: 'x' } } }],
    [{ 'a.b': 'x', 'a[b]': 'y' }, { a: { b: 'y' } }],
    [{ 'a.': 'x', 'a.__proto__.b': 'y' }, { 'a.': 'x' }],
    [
      { 'a..b': 'x', 'a[b.c': 'y' },
      { 'a..b': 'x', 'a[b.c': 'y' },
    ],
  ])('nests %j in a form and a query', async (fields, data) => {
    expect((await nested({ input: fields, headers: FORM })).all()).toEqual(data);
    expect((await nested({ query: fields })).all()).toEqual(data);
  });

  it('gives a 422 for a value that a parser nested far too deeply under one', async () => {
    let deep: unknown = 'x';
    for (let level = 0; level < 20_000; level++) deep = { c: deep };
    const { issues } = await runRequest({ a: 'array' }, { input: { 'a.b': deep }, headers: FORM });
    expect(issues.map(({ rule }) => rule)).toEqual(['limits.depth']);
  });

  it('leaves the keys of JSON, and lets its body win over the query', async () => {
    const input = { 'a.b': 1, c: { d: 1 } };
    const request = await nested({ input, query: { 'c.e': 'x', 'b.g': ' y' } });
    expect(request.validated()).toEqual({ c: { d: 1 }, b: { g: ' y' } });
  });

  it('does not undo what a hook has set or removed', async () => {
    const input = { 'user.role': 'admin', 'user.id': '1', 'user.name': ' Ada', 'team.id': '2' };
    function prepareForValidation() {
      this.merge({ 'user.role': 'guest', team: {} }).forget('user.id');
    }
    const request = await nested({ input, headers: FORM }, { prepareForValidation });
    expect(request.validated()).toEqual({ user: { role: 'guest', name: ' Ada' }, team: {} });
  });
});
