import { describe, expect, it } from 'vitest';
import { Rule } from '../../rules/builders/rule.js';
import { ValidatorFactory } from '../../validator/factory.js';
import { FormRequest } from '../class/form-request.js';
import { runRequest } from '../lifecycle/run-request.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

describe('a field with a source', () => {
  class Sourced extends FormRequest {
    seen = [];
    rules = () => ({
      id: ['from:route', 'integer', () => this.seen.push(this.input('id'))],
      'meta.tenant': 'from:header,X-Tenant|to_lower|string',
      theme: 'from:cookie|string',
    });
    after = () => () => this.seen.push(this.all());
  }
  const standIns = { input: { id: '666', meta: { tenant: 'evil', note: 'a' } }, query: { theme: 'evil' } };

  it.each(['cold', 'warm', 'warm'])('is read from there by closures, hooks and the handler (%s)', async () => {
    const headers = { 'x-tenant': 'Blue', cookie: 'theme=dark' };
    const { request } = await runRequest(Sourced, { ...standIns, headers, params: { id: 7 } });
    const all = { id: '7', meta: { tenant: 'blue', note: 'a' }, theme: 'dark' };
    expect([...request.seen, request.all()]).toEqual(['7', all, all]);
  });

  it.each(['cold', 'warm'])('is absent where its source is, whatever the client sends (%s)', async () => {
    const { request } = await runRequest(Sourced, standIns);
    const all = { meta: { note: 'a' } };
    expect([...request.seen, request.all()]).toEqual([all, all]);
  });

  it('may lie outside of inputFrom', async () => {
    class BodyOnly extends FormRequest {
      inputFrom = 'body';
      rules = () => ({ role: 'string', page: 'from:query|integer' });
    }
    const { request } = await runRequest(BodyOnly, { input: { page: 1 }, query: { role: 'admin', page: '2' } });
    expect(request.typed()).toEqual({ page: 2 });
  });
});

it('gives the prepared values as input after the rules', async () => {
  const rules = {
    page: 'default:1|integer',
    email: 'to_lower',
    tags: 'list',
    news: 'boolean',
    meta: 'from_json|array',
  };
  const input = { email: 'A@B.C', tags: 'x', news: ['0', 'on'], meta: '{"a":" b "}', other: 'kept' };
  const { request } = await runRequest(rules, { input, headers: FORM });
  expect(request.all()).toEqual({
    page: 1,
    email: 'a@b.c',
    tags: ['x'],
    news: true,
    meta: { a: ' b ' },
    other: 'kept',
  });
});

it('gives a value from a source as the rules read it', async () => {
  const rules = { tags: 'from:query|list', debug: 'from:header|boolean' };
  const { request } = await runRequest(rules, {
    input: { tags: 'evil' },
    query: { tags: 'x' },
    headers: { debug: 'on' },
  });
  expect(request.all()).toEqual({ tags: ['x'], debug: true });
});

it('reshapes the query, and never JSON', async () => {
  const { errors } = await runRequest({ a: 'list', b: 'list' }, { input: { a: 'x' }, query: { b: 'x' } });
  expect(errors.keys()).toEqual(['a']);
});

it('spares the query beside a body under failOnUnknownFields', async () => {
  class Strict extends FormRequest {
    failOnUnknownFields = true;
  }
  const query = { utm_source: 'x' };
  expect((await runRequest(Strict, { query, input: { a: 1 } })).errors.keys()).toEqual(['a']);
  expect((await runRequest(Strict, { query, method: 'GET' })).errors.keys()).toEqual(['utm_source']);
});

it('takes a union for the whole rule set', async () => {
  const payment = Rule.union('type', { card: { token: 'required' }, bank: { iban: 'required' } });
  expect((await runRequest(payment, { input: { type: 'bank', token: 'a' } })).errors.keys()).toEqual(['iban']);
});

it.each(['messages', 'attributes', 'locale', 'withValidator', 'after'])(
  'fixes the rules before it waits for %s()',
  async (hook) => {
    const shared = Rule.string();
    class Sharing extends FormRequest {
      factory = new ValidatorFactory();
      rules = () => ({ name: [shared.max(Number(this.user()))] });
    }
    Sharing.prototype[hook] = async () => undefined;
    const results = await Promise.all([5, 1].map((user) => runRequest(Sharing, { user, input: { name: 'Ada' } })));
    expect(results.map(({ passed }) => passed)).toEqual([true, false]);
  },
);
