import { FormRequest, HttpResponseException } from '@formrequest/core';
import { expect, it } from 'vitest';
import { errorHandler, validate } from './validate.js';

// The contract suite in test/http runs against this adapter too. These requests have no server behind them at all.

class StorePost extends FormRequest {
  precognitive = true;
  rules = () => ({ title: 'required|string', 'tags.*': 'string' });
}

const store = validate(StorePost, (request) => Response.json(StorePost.from(request).validated(), { status: 201 }));

function post(body: string | null, headers: Record<string, string> = {}, query = ''): Request {
  const init = { method: 'POST', body, headers: { 'Content-Type': 'application/json', ...headers } };
  return new Request(`https://blog.example/posts${query}`, init);
}

it('gives the handler the validated body and query', async () => {
  const response = await store(post('{"title":" Hi ","id":1}', {}, '?tags[]=a&tags[]=b'));
  expect([response.status, await response.json()]).toEqual([201, { title: 'Hi', tags: ['a', 'b'] }]);
});

it.each([
  ['no body', post(null, { 'Content-Type': 'text/plain' }), 422],
  ['broken JSON', post('{'), 400],
  ['too much JSON', post(`"${'x'.repeat(2 ** 20)}"`), 413],
  ['XML, which has no Content-Length here', post('<post/>', { 'Content-Type': 'application/xml' }, '?title=Hi'), 415],
])('refuses %s', async (_name, request, status) => {
  expect((await store(request)).status).toBe(status);
});

it("sends Precognition's 204 without a body", async () => {
  const { status, body, headers } = await store(post('{"title":"Hi"}', { Precognition: 'true' }));
  expect([status, body, headers.get('Precognition-Success')]).toEqual([204, null, 'true']);
});

it.each([204, 205, 304])('drops the body of a %i', async (status) => {
  const handler = () => Promise.reject(new HttpResponseException({ status, body: 'text' }));
  expect(await errorHandler(handler)(post(null))).toMatchObject({ status, body: null });
});
