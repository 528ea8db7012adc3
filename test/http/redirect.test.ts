import { FormRequest, ValidationException } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { type App, frameworks } from './frameworks.js';

const app: App = { guard: { q: 'required' }, layers: ['cookie session', 'flash', 'parser'] };

function redirecting(location: (request: FormRequest) => string): new () => FormRequest {
  return class extends FormRequest {
    prepareForValidation = () => {
      this.redirect = location(this);
    };
    rules = () => ({ q: 'required' });
  };
}

describe.each(frameworks)('the redirect back on $name', ({ serve }) => {
  it.each([
    ['SITE/form?step=2', '/form?step=2'],
    ['/form', '/form'],
    ['SITE/submit', '/submit'],
    [undefined, '/'],
    ['https://other.example/form', '/'],
    ['//other.example', '/'],
    ['/\\other.example', '/'],
    ['SITE//other.example', '/'],
    ['SITE/.//other.example', '/'],
    ['SITE@other.example/form', '/'],
    ['http://127.0.0.1:1/form', '/'],
    ['javascript:alert(1)', '/'],
    ['not an address', '/'],
  ])('sends a failed POST from %s to %s', async (referer, location) => {
    const site = await serve(app);
    const headers = { ...NAVIGATION, ...(referer && { Referer: referer.replace('SITE', site.url) }) };
    await site.client.post('/submit').set(headers).expect(303).expect('Location', location);
    expect(site.handled).toBe(0);
  });

  it('takes the forwarded host as this site behind a proxy', async () => {
    const { client } = await serve(app);
    const headers = { ...NAVIGATION, 'X-Forwarded-Host': 'shop.example', Referer: 'https://shop.example/cart' };
    await client.put('/submit').set(headers).expect(303).expect('Location', '/cart');
  });

  it.each([
    ['/prüfen#form', '/pr%C3%BCfen#form'],
    ['https://app.example/form', 'https://app.example/form'],
  ])('prefers redirect = %s to the Referer', async (redirect, location) => {
    const { client } = await serve({ ...app, guard: redirecting(() => redirect) });
    await client
      .post('/submit')
      .set({ ...NAVIGATION, Referer: '/form' })
      .expect('Location', location);
  });

  it('sends a failing GET back to another page, and never to itself', async () => {
    const { client, url } = await serve(app);
    await client
      .get('/submit?q=')
      .set({ ...NAVIGATION, Referer: `${url}/submit?q=` })
      .expect(422);
    await client
      .head('/submit?q=')
      .set({ ...NAVIGATION, Referer: `${url}/submit?q=` })
      .expect(422);
    await client
      .get('/submit?q=')
      .set({ ...NAVIGATION, Referer: `${url}/submit?q=a` })
      .expect(303);
  });

  it.each([[['cookie session', 'flash']], [['stored session']]] as const)(
    'does not loop between two failing pages that point at each other, with %j',
    async (layers) => {
      const guard = redirecting((request) => (request.route('id') === 'a' ? '/submit/b' : '/submit/a'));
      const { client } = await serve({ guard, layers });
      await client.get('/submit/a').set(NAVIGATION).expect(303).expect('Location', '/submit/b');
      await client.get('/submit/b').set(NAVIGATION).expect(422);
    },
  );

  it("lets a handler's ValidationException choose the page and the bag", async () => {
    const exception = ValidationException.withMessages({ code: 'Expired.' });
    const { client } = await serve({
      layers: app.layers,
      errorHandler: true,
      handler: () => Promise.reject(Object.assign(exception, { redirectTo: '/cart', errorBag: 'coupon' })),
    });
    await client.post('/submit').set(NAVIGATION).send({ code: ' X1' }).expect(303).expect('Location', '/cart');
    await client
      .get('/cart?bag=coupon&old=code')
      .set(NAVIGATION)
      .expect({ errors: { code: ['Expired.'] }, old: { code: 'X1' } });
  });

  it('lets a handler redirect back with errors and input of its own', async () => {
    const { client } = await serve({
      layers: app.layers,
      handler: ({ redirectBack }) =>
        redirectBack({ errors: { email: 'Unknown.' }, input: { email: 'a@example.com', password: 'pw' } }),
    });
    await client
      .post('/submit')
      .set('Referer', '/login')
      .send({ name: 'Ada' })
      .expect(303)
      .expect('Location', '/login');
    await client
      .get('/login?old=email&old=password&old=name')
      .set(NAVIGATION)
      .expect({ errors: { email: ['Unknown.'] }, old: { email: 'a@example.com' } });
  });
});
