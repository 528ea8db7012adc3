import { FormRequest, ValidationException } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { type App, frameworks, type Site } from './frameworks.js';
import { memoryStore } from './session-stores.js';

class SignUp extends FormRequest {
  dontFlash = ['answer'];
  prepareForValidation = () => this.merge({ name: 'changed by the class' });
  rules = () => ({ email: 'required|email' });
  messages = () => ({ 'email.email': 'No address.' });
}

const errors = { email: ['No address.'] };
const notKept = (name: string): string => `What you entered for ${name} was too long to keep. Please enter it again.`;
const nothing = { errors: {}, old: {} };

function submit({ client }: Site, input: object = {}): ReturnType<Site['client']['post']> {
  return client
    .post('/submit')
    .set({ ...NAVIGATION, Referer: '/form' })
    .send({ email: 'ada', ...input })
    .expect(303);
}

async function view({ client }: Site, ...old: string[]): Promise<{ errors: object; old: Record<string, unknown> }> {
  return (await client.get('/form').query({ old }).set(NAVIGATION).expect(200)).body;
}

describe.each(frameworks)('flash data on $name', ({ serve }) => {
  describe.each(['cookie session', 'stored session'] as const)('in a %s', (session) => {
    const app: App = { guard: SignUp, layers: [session, 'flash', 'parser', 'multipart'] };

    it('shows errors and the input as sent exactly once', async () => {
      const site = await serve(app);
      expect(await view(site, 'email')).toEqual(nothing);
      await submit(site, { name: ' Ada', rows: [{ sku: 'a' }] });
      expect(await view(site, 'name', 'rows.0.sku')).toEqual({ errors, old: { name: 'Ada', 'rows.0.sku': 'a' } });
      expect(await view(site, 'name')).toEqual(nothing);
    });

    it('does not let requests in between use up the errors and input', async () => {
      const site = await serve(app);
      await submit(site);
      for (const headers of [
        { Accept: 'image/avif,image/webp,*/*;q=0.8' },
        { Accept: '*/*' },
        { Accept: 'application/json' },
        { Accept: 'text/html', 'Sec-Fetch-Dest': 'empty', 'Sec-Fetch-Mode': 'cors' },
        { Accept: 'text/html', 'X-Requested-With': 'XMLHttpRequest' },
        { ...NAVIGATION, 'Sec-Purpose': 'prefetch' },
      ]) {
        await site.client.get('/other').set(headers).expect(nothing);
      }
      await site.client.head('/form').set(NAVIGATION);
      expect((await view(site)).errors).toEqual(errors);
    });

    it('gives the errors and input to a script that follows the redirect', async () => {
      const site = await serve(app);
      await submit(site);
      await site.client
        .get('/form')
        .set({ Accept: 'text/html', 'Sec-Fetch-Dest': 'empty' })
        .expect({ errors, old: {} });
    });

    it('gives the errors and input to a client that sends no Accept on the page of the redirect alone', async () => {
      const site = await serve(app);
      await submit(site);
      await site.client.get('/other').expect(nothing);
      await site.client.get('/form').set('Accept', '*/*').expect(nothing);
      await site.client.get('/form').expect({ errors, old: {} });
      await site.client.get('/form').expect(nothing);
    });

    it("honours an earlier class's dontFlash too", async () => {
      const site = await serve({ ...app, guard: [SignUp, { title: 'required' }] });
      await submit(site, { email: 'a@example.com', answer: 'x' });
      expect((await view(site, 'email', 'answer')).old).toEqual({ email: 'a@example.com' });
    });

    it('leaves out what dotted names with wildcards stand for, and nothing beside it', async () => {
      const dontFlash = ['users.*.key', 'users.*.key_confirmation', 'words.*', 'a\\.b'];
      const site = await serve({ ...app, guard: () => Object.assign(new SignUp(), { dontFlash }) });
      const fields = { 'users[0][key]': 'x', 'users[0][key_confirmation]': 'x', 'users[0][name]': 'Ada' };
      await site.client
        .post('/submit')
        .set(NAVIGATION)
        .type('form')
        .send({ ...fields, 'words[]': 'x', 'a.b': 'x', key: 'C' });
      expect((await view(site, 'users.0', 'words.0', 'a\\.b', 'key')).old).toEqual({
        'users.0': { name: 'Ada' },
        key: 'C',
      });
    });

    it("says that the rest of the form is lost after an upload parser's error", async () => {
      const site = await serve({ ...app, errorHandler: true });
      const fields = { answer: 'x', story: 'x'.repeat(2 ** 20 + 1) };
      await site.client.post('/submit').set(NAVIGATION).field(fields).expect(303);
      expect(await view(site, 'answer')).toEqual({
        errors: {
          story: ['Story is too large to upload. The rest of what you entered was not kept. Please check every field.'],
        },
        old: {},
      });
    });

    it('shows another visitor nothing', async () => {
      const site = await serve(app);
      await submit(site);
      const response = await fetch(`${site.url}/form?old=email`, { headers: { Accept: 'text/html' } });
      expect(await response.json()).toEqual(nothing);
    });

    it('keeps the form of a named bag apart', async () => {
      const site = await serve({
        ...app,
        guard: () => Object.assign(new SignUp(), { errorBag: 'newsletter' }),
        page: ({ locals }) => [locals.errors, locals.errors.getBag('newsletter'), locals.errors.getBag('constructor')],
      });
      await submit(site);
      expect(await view(site)).toEqual([{}, errors, {}]);
    });

    it('leaves out secrets, files and the fields of dontFlash', async () => {
      const site = await serve(app);
      await site.client
        .post('/submit')
        .set(NAVIGATION)
        .field({ password: 'x', answer: 'x', 'pay[cardNumber]': 'x', 'pay[name]': 'Ada' })
        .attach('photo', Buffer.from('x'), 'a.png');
      expect((await view(site, 'password', 'answer', 'pay', 'photo')).old).toEqual({ pay: { name: 'Ada' } });
    });

    it("flashes what a handler throws with its class's settings", async () => {
      const handler = () => Promise.reject(ValidationException.withMessages({ email: 'Taken.' }));
      const site = await serve({ ...app, handler, errorHandler: true });
      await submit(site, { email: 'a@example.com', answer: 'x' });
      expect(await view(site, 'email', 'answer')).toEqual({
        errors: { email: ['Taken.'] },
        old: { email: 'a@example.com' },
      });
    });
  });

  it('drops the largest old values from a cookie to make room for the errors', async () => {
    const site = await serve({ guard: SignUp, layers: ['cookie session', 'flash', 'parser'] });
    const post = { title: 'Hi', intro: 'ü'.repeat(900), text: '語'.repeat(900) };
    const { headers } = await submit(site, { post });
    expect(Math.max(...[headers['set-cookie']].flat().map((cookie) => String(cookie).length))).toBeLessThan(4096);
    expect(await view(site, 'post')).toEqual({
      errors: { ...errors, 'post.text': [notKept('post text')] },
      old: { post: { title: 'Hi', intro: post.intro } },
    });
  });

  it('still holds a cookie session that was given a save() for Passport to its size', async () => {
    const site = await serve({
      layers: ['cookie session', 'flash', 'parser'],
      handler: ({ session, redirectBack }) => {
        Object.defineProperty(session, 'save', { value: (done: () => void) => done() });
        return redirectBack({ errors });
      },
    });
    await submit(site, { text: 'x'.repeat(5000) });
    expect(await view(site, 'text')).toEqual({ errors: { ...errors, text: [notKept('text')] }, old: {} });
  });

  it('keeps the first of hundreds of errors in a cookie', async () => {
    const site = await serve({ guard: { 'ids.*': 'integer' }, layers: ['cookie session', 'flash', 'parser'] });
    const { headers } = await submit(site, { ids: Array(500).fill('x') });
    expect(Math.max(...[headers['set-cookie']].flat().map((cookie) => String(cookie).length))).toBeLessThan(4096);
    expect(Object.keys((await view(site)).errors).slice(0, 2)).toEqual(['ids.0', 'ids.1']);
  });

  it('keeps everything in a store', async () => {
    const site = await serve({ guard: SignUp, layers: ['stored session', 'flash', 'parser'] });
    const text = 'x'.repeat(50_000);
    await submit(site, { text });
    expect(await view(site, 'text')).toEqual({ errors, old: { text } });
  });

  it('has the data in a slow store before the redirect leaves', async () => {
    const { url } = await serve({
      guard: SignUp,
      layers: ['stored session', 'flash', 'parser'],
      store: memoryStore(150),
    });
    // Like a browser, fetch() acts on the headers and does not wait for the end of the body.
    const { headers } = await fetch(`${url}/submit?email=ada`, {
      method: 'POST',
      headers: NAVIGATION,
      redirect: 'manual',
    });
    const cookie = headers.getSetCookie().map((line) => line.split(';')[0]);
    const page = await fetch(`${url}/form`, { headers: { ...NAVIGATION, Cookie: cookie.join('; ') } });
    expect(await page.json()).toEqual({ errors, old: {} });
  });

  it('gives an error, and no redirect, when a store fails', async () => {
    const error = new Error('The store is down');
    const store = { ...memoryStore(), set: () => Promise.reject(error) };
    const site = await serve({ guard: SignUp, layers: ['stored session'], store });
    await site.client.post('/submit').set(NAVIGATION).expect(500);
    expect([site.errors[0], site.handled]).toEqual([error, 0]);
  });
});
