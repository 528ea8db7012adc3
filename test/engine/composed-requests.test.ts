import { FormRequest, Rule, runRequest } from '@formrequest/core';
import { coldAndWarm } from '@formrequest/core/testing';
import { expect, it } from 'vitest';

class PlaceOrder extends FormRequest {
  rules() {
    return {
      shop: 'from:route|required|integer',
      tenant: 'from:header,X-Tenant|required',
      payment: ['required', Rule.union('type', { card: { token: 'required' }, cash: {} })],
      address: ['from_json', Rule.object({ city: 'required|string', note: 'nullable|string' })],
    };
  }
}

function answer(input, more = {}) {
  return coldAndWarm(async () => {
    const { request, response, errors } = await runRequest(PlaceOrder, {
      params: { shop: '7' },
      headers: { 'X-Tenant': 'acme' },
      input: { payment: { type: 'cash' }, ...input },
      ...more,
    });
    return response ? { status: response.status, fields: errors.keys() } : request.typed();
  });
}

it.each([
  ['an inherited name as a tag', { payment: { type: 'constructor' } }, 'payment.type'],
  ['a list as a tag', { payment: { type: ['card'], token: 't' } }, 'payment.type'],
  ['text in place of a union', { payment: 'cash' }, 'payment'],
  ['a number in place of an object', { address: 5 }, 'address'],
  ['JSON text for a scalar in place of an object', { address: '"Ulm"' }, 'address'],
  ['broken JSON text', { address: '{"city":' }, 'address'],
  ['JSON text that is too deep', { address: `${'{"a":'.repeat(20_000)}1${'}'.repeat(20_000)}` }, 'address'],
])('answers %s with a 422', async (_, input, field) => {
  expect(await answer(input)).toEqual({ status: 422, fields: [field] });
});

it('cleans what JSON text holds as it does any input', async () => {
  expect((await answer({ address: '{"city":" Ulm ","note":""}' })).address).toEqual({ city: 'Ulm', note: null });
});

it('lets neither the body nor the query stand in for a route parameter or a header', async () => {
  const forged = { shop: 1, tenant: 'other', 'X-Tenant': 'other', 'x-tenant': 'other' };
  expect(await answer(forged, { query: forged })).toEqual({ shop: 7, tenant: 'acme', payment: { type: 'cash' } });
  expect(await answer(forged, { query: forged, params: {}, headers: {} })).toEqual({
    status: 422,
    fields: ['shop', 'tenant'],
  });
});

it("reads a form's other values as before beside JSON text", async () => {
  const rules = { 'rows.*.meta': 'from_json', 'rows.*.tags': 'list' };
  const input = { rows: [{ meta: '{}', tags: 'a' }] };
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const output = await coldAndWarm(async () => (await runRequest(rules, { input, headers })).request.validated());
  expect(output).toEqual({ rows: [{ meta: {}, tags: ['a'] }] });
});

it('lets no JSON text stand in for a header, although a condition decides that it is JSON', async () => {
  const rules = { meta: Rule.when(() => true, 'from_json'), 'meta.tenant': 'from:header,X-Tenant' };
  const input = { meta: '{"tenant":"other"}' };
  expect(await coldAndWarm(async () => (await runRequest(rules, { input })).request.validated())).toEqual({ meta: {} });
});

it('reads an empty query value as a list without items under split, and fills a default', async () => {
  const rules = { status: 'split|list', tags: 'nullable|split|list', page: 'default:1|integer' };
  const options = { method: 'GET', query: { status: '', tags: '', page: '' } };
  const output = await coldAndWarm(async () => (await runRequest(rules, options)).request.typed());
  expect(output).toEqual({ status: [], tags: null, page: 1 });
});
