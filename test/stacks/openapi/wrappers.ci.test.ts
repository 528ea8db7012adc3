import { createRequire } from 'node:module';
import type { ValidatedRoute } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import { describe, expect, it } from 'vitest';

const require = createRequire(import.meta.url);
const [TENANT, POST] = [{ tenant: 'required' }, { title: 'required' }];
const handle = (): void => {};

const summarize = (routes: ValidatedRoute[]) =>
  routes.map(({ method, path, requests, operation }) => [`${method} ${path}`, requests, operation]);

describe('koa-mount and koa-compose', () => {
  const [Koa, Router, mount, compose] = ['koa', '@koa/router', 'koa-mount', 'koa-compose'].map(require);
  const { routesOf, validate, describeRoute } = onKoa;
  const posts = new Router().post('/posts', validate(POST), handle);

  it('need a mounted app to be named', () => {
    const api = new Koa().use(describeRoute({ tags: ['V1'] })).use(posts.routes());
    const app = new Koa()
      .use(validate(TENANT))
      .use(mount('/v1', api))
      .use(validate({ late: 'required' }));
    expect(() => routesOf(app)).toThrow("routesOf(app, { '/v1': api })");
    expect(summarize(routesOf(app, { '/v1': api }))).toEqual([['POST /v1/posts', [TENANT, POST], { tags: ['V1'] }]]);
  });

  it('need composed middleware to be named', () => {
    const chain = [validate(TENANT), posts.routes()];
    const app = new Koa().use(compose(chain));
    expect(() => routesOf(app)).toThrow('koa-compose');
    expect(summarize(routesOf(app, { '/': chain }))).toEqual([['POST /posts', [TENANT, POST], undefined]]);
  });
});

it('throws for express-promise-router, wherever it is mounted', () => {
  const { routesOf, validate } = onExpress;
  const [express, PromiseRouter] = ['express', 'express-promise-router'].map(require);
  const router = PromiseRouter().post('/posts', validate(POST), handle);
  for (const app of [router, express().use(router), express().use('/api', router)]) {
    expect(() => routesOf(app)).toThrow('Use express.Router()');
  }
  expect(() => routesOf(express().use('/api', router), { '/api': router })).toThrow('express-promise-router');
  expect(routesOf(express().use('/api', router), { '/api': [] })).toEqual([]);
});

/** Loads packages anew under an instrumentation, which has no exporter and so sends nothing. */
function loadUnder(instrumentations: { disable(): void }[], ...names: string[]) {
  for (const path of Object.keys(require.cache))
    if (/\/node_modules\/(?:express|router|koa)\//.test(path)) delete require.cache[path];
  return { modules: names.map(require), [Symbol.dispose]: () => instrumentations.map((each) => each.disable()) };
}

function expectRoutesOn(express): void {
  const { routesOf, validate, describeRoute } = onExpress;
  const posts = express.Router().post('/', describeRoute({ operationId: 'create' }), validate(POST), handle);
  const shop = express().get('/cart', handle);
  const app = express()
    .use(validate(TENANT))
    .use(describeRoute({ tags: ['All'] }));
  app.use(express.Router().get('/me', handle)).use('/posts', posts).use('/shop', shop);
  expect(app._router?.stack.at(-2).handle ?? app.router.stack.at(-2).handle).not.toBe(posts);
  expect(summarize(routesOf(app, { '/posts': posts, '/shop': shop }))).toEqual([
    ['GET /me', [TENANT], { tags: ['All'] }],
    ['POST /posts/', [TENANT, POST], { tags: ['All'], operationId: 'create' }],
    ['GET /shop/cart', [TENANT], { tags: ['All'] }],
  ]);
  expect(() => routesOf(app, { '/shop': shop })).toThrow('router with POST / is mounted');
  expect(() => routesOf(app, { '/posts': posts })).toThrow('sub-app');
}

it('finds the routes under express-async-errors', () => {
  expectRoutesOn(loadUnder([], 'express', 'express-async-errors').modules[0]);
});

describe("OpenTelemetry's instrumentations", () => {
  const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
  const { RouterInstrumentation } = require('@opentelemetry/instrumentation-router');
  const { KoaInstrumentation } = require('@opentelemetry/instrumentation-koa');

  it.each(['express', 'express5'])('leave the routes of %s to be found', (name) => {
    using loaded = loadUnder([new ExpressInstrumentation(), new RouterInstrumentation()], name);
    expectRoutesOn(loaded.modules[0]);
  });

  it("hide Koa's, and the error names the cures", () => {
    const { routesOf, validate } = onKoa;
    const instrumentation = new KoaInstrumentation();
    using loaded = loadUnder([instrumentation], 'koa', '@koa/router');
    const [Koa, Router] = loaded.modules;
    const routerOf = (...shared) =>
      new Router().post('/a', validate(POST), ...shared, handle).put('/b', ...shared, handle);

    // The second use of a middleware is not wrapped, so one route would be found and the other lost.
    for (const router of [routerOf(), routerOf(validate(TENANT))]) {
      expect(routesOf(router)[0]?.path).toBe('/a');
      expect(() => routesOf(new Koa().use(router.routes()))).toThrow('before app.use(router.routes())');
    }
    instrumentation.setConfig({ ignoreLayersType: ['router', 'middleware'] });
    expect(routesOf(new Koa().use(routerOf().routes()))).toHaveLength(1);
  });
});
