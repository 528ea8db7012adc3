import { describe, expect, it, vi } from 'vitest';
import { FormRequest, Rule, runRequest, ValidatorFactory } from '../../index.js';

function classWith(rules, members) {
  class Mine extends FormRequest {
    rules() {
      return rules;
    }
  }
  Object.assign(Mine.prototype, members);
  return Mine;
}

/** The status of the first use of some rules and of later ones, which must agree. */
async function statusOf(Request, options) {
  const statuses = new Set();
  for (let run = 0; run < 3; run++) statuses.add((await runRequest(Request, options)).response?.status ?? 200);
  expect(statuses.size).toBe(1);
  return [...statuses][0];
}

describe.each([
  ['at once', (check) => check()],
  ['after an await', (check) => Promise.resolve().then(check)],
])('authorize() that reads %s', (_when, later) => {
  it.each([
    ['input', (request) => request.input('id')],
    ['input without a key', (request) => request.input().id],
    ['a wildcard', (request) => request.input('*')[0]],
    ['all', (request) => request.all().id],
    ['all with keys', (request) => request.all('id').id],
    ['only', (request) => request.only(['id']).id],
    ['except', (request) => request.except('other').id],
    ['integer', (request) => request.integer('id')],
    ['float', (request) => request.float('id')],
    ['string', (request) => request.string('id')],
    ['array', (request) => request.array('id')[0]],
    ['array with keys', (request) => request.array(['id']).id],
    ['enum', (request) => request.enum('id', [7, 8])],
  ])('through %s judges the value that the handler gets', async (_reader, read) => {
    const Mine = classWith(
      { id: 'from:route|integer' },
      {
        authorize() {
          return later(() => Number(read(this)) === 7);
        },
      },
    );
    expect(await statusOf(Mine, { input: { id: 7 }, params: { id: 8 } })).toBe(403);
    expect(await statusOf(Mine, { input: { id: 7 }, params: { id: 7 } })).toBe(200);
  });
});

it.each([
  ['a default', { admin: 'default:1' }, {}, (request) => request.missing('admin')],
  ['to_lower', { role: 'to_lower' }, { role: 'ADMIN' }, (request) => request.input('role') !== 'admin'],
  ['split', { roles: 'split' }, { roles: 'a,admin' }, (request) => !request.array('roles').includes('admin')],
  ['from_json', { user: 'from_json|array' }, { user: '{"admin":1}' }, (request) => !request.filled('user.admin')],
  ["a form's boolean", { admin: 'boolean' }, { admin: 'on' }, (request) => request.input('admin') !== true],
  ['an absent header', { key: 'from:header' }, { key: 'a' }, (request) => request.has('key')],
  [
    'Rule.forEach',
    // biome-ignore lint/suspicious/useIterableCallbackReturn: it is not an array's forEach()
    { 'roles.*': Rule.forEach(() => 'to_lower') },
    { roles: ['ADMIN'] },
    (request) => !request.input('roles.*').includes('admin'),
  ],
])('denies what only %s makes of the input', async (_name, rules, input, allows) => {
  function authorize() {
    return allows(this);
  }
  expect(await statusOf(classWith(rules, { authorize }), { input })).toBe(403);
});

it('judges what validationData() puts in the place of the input, and keeps what it leaves out', async () => {
  const Mine = classWith(
    { 'post.id': 'integer' },
    {
      validationData() {
        return { post: { id: this.route('id') } };
      },
      authorize() {
        return this.integer('post.id') === 7 && this.input('post.key') === 'open';
      },
    },
  );
  const input = { post: { id: 7, key: 'open' } };
  expect(await statusOf(Mine, { input, params: { id: 8 } })).toBe(403);
  expect(await statusOf(Mine, { input, params: { id: 7 } })).toBe(200);
});

it('runs no rule on a value that is denied', async () => {
  const rule = vi.fn();
  function authorize() {
    return this.integer('id') === 7;
  }
  const Mine = classWith({ id: ['from:route', rule] }, { authorize });
  expect(await statusOf(Mine, { input: { id: 7 }, params: { id: 8 } })).toBe(403);
  expect(rule).not.toHaveBeenCalled();
});

it('asks once where nothing that it read has changed', async () => {
  const authorize = vi.fn(function () {
    return this.has('rows.*.id');
  });
  const Mine = classWith({ 'rows.*.id': 'integer', 'rows.*.name': 'to_lower' }, { authorize });
  const { request } = await runRequest(Mine, { input: { rows: [{ id: 1, name: 'A' }] } });
  expect([authorize.mock.calls.length, request.input('rows.0.name')]).toEqual([1, 'a']);
});

describe('a user who comes as a promise', () => {
  function authorize() {
    return this.user() !== undefined;
  }

  it('is signed in only if the promise gives one', async () => {
    expect(await statusOf(classWith({}, { authorize, user: async () => undefined }))).toBe(403);
    expect(await statusOf(classWith({}, { authorize }), { user: Promise.resolve(undefined) })).toBe(403);
    expect(await statusOf(classWith({}, { authorize, user: async () => 'ada' }))).toBe(200);
  });

  it('reaches the rules', async () => {
    const factory = new ValidatorFactory({ gate: (user) => user === 'ada' });
    const Mine = classWith({ post: Rule.can('edit') }, { factory, user: async () => 'ada' });
    expect(await statusOf(Mine, { input: { post: 1 } })).toBe(200);
  });

  it('stops the request where it rejects', async () => {
    const Mine = classWith({}, { authorize, user: () => Promise.reject(new Error('The session is gone.')) });
    await expect(runRequest(Mine)).rejects.toThrow('The session is gone.');
  });
});
