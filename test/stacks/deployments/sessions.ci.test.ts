import { flash, validate } from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import type { Request } from 'express';
import Koa from 'koa';
import genericSession from 'koa-generic-session';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from '../../http/browser-headers.js';
import { frameworks, serving } from '../../http/frameworks.js';
import { startNginx } from './nginx.js';
import { shop } from './shop.js';

describe.each(frameworks)('sessions in a cookie, on $name', ({ name, serve }) => {
  it.each([
    ['cookie session', true],
    ['cookie session', false],
    ['iron-session', true],
    ['iron-session', false],
  ] as const)(
    'no length of a field makes nginx answer 502, with %s and helmet: %s',
    async (session, helmet) => {
      const { url } = await serve(shop({ helmet, session }));
      const client = supertest.agent(`http://127.0.0.1:${await startNginx(`location / { proxy_pass ${url}; }`)}`);
      client.set({ ...NAVIGATION, ...(!helmet && { Referer: '/checkout' }) });
      await client.get('/checkout').expect(200);
      // Bisection ends on the longest text that is kept, which makes the largest cookie.
      let [kept, dropped] = [0, 5000];
      while (dropped - kept > 1) {
        const email = 'x'.repeat(Math.floor((kept + dropped) / 2));
        const { text } = await client
          .post('/submit')
          .send({ email })
          .redirects(1)
          .expect(200, /No address/);
        if (text.includes(email)) kept = email.length;
        else dropped = email.length;
      }
      expect(kept).toBeGreaterThan(helmet ? 1700 : 2400);
    },
    60_000,
  );

  it('iron-session keeps the errors across a page that redirects, and shows them once', async () => {
    const { client } = await serve(shop({ session: 'iron-session' }));
    client.set({ ...NAVIGATION, Referer: '/moved' });
    await client
      .post('/submit')
      .send({ email: 'x' })
      .redirects(2)
      .expect(200, /No address/);
    await client.get('/checkout').expect(200, /id="error"><\/p>/);
  });

  it.runIf(name.startsWith('Express'))(
    "a redirect that waits for iron-session takes no other handler's cookie",
    async () => {
      const { client } = await serve({
        ...shop({ session: 'iron-session' }),
        page: ({ owner, redirect }) => {
          redirect('/login');
          (owner as Request).res?.cookie('private', '1').send('private');
        },
      });
      await client.post('/submit').set(NAVIGATION).expect(303);
      const { headers, text } = await client.get('/').set(NAVIGATION).expect(302);
      expect(headers['set-cookie']).toEqual(Array(2).fill(expect.stringMatching(/^shop_session=/)));
      expect(text).not.toContain('private');
    },
  );
});

it("does not hold koa-generic-session's store to the size of a cookie", async () => {
  const app = new Koa({ keys: ['a secret for tests'] }).use(genericSession()).use(flash()).use(bodyParser());
  const guard = validate({ title: 'required' });
  app.use((ctx, next) => {
    if (ctx.method === 'POST') return guard(ctx, next);
    ctx.body = [ctx.state.errors.keys(), ctx.state.old('text', 'saved')];
  });
  const { client } = await serving(() => app.callback())({});
  const text = 'x'.repeat(50_000);
  await client
    .post('/')
    .set(NAVIGATION)
    .send({ text })
    .redirects(1)
    .expect([['title'], text]);
  await client.get('/').set(NAVIGATION).expect([[], 'saved']);
});
