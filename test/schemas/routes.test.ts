import { createRequire } from 'node:module';
import { FormRequest, toOpenApi, type ValidatedRoute } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import Router from '@koa/router';
import express5 from 'express';
import Koa from 'koa';
import { describe, expect, it } from 'vitest';

const express4: typeof express5 = createRequire(import.meta.url)('express4');

class StoreRequest extends FormRequest {}
class UpdateRequest extends FormRequest {}

const SEARCH = { page: 'integer' };
const UPLOAD = { photo: 'image' };

const summarize = (routes: ValidatedRoute[]): string[] => routes.map(({ method, path }) => `${method} ${path}`);

describe.each([
  [4, express4],
  [5, express5],
])('routesOf on Express %i', (version, express) => {
  const { routesOf, validate } = onExpress;
  const handle = (): void => {};

  it('finds the routes that validate, each with its own requests', () => {
    const app = express().use(express.json()).get('/plain', handle).post(['/a', '/b'], validate(UPLOAD), handle);
    app.get(/pattern/, onExpress.describeRoute({ path: [] }), validate(SEARCH), handle);
    app.route('/posts').get(validate(SEARCH), handle).post(validate(StoreRequest), handle).delete(handle);
    app.use(express.Router().put('/inner', validate(UpdateRequest), handle));
    expect(summarize(routesOf(app))).toEqual(['POST /a', 'POST /b', 'GET /posts', 'POST /posts', 'PUT /inner']);
    expect(routesOf(app)[3]?.requests).toEqual([StoreRequest]);
    expect(routesOf(express())).toEqual([]);
  });

  it('gives each route the validate() of every use() that a request to it meets', () => {
    const [tenant, admin, post, late, inner] = ['tenant', 'admin', 'post', 'late', 'inner'].map((key) => ({
      [key]: [],
    }));
    const posts = express
      .Router()
      .get('/open', handle)
      .use('/:id', validate(post))
      .put('/:slug', validate(UPLOAD), handle);
    const shop = express().use(validate(inner)).get('/cart', handle);
    const app = express().get('/health', handle).use(validate(tenant)).use('/admin', validate(admin));
    app.get('/admin/users', handle).get('/administrator', handle);
    app.use('/api', express.Router().use('/:blog/posts', posts)).use('/shop', shop).use(validate(late));
    const routes = routesOf(app, { '/api/:blog/posts': posts, '/shop': shop });
    expect(routes.map(({ path, requests }) => [path, requests])).toEqual([
      ['/admin/users', [tenant, admin]],
      ['/administrator', [tenant]],
      ['/api/:blog/posts/open', [tenant]],
      ['/api/:blog/posts/:slug', [tenant, post, UPLOAD]],
      ['/shop/cart', [tenant, inner]],
    ]);
    expect(routesOf(express(), { '/posts': posts })[0]?.requests).toEqual([post, UPLOAD]);
  });

  it('throws for a router whose routes are validated through use(), if it cannot see its path', () => {
    const plain = express.Router().get('/a', handle);
    const own = express().use('/api', express.Router().use(validate(SEARCH)).get('/a', handle));
    expect(() => routesOf(own)).toThrow('Name it under its full path');
    const outer = express().use('/api', validate(SEARCH), plain);
    expect(() => routesOf(outer)).toThrow('Name it under its full path');
    expect(summarize(routesOf(outer, { '/api': plain }))).toEqual(['GET /api/a']);
  });

  it('throws for each sub-app until it is named or left out', () => {
    const [inner, twin] = [
      express().get('/a', validate(SEARCH), handle),
      express().get('/b', validate(SEARCH), handle),
    ];
    const outer = express().use('/in', inner);
    const app = express().use('/v1', outer).use('/v1', twin).use('/admin', express());
    const all = { '/v1': [outer, twin], '/v1/in': inner, '/admin': [] };
    expect(summarize(routesOf(app, all))).toEqual(['GET /v1/b', 'GET /v1/in/a']);
    const { '/admin': _admin, ...withoutAdmin } = all;
    const { '/v1/in': _inner, ...withoutInner } = all;
    for (const mounts of [{}, withoutAdmin, withoutInner, { ...all, '/v1': outer }]) {
      expect(() => routesOf(app, mounts)).toThrow('cannot see into a sub-app');
    }
  });

  it('finds sub-apps that are mounted at the root of each other', () => {
    const inner = express().get('/a', validate(SEARCH), handle);
    const outer = express().use(validate(UPLOAD)).use(inner);
    expect(routesOf(express().use(outer), { '/': [outer, inner] })).toEqual([
      { method: 'GET', path: '/a', requests: [UPLOAD, SEARCH] },
    ]);
  });

  it('gives the fields of an all() to the routes under it', () => {
    const posts = express.Router().post('/', validate(UPLOAD), handle);
    const app = express().get('/api/early', validate(UPLOAD), handle);
    app.all(version === 4 ? '/api/*' : '/api/*rest', validate(SEARCH));
    app.get('/api/me', handle).use('/api/posts', posts).get('/other', handle);
    app.route('/one').all(validate(SEARCH)).put(handle);
    expect(routesOf(app, { '/api/posts': posts })).toEqual([
      { method: 'GET', path: '/api/early', requests: [UPLOAD] },
      { method: 'GET', path: '/api/me', requests: [SEARCH] },
      { method: 'PUT', path: '/one', requests: [SEARCH] },
      { method: 'POST', path: '/api/posts/', requests: [SEARCH, UPLOAD] },
    ]);
  });

  it('keeps the fields of a route from one that only looks like it', () => {
    const app = express().get('/v/1', validate(SEARCH), handle).post('/v/:n', validate(SEARCH), handle);
    expect(routesOf(app.get('/v/:n', validate(UPLOAD), handle)).at(-1)?.requests).toEqual([UPLOAD]);
  });

  it('throws for a router that is named under a wrong path, or under only one of its paths', () => {
    const posts = express.Router().get('/:id', validate(SEARCH), handle);
    const api = express.Router().use('/posts', posts);
    const app = express().use('/v1', api).use('/v2', api);
    const first = { '/v1': api, '/v1/posts': posts };
    for (const mounts of [first, { ...first, '/v2': api }, { '/v1': api, '/v2': api, '/posts': posts }]) {
      expect(() => routesOf(app, mounts)).toThrow('router with GET /:id is mounted');
    }
    expect(summarize(routesOf(app, { ...first, '/v2': [] }))).toEqual(['GET /v1/posts/:id']);
    expect(summarize(routesOf(app, { ...first, '/v2/posts': posts }))).toEqual([
      'GET /v1/posts/:id',
      'GET /v2/posts/:id',
    ]);
  });

  it('throws for a router after an all() that validates, if it cannot see its path', () => {
    const plain = express.Router().get('/a', handle);
    const app = express().all(version === 4 ? '/api/*' : '/api/*rest', validate(SEARCH));
    expect(() => routesOf(app.use('/api', plain))).toThrow('Name it under its full path');
    expect(routesOf(app, { '/api': plain })).toEqual([{ method: 'GET', path: '/api/a', requests: [SEARCH] }]);
  });

  it.runIf(version === 4)('finds routes whose parameters have patterns', () => {
    const pages = express.Router().get('/', validate(UPLOAD), handle);
    const app = express().use('/:lang(en|de)', pages).use(validate(SEARCH)).get('/tags/:slug([a-z]+)', handle);
    expect(routesOf(app, { '/:lang': pages })).toEqual([
      { method: 'GET', path: '/tags/:slug([a-z]+)', requests: [SEARCH] },
      { method: 'GET', path: '/:lang/', requests: [UPLOAD] },
    ]);
  });

  it("does not lose a router that is a route's handler", () => {
    const posts = express.Router().put('/posts/:id', validate(UpdateRequest), handle);
    const app = express().all('/posts/:id', posts).get('/', validate(SEARCH), handle);
    expect(() => routesOf(app)).toThrow('cannot see where the router with PUT /posts/:id is mounted');
    expect(summarize(routesOf(app, { '/': posts }))).toEqual(['GET /', 'PUT /posts/:id']);
  });

  it('needs the path at which a router is mounted', () => {
    const posts = express.Router().put('/:id', validate(UpdateRequest), handle);
    const app = express().use('/api/posts', posts).use('/other', express.Router().get('/', handle));
    expect(() => routesOf(app)).toThrow('cannot see where the router with PUT /:id is mounted');
    expect(summarize(routesOf(app, { '/api/posts': posts }))).toEqual(['PUT /api/posts/:id']);
  });
});

