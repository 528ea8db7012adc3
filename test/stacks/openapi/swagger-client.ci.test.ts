import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Rule, type Rules, toOpenApi, type ValidatedRoute } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import express4 from 'express';
import express5 from 'express5';
import Koa from 'koa';
import multer from 'multer';
import SwaggerClient from 'swagger-client';
import { describe, expect, it, onTestFinished } from 'vitest';

type Serve = (method: string, path: string, rules: Rules) => [RequestListener, ValidatedRoute[]];

const operation = { operationId: 'call' };
const file = new File(['text'], 'a.txt');

/** Each file stands for its name. */
const echo = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, function (key, each) {
      return this[key] instanceof onKoa.UploadedFile ? this[key].clientName : each;
    }),
  );

const withExpress =
  (express): Serve =>
  (method, path, rules) => {
    const check = onExpress.validate(rules);
    const app = express().use(multer().any());
    app[method](path, onExpress.describeRoute(operation), check, (req, res) => res.json(echo(check.from(req).typed())));
    return [app, onExpress.routesOf(app)];
  };

const withKoa: Serve = (method, path, rules) => {
  const check = onKoa.validate(rules);
  const router = new Router()[method](path, onKoa.describeRoute(operation), check, (ctx) => {
    ctx.body = echo(check.from(ctx).typed());
  });
  const app = new Koa().use(koaMulter().any()).use(router.routes());
  return [app.callback(), onKoa.routesOf(app)];
};

