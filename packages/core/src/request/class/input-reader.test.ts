import { describe, expect, it } from 'vitest';
import { UploadedFile } from '../../files/uploaded-file.js';
import { ValidatorFactory } from '../../validator/factory.js';
import { runRequest } from '../lifecycle/run-request.js';
import { FormRequest } from './form-request.js';

class Anything extends FormRequest {
  factory = new ValidatorFactory({ now: () => new Date('2026-04-03T10:00:00Z') });
}

const run = async (input, options = {}) => (await runRequest(Anything, { input, ...options })).request;
const [first, second] = [UploadedFile.fake('a.txt'), UploadedFile.fake('b.txt')];

describe('typed readers', () => {
  it.each([
    // value, boolean, integer, float, string
    ['1', true, 1, 1, '1'],
    ['Yes', true, 7, 7, 'Yes'],
    ['off', false, 7, 7, 'off'],
    ['-12', false, -12, -12, '-12'],
    ['-12.9kg', false, 7, 7, '-12.9kg'],
    ['1,500', false, 7, 7, '1,500'],
    ['1 500', false, 7, 7, '1 500'],
    ['1.000', false, 7, 1, '1.000'],
    ['-0.5', false, 7, -0.5, '-0.5'],
    ['1e3', false, 7, 1000, '1e3'],
    ['0x1A', false, 7, 7, '0x1A'],
    [2.5, false, 7, 2.5, '2.5'],
    [true, true, 7, 7, '1'],
    [null, false, 7, 7, ''],
    ['9007199254740993', false, 7, 9007199254740992, '9007199254740993'],
    ['1e999', false, 7, 7, '1e999'],
    [['1'], false, 7, 7, 'none'],
    [{ toString: 1, valueOf: 1 }, false, 7, 7, 'none'],
    [first, false, 7, 7, 'none'],
    [undefined, true, 7, 7, 'none'],
  ])('read %j', async (a, ...expected) => {
    const request = await run({ a });
    expect([
      request.boolean('a', true),
      request.integer('a', 7),
      request.float('a', 7),
      request.string('a', 'none'),
    ]).toEqual(expected);
  });

  it('take a ticked box after its hidden 0 for true', async () => {
    expect((await run({}, { query: { news: ['0', '1'] } })).boolean('news')).toBe(true);
  });

  it.each([
    ['2026-02-28', undefined, undefined, '2026-02-28T00:00:00.000Z'],
    ['2026-02-28 12:00', undefined, 'Europe/Paris', '2026-02-28T11:00:00.000Z'],
    ['13/04/2026', 'd/m/Y', undefined, '2026-04-13T00:00:00.000Z'],
    ['tomorrow', undefined, undefined, '2026-04-04T00:00:00.000Z'],
    ['now', undefined, undefined, '2026-04-03T10:00:00.000Z'],
    ['2026-04-13', 'd/m/Y', undefined, undefined],
    ['2026-02-28', undefined, 'Nowhere', undefined],
    ...['2026-02-30', '2024', 'a', null, ['2026-02-28'], 1e300].map((value) => [
      value,
      undefined,
      undefined,
      undefined,
    ]),
  ])('read the date %j by %s in %s', async (a, format, zone, expected) => {
    expect((await run({ a })).date('a', format, zone)?.toISOString()).toBe(expected);
  });

  it('read the members of an enum, and nothing else', async () => {
    const Size = { 1: 'Small', Small: 1 };
    const request = await run({ size: '1', name: 'Small', list: ['1'], key: 'constructor' });
    expect(['size', 'name', 'list', 'key', 'absent'].map((key) => request.enum(key, Size, null))).toEqual([
      1,
      null,
      null,
      null,
      null,
    ]);
    expect(request.enum('name', ['Small', 'Large'])).toBe('Small');
  });

  it('read any value as a list', async () => {
    const request = await run({ list: [1, 2], map: { 3: 'a' }, one: 'x', none: null });
    expect(['list', 'map', 'one', 'none', 'absent'].map((key) => request.array(key))).toEqual([
      [1, 2],
      ['a'],
      ['x'],
      [],
      [],
    ]);
    expect(request.array(['one'])).toEqual({ one: 'x' });
  });
});

