import { createRequire } from 'node:module';
import {
  FormRequest,
  problemDetails,
  type RouteDescription,
  Rule,
  toOpenApi,
  toOpenApiOperation,
  ValidatorFactory,
} from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import Router from '@koa/router';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import express5 from 'express';
import Koa from 'koa';
import request from 'supertest';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const express4: typeof express5 = createRequire(import.meta.url)('express4');
const info = { title: 'Posts', version: '1' };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const jsonOf = (holder) => holder.content['application/json'].schema;

async function documentOf(routes, options = {}) {
  const document = await toOpenApi(routes, { info, ...options });
  expect(await new OpenApiValidator().validate(structuredClone(document))).toEqual({ valid: true });
  return document;
}

const route = (operation: RouteDescription, ...requests) => ({ method: 'POST', path: '/', requests, operation });

const onExpressOf = (express) => ({
  ...onExpress,
  router: () => express.Router(),
  serve: (router) => express().use(router),
  handle: (_req, res) => res.sendStatus(204),
});

describe.each([
  ['Express 4', onExpressOf(express4)],
  ['Express 5', onExpressOf(express5)],
  [
    'Koa',
    {
      ...onKoa,
      router: () => new Router(),
      serve: (router) => new Koa().use(router.routes()).callback(),
      handle: (ctx) => Object.assign(ctx, { status: 204 }),
    },
  ],
])('describeRoute on %s', (_, { describeRoute, validate, routesOf, router, serve, handle }) => {
  const security = [{ token: [] }];
  const posts = router()
    .get('/health', describeRoute({ operationId: 'health', responses: { 204: null } }), handle)
    .use(describeRoute({ operationId: 'shared', summary: 'All', tags: ['Posts'], security, responses: { 401: null } }))
    .get('/plain', handle)
    .get('/posts', describeRoute({ security: [] }), handle)
    .post(
      '/posts',
      describeRoute({
        operationId: 'create',
        tags: ['New'],
        'x-cost': 2,
        responses: { 201: { id: 'required|integer' } },
      }),
      validate({ title: 'required|string' }),
      handle,
    );

  it('lets requests through', async () => {
    await request(serve(posts)).get('/posts').expect(204);
  });

  it('describes its route, and through use() those after it', async () => {
    const components = { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } };
    const { paths } = await documentOf(routesOf(posts), { components });
    expect(Object.keys(paths)).toEqual(['/health', '/posts']);
    expect(paths['/health'].get).toEqual({
      operationId: 'health',
      responses: { 204: { description: 'The request succeeded.' } },
    });
    const { get, post } = paths['/posts'];
    expect(get).toEqual({ tags: ['Posts'], security: [], responses: expect.anything() });
    expect(post).toMatchObject({ operationId: 'create', tags: ['Posts', 'New'], security, 'x-cost': 2 });
    expect(Object.keys(post.responses)).toEqual(['201', '401', '422']);
    expect(jsonOf(post.responses[201])).toMatchObject({ properties: { id: { type: 'integer' } }, required: ['id'] });
  });

  it('throws where it is given no operation', () => {
    expect(() => describeRoute('createPost')).toThrow('takes the keys of an OpenAPI operation');
  });
});

