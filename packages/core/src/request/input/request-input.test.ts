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