it('finds the routes of a Koa app or router, with their prefixes', () => {
  const { routesOf, validate } = onKoa;
  const posts = new Router()
    .get('/', validate(SEARCH))
    .put('/:id', validate(UpdateRequest))
    .get('/plain', () => {});
  const api = new Router({ prefix: '/api' }).use('/posts', posts.routes());
  const app = new Koa().use(onKoa.errorHandler()).use(api.routes()).use(api.allowedMethods());
  expect(summarize(routesOf(app))).toEqual(['GET /api/posts', 'PUT /api/posts/:id']);
  expect(routesOf(api)).toEqual(routesOf(app));
});

it('gives each Koa route the validate() of every use() before it', () => {
  const { routesOf, validate } = onKoa;
  const [tenant, all, post, late] = ['tenant', 'all', 'post', 'late'].map((key) => ({ [key]: [] }));
  const handle = (): void => {};
  const posts = new Router().use(validate(all)).get('/', handle).use('/:id', validate(post)).put('/:slug', handle);
  const api = new Router({ prefix: '/api' }).use('/posts', posts.routes()).get('/me', handle).use(validate(late));
  const app = new Koa().use(new Router().get('/health', handle).routes()).use(validate(tenant)).use(api.routes());
  expect(routesOf(app).map(({ path, requests }) => [path, requests])).toEqual([
    ['/api/posts', [tenant, all]],
    ['/api/posts/:slug', [tenant, all, post]],
    ['/api/me', [tenant]],
  ]);
});