describe('an operation', () => {
  it('has no body and no refusal without a validate()', async () => {
    const { paths } = await documentOf([route({})]);
    expect(paths['/'].post).toEqual({ responses: { '2XX': expect.anything() } });
  });

  it('has a 403 only where a class has authorize()', async () => {
    class Guarded extends FormRequest {
      override authorize = () => false;
    }
    const statuses = async (source) => Object.keys((await toOpenApiOperation(source)).responses);
    expect(await statuses([class extends Guarded {}, {}])).toContain('403');
    expect(await statuses([class extends FormRequest {}, {}])).not.toContain('403');
  });

  it.each([
    [problemDetails(), 'application/problem+json', ['403', '404', '422']],
    [
      {
        render: ({ status, kind, parameter }) => ({
          status: kind === 'validation' ? 400 : status,
          body: { at: parameter ?? kind },
        }),
        schema: { type: 'object', required: ['at'] },
      },
      'application/json',
      ['400', '403', '404'],
    ],
  ])("has the refusals that are really sent in the app's format (%#)", async (errorFormat, type, statuses) => {
    class Request extends FormRequest {
      override factory = new ValidatorFactory({ errorFormat });
      post = this.routeModel('id', (id) => (id === 'none' ? undefined : { id }));
      override authorize = () => this.post().id === 'own';
      override rules = () => ({ title: 'required' });
    }
    const app = express5().post('/:id', onExpress.validate(Request), () => expect.unreachable());
    const { responses } = (await documentOf(onExpress.routesOf(app))).paths['/{id}'].post;
    expect(Object.keys(responses)).toEqual([...statuses, '2XX']);
    for (const id of ['none', 'other', 'own']) {
      const response = await request(app).post(`/${id}`).accept('json');
      expect(response.type).toBe(type);
      expect(responses[response.status].content).toEqual({ [type]: { schema: errorFormat.schema } });
      expect(new Ajv2020().validate(errorFormat.schema, response.body)).toBe(true);
    }
  });

  it('follows the options of validate()', async () => {
    const check = onExpress.validate({ q: 'string' }, { inputFrom: 'query', onFailure: 'continue' });
    const { post } = (await documentOf(onExpress.routesOf(express5().post('/', check, () => {})))).paths['/'];
    expect(post).toEqual({
      parameters: [expect.objectContaining({ name: 'q' })],
      responses: { '2XX': expect.anything() },
    });
  });

  it('claims no shape for a refusal that the class answers itself', async () => {
    class Own extends FormRequest {
      override failedValidation = () => ({ status: 422, body: [] });
    }
    expect(jsonOf((await toOpenApiOperation(Own)).responses[422])).toEqual({});
  });

  it('lays its own parameters over those of the rules', async () => {
    const page = { name: 'page', in: 'query', description: 'Own', schema: {} };
    const { paths } = await documentOf([
      { ...route({ parameters: [page] }, { page: 'integer', q: [] }), method: 'GET' },
    ]);
    expect(paths['/'].get.parameters).toMatchObject([page, { name: 'q' }]);
  });

  it('numbers an id that a route with several paths repeats', async () => {
    const { paths } = await documentOf([{ ...route({ operationId: 'save' }), path: '/posts{/:id}' }]);
    expect(Object.values(paths).map(({ post }) => post.operationId)).toEqual(['save', 'save_2']);
    const routes = ['save_2', 'save', 'save'].map((operationId, index) => ({
      ...route({ operationId }),
      path: `/${index}`,
    }));
    const ids = Object.values((await documentOf(routes)).paths).map(({ post }) => post.operationId);
    expect(ids).toEqual(['save_2', 'save', 'save_3']);
  });

  it.each([[v.object({})], ['required'], [undefined], [z.date()]])(
    'names a response that it cannot describe',
    async (body) => {
      await expect(toOpenApi([route({ responses: { 200: body } })], { info })).rejects.toThrow('the 200 of POST /.');
    },
  );
});

