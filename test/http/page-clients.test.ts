import { FormRequest, ValidationException } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { HTMX, INERTIA, NAVIGATION, TURBO_FORM } from './browser-headers.js';
import { type App, frameworks } from './frameworks.js';

class Search extends FormRequest {
  rules = () => ({ q: 'required|min:3|alpha' });
  messages = () => ({ required: 'Missing.', min: 'Too short.', alpha: 'Letters only.' });
}

const app: App = { guard: Search, layers: ['stored session', 'flash', 'parser'] };
const shown = { errors: { q: ['Missing.'] }, old: {} };
const nothing = { errors: {}, old: {} };
const choosing = (expectsJson: unknown) => () => Object.assign(new Search(), { expectsJson });

describe.each(frameworks)('clients that show pages, on $name', ({ serve }) => {
  it.each([
    ['Turbo', { ...TURBO_FORM, Referer: '/form' }],
    ['a Turbo frame', { ...TURBO_FORM, Referer: '/form', 'Turbo-Frame': 'search' }],
    ['htmx', { ...HTMX, 'HX-Current-URL': '/form' }],
  ])('%s gets the redirect, and the errors when it follows', async (_name, headers) => {
    const { client } = await serve(app);
    await client.post('/submit').set(headers).expect(303).expect('Location', '/form');
    await client.get('/poll').set(HTMX).expect(nothing);
    await client
      .get('/form')
      .set({ ...headers, 'X-Sec-Purpose': 'prefetch' })
      .expect(nothing);
    await client.get('/form').set(headers).expect(shown);
    await client.get('/form').set(headers).expect(nothing);
  });

  it.each([
    [{ ...HTMX, Accept: 'application/json' }],
    [{ Accept: 'text/vnd.turbo-stream.html;q=0.1, application/json' }],
  ])('%j still gets JSON', async (headers) => {
    const { client } = await serve(app);
    await client.post('/submit').set(headers).expect(422);
  });

  it("Inertia's 409 keeps the errors for the reload", async () => {
    const { client } = await serve({
      ...app,
      page: ({ owner, locals, send, setHeader }) => {
        if (!Reflect.get(owner, 'headers')['x-inertia']) return locals.errors.toInertia({ all: true });
        setHeader('X-Inertia-Location', '/');
        return void send(409, '');
      },
    });
    await client.post('/submit').set(INERTIA).set('X-Inertia-Error-Bag', 'top').send({ q: '1' }).expect(303);
    await client.get('/').set(INERTIA).expect(409);
    await client
      .get('/')
      .set(NAVIGATION)
      .expect({ top: { q: ['Too short.', 'Letters only.'] } });
    await client.get('/').set(NAVIGATION).expect({});
  });

  it('firstError() reads a bag, and old() keeps a fallback that is an object', async () => {
    const { client } = await serve({
      ...app,
      guard: () => Object.assign(new Search(), { errorBag: 'top' }),
      page: ({ locals }) => [
        locals.firstError('q', 'top'),
        locals.firstError('q'),
        locals.old('user', { name: 'Ada' }),
      ],
    });
    await client
      .post('/submit')
      .set(NAVIGATION)
      .redirects(1)
      .expect(['Missing.', '', { name: 'Ada' }]);
  });

  describe('expectsJson()', () => {
    it.each([
      ['at once', () => true],
      ['later', async () => true],
    ])('gives a browser the 422 when it says so %s', async (_when, hook) => {
      const { client } = await serve({ ...app, guard: choosing(hook) });
      await client.post('/submit').set(NAVIGATION).expect(422);
    });

    it('redirects a script, which then sees the errors', async () => {
      const { client } = await serve({ ...app, guard: choosing(async () => false) });
      await client.post('/submit').set('Accept', '*/*').expect(303);
      await client.get('/').set('Accept', 'image/*').expect(nothing);
      await client.get('/').set('Accept', '*/*').expect(shown);
    });

    it('also decides for what the handler throws', async () => {
      const handler = () => Promise.reject(ValidationException.withMessages({ q: 'Taken.' }));
      const { client } = await serve({ ...app, guard: choosing(async () => true), handler, errorHandler: true });
      await client.post('/submit?q=abc').set(NAVIGATION).expect(422, /Taken/);
    });

    it('never redirects Precognition', async () => {
      const guard = () => Object.assign(choosing(() => false)(), { precognitive: true });
      const { client } = await serve({ ...app, guard });
      await client.post('/submit').set('Precognition', 'true').expect(422);
    });

    it('lets nothing through when it rejects with undefined', async () => {
      const prepareForValidation = () => Promise.reject(ValidationException.withMessages({ q: 'No.' }));
      const guard = () => Object.assign(choosing(() => Promise.reject(undefined))(), { prepareForValidation });
      const site = await serve({ ...app, guard });
      await site.client.post('/submit').expect(500);
      expect(site.handled).toBe(0);
    });
  });
});