describe.each([
  ['Express 4', withExpress(express4)],
  ['Express 5', withExpress(express5)],
  ['Koa', withKoa],
])("Swagger UI's client on %s", (_, serve) => {
  /** What the handler gets of a call. The client drops what the document does not name. */
  async function call(rules: Rules, given, path = '/') {
    const method = given.requestBody ? 'post' : 'get';
    const [listener, routes] = serve(method, path, rules);
    const server = createServer(listener).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const servers = [{ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }];
    const spec = await toOpenApi(routes, { info: { title: 'Calls', version: '1' }, servers });
    const form = Object.values(spec.paths)[0][method].requestBody?.content['multipart/form-data'].schema.properties;
    expect(Object.keys(form ?? {})).toEqual(expect.arrayContaining(Object.keys(given.requestBody ?? {})));
    const requestInterceptor = (request) => ({
      ...request,
      headers: { ...request.headers, accept: 'application/json' },
    });
    const response = await SwaggerClient.execute({ spec, ...operation, requestInterceptor, ...given }).catch(
      (error) => error.response ?? Promise.reject(error),
    );
    return response.body;
  }

  const numbers = Rule.list('integer');
  const NESTED = {
    on: 'boolean',
    ids: numbers,
    flat: Rule.object({ n: 'integer', on: 'boolean' }),
    filter: Rule.object({ q: 'string', ids: numbers, range: Rule.object({ min: 'integer' }) }),
    commas: ['split', numbers],
    pipes: ['split:|', numbers],
    spaces: ['split: ', numbers],
    semicolons: ['split:;', numbers],
  };
  const sent = { on: false, 'ids[]': [1], flat: { n: 1, on: true }, commas: [1, 2], pipes: [1, 2], semicolons: '1;2' };
  const nested = { 'filter[q]': 'a', 'filter[ids][]': [1, 2], 'filter[range]': { min: 3 } };
  const received = {
    on: false,
    ids: [1],
    flat: { n: 1, on: true },
    filter: { q: 'a', ids: [1, 2], range: { min: 3 } },
    commas: [1, 2],
    pipes: [1, 2],
    spaces: [1, 2],
    semicolons: [1, 2],
  };

  it('sends lists and objects in a query', async () => {
    expect(await call(NESTED, { parameters: { ...sent, ...nested, spaces: [1, 2] } })).toEqual(received);
  });

  it('sends lists and objects beside a file', async () => {
    const requestBody = { ...sent, ...nested, spaces: '1 2', file };
    expect(await call({ ...NESTED, file: 'file' }, { requestBody })).toEqual({ ...received, file: 'a.txt' });
  });

  it.each([
    [Rule.anyOf([numbers, 'in:all']), { v: 'all' }, 'all'],
    [Rule.anyOf([numbers, 'in:all']), { 'v[]': [1] }, [1]],
    [Rule.anyOf(['in:all', ['split', numbers]]), { v: '1,2' }, [1, 2]],
    [Rule.anyOf(['integer', { min: 'integer' }]), { v: 1 }, 1],
    [Rule.anyOf(['integer', { min: 'integer' }]), { 'v[min]': 1 }, { min: 1 }],
    [Rule.anyOf([numbers, { min: 'integer' }]), { v: { min: 1 } }, { min: 1 }],
    [Rule.anyOf([numbers, Rule.list(Rule.object({ n: 'integer' }))]), { 'v[0]': { n: 1 } }, [{ n: 1 }]],
    [
      Rule.union('t', { one: { n: 'integer' }, many: { n: numbers } }),
      { 'v[t]': 'one', 'v[n]': 1 },
      { t: 'one', n: 1 },
    ],
    [Rule.object({ n: Rule.anyOf([numbers, 'in:all']) }), { 'v[n]': 'all' }, { n: 'all' }],
    ['array|required_array_keys:a', { v: { a: 'x' } }, { a: 'x' }],
  ])('sends each alternative in a query and beside a file (%#)', async (v, given, value) => {
    expect(await call({ v }, { parameters: given })).toEqual({ v: value });
    expect(await call({ v, file: 'file' }, { requestBody: given })).toEqual({ v: value });
  });

  it('sends files in lists and in rows', async () => {
    const rules = { all: Rule.list('file'), rows: Rule.list(Rule.object({ scan: 'file', n: 'integer' })) };
    const requestBody = { all: [file], 'rows[0][scan]': file, 'rows[0][n]': 1, 'rows[1][scan]': file };
    expect(await call(rules, { requestBody })).toEqual({
      all: ['a.txt'],
      rows: [{ scan: 'a.txt', n: 1 }, { scan: 'a.txt' }],
    });
  });

  it('sends JSON beside a file', async () => {
    const row = Rule.object({ n: 'integer', name: 'string' });
    const rules = { file: 'file', one: ['from_json', row], rows: ['from_json', Rule.list(row)] };
    const json = { one: { n: 1, name: 'Zoë' }, rows: [{ n: 1 }, { n: 2 }] };
    expect(await call(rules, { requestBody: { ...json, file } })).toEqual({ ...json, file: 'a.txt' });
  });

  it('sends JSON in a query and in a header', async () => {
    const json = ['from_json', Rule.object({ ids: numbers })];
    const parameters = { a: { ids: [1] }, b: { ids: [2] } };
    expect(await call({ a: json, b: ['from:header', ...json] }, { parameters })).toEqual(parameters);
  });

  it.each(['header', 'cookie', 'route'])('sends lists in a %s', async (part) => {
    const listOf = (...rules) => ({ ids: [`from:${part}`, ...rules, numbers] });
    const path = part === 'route' ? '/:ids' : '/';
    expect(await call(listOf('split'), { parameters: { ids: [1, 2] } }, path)).toEqual({ ids: [1, 2] });
    expect(await call(listOf('split:|'), { parameters: { ids: '1|2' } }, path)).toEqual({ ids: [1, 2] });
    expect(await call(listOf(), { parameters: { ids: [1] } }, path)).toEqual({ ids: [1] });
  });

  it('sends Authorization as a security scheme', async () => {
    const securities = { authorized: { Authorization: { value: 'Bearer t' } } };
    expect(await call({ token: 'from:header,Authorization|required' }, { securities })).toEqual({ token: 'Bearer t' });
  });
});