describe('a field from the Authorization header', () => {
  const rules = { token: 'from:header,authorization|required', type: 'from:header,Accept' };

  it('is a security scheme, and no parameter', async () => {
    const { paths, components } = await documentOf([route({}, rules)]);
    expect(paths['/'].post.parameters).toBeUndefined();
    expect(paths['/'].post.security).toEqual([{ Authorization: [] }]);
    expect(components).toEqual({
      securitySchemes: { Authorization: { type: 'apiKey', in: 'header', name: 'Authorization' } },
    });
    expect((await toOpenApiOperation({ token: 'from:header,Authorization' })).security).toEqual([
      { Authorization: [] },
      {},
    ]);
  });

  it("gives way to the route's or the document's own security", async () => {
    const [security, components] = [
      [{ token: [] }],
      { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    ];
    expect((await documentOf([route({ security }, rules)], { components })).components).toEqual(components);
    expect((await documentOf([route({}, rules)], { security, components })).paths['/'].post.security).toBeUndefined();
  });
});

describe("a zod schema's id", () => {
  const money = z.strictObject({ cents: z.int() }).meta({ id: 'Money' });

  it('names one component, in requests and responses', async () => {
    const { paths, components } = await documentOf([
      route({ responses: { 200: z.array(money), 201: money } }, { price: ['required', money], tip: [money] }),
    ]);
    const { requestBody, responses } = paths['/'].post;
    expect(Object.keys(components.schemas)).toEqual(['Money']);
    expect(components.schemas.Money.required).toEqual(['cents']);
    expect(jsonOf(requestBody).properties).toMatchObject({ price: ref('Money'), tip: ref('Money') });
    expect([jsonOf(responses[200]).items, jsonOf(responses[201])]).toEqual([ref('Money'), ref('Money')]);
  });

  it('names two where the output differs, and so for a schema that holds it', async () => {
    const page = z.strictObject({ size: z.int().default(10) }).meta({ id: 'Page' });
    const search = z.strictObject({ page }).meta({ id: 'Search' });
    const { components } = await documentOf([
      route({ responses: { 200: search } }),
      { ...route({}, { search: [search] }), method: 'PUT' },
    ]);
    expect(components.schemas).toMatchObject({
      Search: { properties: { page: ref('Page') } },
      SearchOutput: { properties: { page: ref('PageOutput') } },
      PageOutput: { required: ['size'] },
    });
  });

  it("leaves the document's own component of that name", async () => {
    const schemas = { Money: { type: 'string' } };
    const { components } = await documentOf([route({}, { price: [money] })], { components: { schemas } });
    expect(components.schemas).toMatchObject({ ...schemas, Money2: { type: 'object' } });
  });

  it('is not needed by a schema that refers to itself', async () => {
    const tree = z.object({ kids: z.lazy(() => z.array(tree)) });
    const { components } = await documentOf([route({}, { tree: [tree] })]);
    expect(components.schemas.Schema.properties.kids.items).toEqual(ref('Schema'));
  });

  it('is written out in an operation that stands alone, and in a query', async () => {
    const price = { type: 'object', required: ['cents'] };
    expect(jsonOf((await toOpenApiOperation({ price: [money] })).requestBody).properties).toMatchObject({ price });
    const { paths, components } = await documentOf([{ ...route({}, { price: [money] }), method: 'GET' }]);
    expect(paths['/'].get.parameters).toMatchObject([{ schema: price, style: 'deepObject' }]);
    expect(components).toBeUndefined();
  });
});

describe('what a client is made from', () => {
  const operationOf = async (one, options?) => (await documentOf([one], options)).paths['/'].post;

  it("asks for Authorization beside the document's scheme for another header", async () => {
    const components = { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } };
    const one = route({}, { token: 'from:header,Authorization|required' });
    const securityUnder = async (security) => (await operationOf(one, { security, components })).security;
    expect(await securityUnder([{ key: [] }])).toEqual([{ key: [], Authorization: [] }]);
    expect(await securityUnder([])).toEqual([{ Authorization: [] }]);
  });

  it('has a default as a required field of a response, which is never null', async () => {
    const post = Rule.object({ state: 'default:draft|in:draft,live' }).meta({ id: 'Post' });
    const { paths, components } = await documentOf([route({ responses: { 200: post } }, post)]);
    expect(jsonOf(paths['/'].post.responses[200])).toEqual(ref('PostOutput'));
    const state = { type: 'string', enum: ['draft', 'live'] };
    expect(components.schemas.PostOutput).toEqual({ type: 'object', properties: { state }, required: ['state'] });
  });

  it("takes OpenAPI's own object for a response", async () => {
    const download = { description: 'The invoice.', content: { 'application/pdf': {} } };
    const headers = { Location: { schema: { type: 'string' } } };
    const responses = { 200: download, 201: { headers }, 202: { description: 'string', content: 'string' } };
    const shown = (await operationOf(route({ responses }))).responses;
    expect([shown[200], shown[201].headers]).toEqual([download, headers]);
    expect(Object.keys(jsonOf(shown[202]).properties)).toEqual(['description', 'content']);
  });

  it('writes a named union out beside the fields of another validate()', async () => {
    const payment = Rule.union('type', { card: { token: 'required' }, bank: {} }).meta({ id: 'Payment' });
    const body = jsonOf((await operationOf(route({}, payment, { key: 'required' }))).requestBody);
    expect([body.oneOf.length, body.required, body.allOf]).toEqual([2, ['key'], undefined]);
  });

  it('has no 403 for a class with validator() and no authorize()', async () => {
    class Own extends FormRequest {
      validator = (factory) => factory.make({}, {});
    }
    expect(Object.keys((await operationOf(route({}, Own))).responses)).toEqual(['422', '2XX']);
  });
});
