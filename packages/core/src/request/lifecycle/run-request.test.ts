import { describe, expect, expectTypeOf, it } from 'vitest';
import { UploadedFile } from '../../files/uploaded-file.js';
import { ValidatorFactory } from '../../validator/factory.js';
import { FormRequest } from '../class/form-request.js';
import { sourceOf, withSource } from '../class/request-source.js';
import { frameworkObject } from '../class/state.js';
import { NoRequestError } from '../http/exceptions.js';
import { runRequest } from './run-request.js';

class UpdatePost extends FormRequest {
  authorize() {
    return this.user() === this.route('author');
  }

  rules() {
    return { title: 'required|string', 'meta.stars': 'integer', draft: 'boolean' } as const;
  }
}

const asAuthor = { user: '7', params: { author: 7 } };

describe('runRequest()', () => {
  it('gives the instance of a request that passes', async () => {
    const input = { title: ' Hi ', meta: { stars: '4' }, admin: true };
    const { passed, request, errors, response } = await runRequest(UpdatePost, {
      ...asAuthor,
      input,
      query: { draft: 'on' },
    });
    expect([passed, errors.any(), response]).toEqual([true, false, undefined]);
    expect(request.validated()).toEqual({ title: 'Hi', meta: { stars: '4' }, draft: true });
    expect(request.typed().meta).toEqual({ stars: 4 });
    expect(request.safe().only(['title'])).toEqual({ title: 'Hi' });
    expect([request.validated('meta.stars'), request.validated('admin', 'no'), request.input('draft')]).toEqual([
      '4',
      'no',
      true,
    ]);
    expectTypeOf(request.validated('title')).toEqualTypeOf<string>();
    expectTypeOf(request.validated('title', 0)).toEqualTypeOf<string | number>();
  });

  it('gives the errors and the answer of one that fails', async () => {
    const { passed, errors, response } = await runRequest(UpdatePost, asAuthor);
    expect([passed, errors.keys()]).toEqual([false, ['title']]);
    expect(response).toMatchObject({ status: 422, body: { errors: errors.toJSON() } });
  });

  it('gives the 403 of one that is denied', async () => {
    const { passed, errors, response } = await runRequest(UpdatePost, { ...asAuthor, user: '8' });
    expect([passed, errors.any(), response?.status]).toEqual([false, false, 403]);
  });

  it('takes headers, a method and stand-ins for the framework', async () => {
    const req = { ip: '127.0.0.1' };
    const { request } = await runRequest({}, { req, method: 'put', headers: { 'X-Team': 'blue' } });
    expect([request.method, request.header('x-team'), frameworkObject(request, 'req')]).toEqual(['PUT', 'blue', req]);
  });
});

describe('reading input', () => {
  const photo = UploadedFile.fake('a.txt');
  const input = { name: 'Ada', note: '', rows: [{ id: 1 }, { id: 2 }], photo, fake: { size: 1 } };

  it.each<[(request: FormRequest) => unknown, unknown]>([
    [(request) => request.input('rows.1.id'), 2],
    [(request) => request.input('rows.*.id'), [1, 2]],
    [(request) => request.input('absent', 'fallback'), 'fallback'],
    [(request) => request.input('note', 'fallback'), null],
    [(request) => request.input('constructor'), undefined],
    [(request) => request.input(), { ...input, note: null }],
    [(request) => [request.has('name', 'note'), request.has(['name', 'absent'])], [true, false]],
    [(request) => [request.filled('name'), request.filled('name', 'note')], [true, false]],
    [(request) => request.only('name', 'absent'), { name: 'Ada' }],
    [(request) => request.except(['rows', 'photo'], 'fake'), { name: 'Ada', note: null }],
    [(request) => [request.file('photo'), request.file('fake')], [photo, undefined]],
    [(request) => request.merge({ 'rows.0.id': 9, 'rows.2': 3 }).input('rows'), [{ id: 9 }, { id: 2 }, 3]],
  ])('answers %s', async (read, expected) => {
    expect(read((await runRequest({}, { input })).request)).toEqual(expected);
    expect(input.rows).toEqual([{ id: 1 }, { id: 2 }]);
  });
});

it('gives the input its booleans after the rules, and keeps excluded and merged fields', async () => {
  class Excluding extends FormRequest {
    rules = () => ({ 'rows.*.done': 'boolean', 'rows.*.note': 'exclude' });
    after = () => () => this.merge({ checked: 'on' });
  }
  const { request } = await runRequest(Excluding, { input: { rows: [{ done: 'on', note: 'on' }] } });
  expect(request.all()).toEqual({ rows: [{ done: true, note: 'on' }], checked: 'on' });
});

it.each([1, 2, 3, 4, 5, 6])('judges input %i levels deep alike whether it has a rule or not', async (levels) => {
  const factory = new ValidatorFactory({ limits: { depth: 3 } });
  const input = { a: JSON.parse(`${'['.repeat(levels)}1${']'.repeat(levels)}`) };
  class Shallow extends FormRequest {
    factory = factory;
  }
  const validator = factory.make(input, { a: 'array' });
  const { passed, response } = await runRequest(Shallow, { input });
  expect(passed).toBe(validator.passes());
  if (!passed) expect(response?.body).toMatchObject({ errors: validator.errors().toJSON() });
});

describe('without a request', () => {
  it('lets fixed rules be read, and says so when rules need a request', () => {
    class Varying extends FormRequest {
      rules = () => ({ id: `in:${this.route('id')}` });
    }
    expect(new UpdatePost().rules().title).toBe('required|string');
    expect(() => new Varying().rules()).toThrow(NoRequestError);
  });

  it('leads from a middleware back to its class', () => {
    expect([sourceOf(withSource(UpdatePost, () => {})), sourceOf(() => {})]).toEqual([UpdatePost, undefined]);
  });
});
