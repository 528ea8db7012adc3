import {
  AuthorizationException,
  type Fail,
  FormRequest,
  HttpResponseException,
  ValidationException,
  type Validator,
} from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { frameworks } from './frameworks.js';
import { jsonFrameworks } from './json-frameworks.js';

const teapot = { status: 418, body: { ok: false }, headers: { 'X-Reason': 'tea' } };

function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}

class FitsProduct {
  constructor(readonly productId: unknown) {}

  validate(_attribute: string, value: unknown, fail: Fail): void {
    if (this.productId === 1 && (value as unknown[]).length > 2) fail('Product 1 has two variants at most.');
  }
}

class StoreProduct extends FormRequest {
  stopOnFirstFailure = true;

  rules() {
    return {
      product_id: 'required|integer',
      'product.*.type': 'required|distinct',
      product: ['bail', 'required', 'array', new FitsProduct(this.input('product_id'))],
    };
  }

  failedValidation(validator: Validator) {
    const errors = validator.errors();
    return { status: 400, body: { success: false, error: errors.first(), fields: errors.keys() } };
  }
}

describe.each(jsonFrameworks)('custom responses on $name', ({ serve, adapter }) => {
  it.each([
    [{}, 'product_id', /product id/i],
    [{ product_id: 1, product: 'x' }, 'product', /product/i],
    [{ product_id: 1, product: [{ type: 'a' }, { type: 'a' }] }, 'product.0.type', /type in entry 1 of product/i],
    [{ product_id: 1, product: [{ type: 'a' }, { type: 'b' }, { type: 'c' }] }, 'product', /two variants at most/],
  ])("answers %j with the first error in the app's envelope", async (input, field, error) => {
    const site = await serve({ guard: StoreProduct });
    const { body } = await site.client.post('/submit').send(input).expect(400);
    expect(body).toEqual({ success: false, error: expect.stringMatching(error), fields: [field] });
    await site.client
      .post('/submit')
      .send({ product_id: 1, product: [{ type: 'a' }] })
      .expect(200);
    expect(site.handled).toBe(1);
  });

  describe.each([
    ['failedValidation', true, 422],
    ['failedAuthorization', false, 403],
  ])('%s()', (name, allowed, defaultStatus) => {
    const failWith = async (hook: (validator: Validator) => unknown) => {
      class Failing extends FormRequest {
        authorize = () => allowed;
        rules = () => ({ title: 'required' });
      }
      const site = await serve({ guard: () => Object.assign(new Failing(), { [name]: hook }) });
      const response = await site.client.post('/submit');
      expect(site.handled).toBe(0);
      return { response, errors: site.errors };
    };

    it.each([
      ['returns', () => teapot],
      ['resolves to', async () => teapot],
      ['throws', throwing(new HttpResponseException(teapot))],
      ['returns the exception for', () => new HttpResponseException(teapot)],
    ])('%s a response', async (_how, hook) => {
      const { response } = await failWith(hook);
      expect([response.status, response.body, response.headers['x-reason']]).toEqual([418, { ok: false }, 'tea']);
    });

    it('returns nothing for the default answer, even after it has removed the errors', async () => {
      const { response } = await failWith((validator) => void validator?.errors().forget('title'));
      expect(response.status).toBe(defaultStatus);
    });

    it("throws the app's own error to the framework", async () => {
      const error = Object.assign(new Error('Gone'), { status: 410 });
      const { response, errors } = await failWith(throwing(error));
      expect([response.status, errors]).toEqual([410, [error]]);
    });

    it.each([true, 'nope', { body: {} }, { status: 42 }])('causes an error by returning %j', async (result) => {
      const { errors } = await failWith(() => result);
      expect(String(errors)).toContain(`Failing.${name}() returned no response. It must be { status, body, headers? }`);
    });
  });

  it.each([
    [{ body: '<b>text</b>' }, 'text/plain; charset=utf-8', '<b>text</b>'],
    [{ body: '<b>x</b>', headers: { 'content-type': 'text/html' } }, 'text/html; charset=utf-8', '<b>x</b>'],
    [{ body: [1], headers: { 'Content-Type': 'application/problem+json' } }, 'application/problem+json', '[1]'],
    [{}, 'text/plain; charset=utf-8', ''],
  ])('sends the response %j as %s', async (reply, type, text) => {
    class Denied extends FormRequest {
      authorize = () => false;
      failedAuthorization = () => ({ status: 404, ...reply });
    }
    const { client } = await serve({ guard: Denied });
    const response = await client.post('/submit').expect(404);
    expect([response.headers['content-type']?.slice(0, type.length), response.text]).toEqual([type, text]);
  });

  const bytes = new Uint8Array([0, 1, 2, 255]);

  it.each([
    ['a Buffer', Buffer.from([1, 2])],
    ['part of a Uint8Array', bytes.subarray(1, 3)],
    ['a DataView', new DataView(bytes.buffer, 1, 2)],
    ['an ArrayBuffer', bytes.buffer.slice(1, 3)],
  ])('sends %s as bytes', async (_name, body) => {
    const handler = throwing(new HttpResponseException({ status: 409, body }));
    const { client } = await serve({ handler, errorHandler: true });
    const response = await client.post('/submit').expect(409).expect('Content-Type', 'application/octet-stream');
    expect([...response.body]).toEqual([1, 2]);
  });

  describe.each([
    [
      ValidationException.withMessages({ code: 'Expired.' }),
      422,
      { message: 'Expired.', errors: { code: ['Expired.'] } },
    ],
    [new AuthorizationException('Not yours.'), 403, { message: 'Not yours.' }],
    [new HttpResponseException(teapot), 418, teapot.body],
  ])('$name', (exception, status, body) => {
    it('is answered by errorHandler() when a handler throws it', async () => {
      const site = await serve({ handler: throwing(exception), errorHandler: true });
      await site.client.post('/submit').expect(status, body);
      expect(site.errors).toEqual([]);
    });

    it('keeps its status without errorHandler()', async () => {
      const { client } = await serve({ handler: throwing(exception) });
      await client.post('/submit').expect(status);
    });

    it('is answered by validate() alone when a hook throws it', async () => {
      class Late extends FormRequest {
        passedValidation = throwing(exception);
      }
      const site = await serve({ guard: Late });
      await site.client.post('/submit').expect(status, body);
      expect(site.handled).toBe(0);
    });
  });

  it('passes other errors on from errorHandler()', async () => {
    const error = new Error('Disk full');
    const site = await serve({ handler: throwing(error), errorHandler: true });
    await site.client.post('/submit').expect(500);
    expect(site.errors).toEqual([error]);
  });

  it.runIf(adapter).each(['returns', 'drops'])(
    'gives the last word to a hook that answers through res or ctx, and %s the result',
    async (how) => {
      const answer = (request: FormRequest): unknown => {
        if (request instanceof onExpress.FormRequest) return request.res.status(409).json({ direct: true });
        return Object.assign((request as onKoa.FormRequest).ctx, { status: 409, body: { direct: true } });
      };
      class Direct extends ((adapter as typeof onKoa).FormRequest as typeof FormRequest) {
        authorize = () => !this.has('deny');
        rules = () => ({ title: 'required' });
        failedValidation = () => (how === 'returns' ? (answer(this) as never) : void answer(this));
        failedAuthorization = this.failedValidation;
      }
      const site = await serve({ guard: Direct, layers: ['stored session', 'flash'] });
      await site.client.post('/submit?deny=1').expect(409, { direct: true });
      await site.client.post('/submit').set(NAVIGATION).expect(409, { direct: true });
      await site.client.get('/').set(NAVIGATION).expect({ errors: {}, old: {} });
      expect([site.errors, site.handled]).toEqual([[], 0]);
    },
  );
});

it.each(frameworks.filter(({ adapter }) => adapter === onKoa))(
  'does not take a body that was set before the hook ran as its answer, on $name',
  async ({ serve }) => {
    class Late extends onKoa.FormRequest {
      prepareForValidation = () => Object.assign(this.ctx, { body: 'OK' });
      rules = () => ({ title: 'required' });
    }
    const { client } = await serve({ guard: Late });
    await client.post('/submit').expect(422);
  },
);