it('gives the fields of a Koa all() to the routes under it, in later routers too', () => {
  const { routesOf, validate } = onKoa;
  const handle = (): void => {};
  const first = new Router().all('/api/*rest', validate(SEARCH)).post('/api/posts', validate(UPLOAD), handle);
  const second = new Router().get('/api/me', handle).get('/other', handle);
  expect(routesOf(new Koa().use(first.routes()).use(second.routes()))).toEqual([
    { method: 'POST', path: '/api/posts', requests: [SEARCH, UPLOAD] },
    { method: 'GET', path: '/api/me', requests: [SEARCH] },
  ]);
});

it.each([
  ['Express 4', onExpress, () => express4()],
  ['Express 5', onExpress, () => express5()],
  ['Koa', onKoa, () => new Router()],
])('needs a path as text for a validated route with a RegExp on %s', async (_, adapter, make) => {
  const { routesOf, validate, describeRoute } = adapter as typeof onExpress;
  const handle = (): void => {};
  const routerWith = (...more: express5.RequestHandler[]) =>
    (make() as express5.Express)
      .all(/^\/files/, validate(UPLOAD))
      .get(/^\/plain/, handle)
      .put('/other', validate(UPLOAD), handle)
      .get(/^\/files\/(\d+)$/, ...more, validate(SEARCH), handle);
  expect(() => routesOf(routerWith())).toThrow("describeRoute({ path: '/its/:path' })");
  expect(summarize(routesOf(routerWith(describeRoute({ path: [] }))))).toEqual(['PUT /other']);

  const routes = routesOf(routerWith(describeRoute({ path: '/files/:id' })));
  expect(routes[1]).toMatchObject({ method: 'GET', path: '/files/:id', requests: [UPLOAD, SEARCH] });
  const { paths } = await toOpenApi(routes, { info: { title: 'Files', version: '1' } });
  expect(Object.keys(paths['/files/{id}']?.get ?? {})).toEqual(['parameters', 'responses']);
});

describe.each([express4, express5])('what stands around a route on Express (%#)', (express) => {
  const { describeRoute, routesOf, validate } = onExpress;
  const handle = (): void => {};
  const everything = express === express4 ? '/api/*' : '/api/*rest';

  it('throws for a second path of a router whose name has a parameter', () => {
    const comments = express.Router().get('/', validate(SEARCH), handle);
    const app = express().use('/posts/:id/comments', comments).use('/videos/:id/comments', comments);
    const named = { '/posts/:id/comments': comments };
    expect(() => routesOf(app, named)).toThrow('Name it');
    expect(routesOf(app, { ...named, '/videos/:id/comments': comments })).toHaveLength(2);
  });

  it('keeps a description in a router that has routes, and its validate() not', () => {
    const guards = express.Router().use(describeRoute({ tags: ['All'] }));
    const users = express
      .Router()
      .use(describeRoute({ tags: ['Users'] }), validate(SEARCH))
      .get('/user', handle);
    const tags = express.Router().get('/tags', describeRoute({}), handle);
    const routes = routesOf(express().use('/api', guards, users, tags), { '/api': [guards, users, tags] });
    expect(routes.map(({ operation, requests }) => [operation.tags, requests])).toEqual([
      [['All', 'Users'], [SEARCH]],
      [['All'], [SEARCH]],
    ]);
  });

  it('leaves out an all() that leads to other routes, and any route with an empty path', () => {
    const app = express().all(everything, validate(SEARCH), handle).get('/api/a', handle);
    app.get('/api/internal', describeRoute({ path: [] }), handle);
    expect(summarize(routesOf(app))).toEqual(['GET /api/a']);
  });

  it('throws for a pattern behind a validate() of the app', () => {
    expect(() => routesOf(express().use(validate(SEARCH)).get(/files/, handle))).toThrow('cannot write the path');
    expect(routesOf(express().get(/files/, handle))).toEqual([]);
  });
});

it('leaves out an all() that leads to other routes on Koa', () => {
  const router = new Router().all('/api/*rest', onKoa.validate(SEARCH), () => {}).get('/api/a', () => {});
  expect(summarize(onKoa.routesOf(router))).toEqual(['GET /api/a']);
});
