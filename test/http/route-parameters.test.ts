import { createRequire } from 'node:module';
import { FormRequest } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import Router from '@koa/router';
import express5 from 'express';
import Koa from 'koa';
import supertest from 'supertest';
import { describe, it } from 'vitest';

const rules = { id: 'from:route|integer' };
const TOO_EARLY = /"id", but this validate\(\) runs before the route is known/;

class ShowPost extends FormRequest {
  post = this.routeModel('id', (id) => ({ id }));
}

describe.each([
  ['Express 4', createRequire(import.meta.url)('express4'), '/posts/:id?'],
  ['Express 5', express5, '/posts{/:id}'],
])('a route parameter on %s', (_name, express, optional) => {
  const { validate } = onExpress;
  const clientOf = (app) =>
    supertest(
      app
        .get(['/posts/:id', '/posts'], (_req, res) => res.end())
        .use((error, _req, res, _next) => res.status(500).send(error.message)),
    );

  it('throws where use() runs before it is known', async () => {
    await clientOf(express().use(validate(rules)))
      .get('/posts/x')
      .expect(500, TOO_EARLY);
    const afterRoute = express().all(/./, (_req, _res, next) => next());
    await clientOf(afterRoute.use('/posts', validate(rules)))
      .get('/posts/x')
      .expect(500, TOO_EARLY);
  });

  it('is read from the path of use()', async () => {
    await clientOf(express().use('/posts/:id', validate(rules)))
      .get('/posts/x')
      .expect(422);
  });

  it('may be absent where it is optional', async () => {
    await clientOf(express().get(optional, validate(rules)))
      .get('/posts')
      .expect(200);
    await clientOf(express().get(optional, validate(ShowPost)))
      .get('/posts')
      .expect(404);
  });

  it('throws for a model whose parameter the route lacks', async () => {
    const app = express().use('/posts/:id', express.Router().get('/', validate(ShowPost)));
    await clientOf(app)
      .get('/posts/1')
      .expect(500, /"id", which its route does not have.*mergeParams/);
  });
});

describe('a route parameter on Koa', () => {
  const { validate } = onKoa;
  function clientOf(router, ...before) {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) => Object.assign(ctx, { status: 500, body: error.message })),
    );
    for (const middleware of before) app.use(middleware);
    router.get(['/posts/:id', '/posts'], (ctx) => Object.assign(ctx, { body: 'ok' }));
    return supertest(app.use(router.routes()).callback());
  }

  it('throws where use() runs before it is known', async () => {
    await clientOf(new Router().use(validate(rules)))
      .get('/posts/x')
      .expect(500, TOO_EARLY);
    await clientOf(new Router().use('/posts', validate(rules)))
      .get('/posts/x')
      .expect(500, TOO_EARLY);
    await clientOf(new Router(), validate(rules)).get('/posts/x').expect(500, TOO_EARLY);
  });

  it('is read from the path of use()', async () => {
    await clientOf(new Router().use('/posts/:id', validate(rules)))
      .get('/posts/x')
      .expect(422);
  });

  it('may be absent where it is optional', async () => {
    await clientOf(new Router().get('/posts{/:id}', validate(rules)))
      .get('/posts')
      .expect(200);
    await clientOf(new Router().get('/posts{/:id}', validate(ShowPost)))
      .get('/posts')
      .expect(404);
  });

  it('throws for a model whose parameter the route lacks', async () => {
    const router = new Router().get('/posts/:identifier', validate(ShowPost));
    await clientOf(router)
      .get('/posts/1')
      .expect(500, /"id", which its route does not have/);
  });
});