describe('other readers', () => {
  const input = { name: 'Ada', note: '', rows: [{ id: 1 }, {}, { id: 3 }], docs: ['text', first, { scan: second }] };

  it.each([
    [(request) => request.input('rows.*.id'), [1, null, 3]],
    [(request) => request.all(['name', 'rows.0.id'], 'absent'), { name: 'Ada', rows: [{ id: 1 }], absent: null }],
    [
      (request) => [request.missing('absent'), request.missing('note'), request.missing('name', 'x')],
      [true, false, true],
    ],
    [(request) => [request.hasAny('x', 'note'), request.hasAny(['x', 'y'])], [true, false]],
    [(request) => [request.anyFilled('note', 'name'), request.anyFilled('note', 'x')], [true, false]],
    [(request) => [request.query(), request.query('name'), request.query('rows', 0)], [{ name: 'q' }, 'q', 0]],
    [(request) => [request.isMethod('post'), request.isMethod('GET')], [true, false]],
    [(request) => [request.file('docs') === first, request.file('rows')], [true, undefined]],
    [(request) => request.files('docs').map((file) => file.clientName), ['a.txt', 'b.txt']],
    [(request) => [request.files().length, request.files('name')], [2, []]],
    [(request) => [request.hasFile('docs'), request.hasFile('docs.0')], [true, false]],
  ])('%s', async (read, expected) => {
    expect(read(await run(input, { query: { name: ' q' } }))).toEqual(expected);
  });

  it('look for files in input of any depth', async () => {
    const deep = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
    expect((await run({ deep })).hasFile('deep')).toBe(false);
  });

  it('give only the named fields of the validated input', async () => {
    const { request } = await runRequest({ name: 'string', note: 'nullable' }, { input });
    expect(request.safe(['name', 'rows'])).toEqual({ name: 'Ada' });
  });
});

describe('writers', () => {
  it.each([
    [(request) => request.replace({ b: 2 }), { b: 2, photo: first }],
    [
      (request) => request.mergeIfMissing({ a: 1, 'tags.0': 1, 'c.d': 1 }).forget('rows', 'photo'),
      { a: null, tags: ['x', 'y'], c: { d: 1 } },
    ],
    [(request) => request.forget(['a', 'photo'], 'tags.0', 'rows.*.id'), { tags: ['y'], rows: [{ n: 2 }] }],
    [(request) => request.forget('a', 'photo', 'tags', 'rows.0.id', 'rows.0.n', 'x.y'), { rows: [{}] }],
  ])('%s', async (write, expected) => {
    const make = () => ({ a: null, tags: ['x', 'y'], rows: [{ id: 1, n: 2 }], photo: first });
    const input = make();
    expect(write(await run(input)).all()).toStrictEqual(expected);
    expect(input).toEqual(make());
  });

  it('leave what was read before as it was', async () => {
    const request = await run({ rows: [{ id: 1 }] });
    const before = request.merge({ 'rows.0.id': 2 }).input('rows');
    expect([request.merge({ 'rows.0.id': 3 }).input('rows'), before]).toEqual([[{ id: 3 }], [{ id: 2 }]]);
  });

  it('change each row of a list without copying the list for each', async () => {
    const request = await run({ rows: Array.from({ length: 50_000 }, (_, id) => ({ id, old: 1 })) });
    for (let row = 0; request.has(`rows.${row}.id`); row++) {
      request.merge({ [`rows.${row}.id`]: request.integer(`rows.${row}.id`) + 1 }).forget(`rows.${row}.old`);
    }
    expect(request.array('rows').at(-1)).toEqual({ id: 50_000 });
  });
});

it.each(['field', 'method', 'getter'])("a class's own %s wins over a reader of that name", async (kind) => {
  const names =
    `boolean integer float string date enum array missing hasAny anyFilled query isMethod files hasFile replace
    mergeIfMissing forget translate routeModel`.split(/\s+/);
  const refuse = () => expect.unreachable();
  const descriptor = { field: { value: 'own' }, method: { value: refuse }, getter: { get: () => 'own' } }[kind];
  class Own extends FormRequest {
    prepareForValidation = () =>
      this.merge({ seen: this.has('a') && this.filled('a') && this.file('photo') === first });
    rules = () => ({ a: 'required', seen: 'accepted' });
  }
  for (const name of names) {
    Object.defineProperty(Own.prototype, name, descriptor);
  }
  const { request } = await runRequest(Own, { input: { photo: first }, query: { a: 'x\ry' } });
  expect(request.validated()).toEqual({ a: 'x\ry', seen: true });
});
