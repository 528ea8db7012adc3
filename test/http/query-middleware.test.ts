import { createRequire } from 'node:module';
import { FormRequest } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import supertest from 'supertest';
import { describe, it } from 'vitest';

const require = createRequire(import.meta.url);
const rules = { page: 'required|integer' };
const replace = (owner) => Object.defineProperty(owner, 'query', { value: { page: 1 } });

describe('a query that middleware supplies for an address without one is input', () => {
  it.each([
    ['express4', (req) => Object.assign(req.query, { page: 1 })],
    ['express4', replace],
    ['express', replace],
  ])('is validated on %s (%#)', async (name, supply) => {
    const app = require(name)();
    app.use((req, _res, next) => supply(req) && next());
    app.use(onExpress.validate(rules), (req, res) => res.json(FormRequest.from(req).validated()));
    await supertest(app).get('/').expect(200, { page: 1 });
  });

  it.each(
    ['koa2', 'koa'].flatMap((name) => [
      [name, (ctx) => Object.assign(ctx.query, { page: 1 })],
      [name, (ctx) => replace(ctx.request)],
      [name, replace],
    ]),
  )('is validated on %s (%#)', async (name, supply) => {
    const app = new (require(name))();
    app.use((ctx, next) => supply(ctx) && next()).use(onKoa.validate(rules));
    app.use((ctx) => Object.assign(ctx, { body: FormRequest.from(ctx).validated() }));
    await supertest(app.callback()).get('/').expect(200, { page: 1 });
  });
});
