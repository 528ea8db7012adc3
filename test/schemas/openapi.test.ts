import { FormRequest, Rule, type Rules, toOpenApi, toOpenApiOperation } from '@formrequest/core';
import * as onKoa from '@formrequest/koa';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';

const info = { title: 'Posts', version: '1' };

class StoreRequest extends FormRequest {
  override async rules(): Promise<Rules> {
    return { title: 'required|string|max:120', summary: 'nullable|string|min:3' };
  }
}

class UpdateRequest extends FormRequest {
  override rules(): Rules {
    return { slug: `unique:posts,slug,${this.route('id')}` };
  }
}

const SEARCH = { page: 'required|integer|min:1', tags: 'list', 'tags.*': 'string', 'filter.draft': 'boolean' };
const UPLOAD = {
  photos: 'required|array',
  'photos.*': 'image|max:500',
  tags: 'required|array|max:3',
  'tags.*': 'string',
  'place.city': 'string',
  'people.*.name': 'string',
};

describe('toOpenApiOperation', () => {
  it('gives a JSON body, in which blank text is null, and its refusal', async () => {
    const { requestBody, responses } = await toOpenApiOperation(StoreRequest);
    expect(requestBody?.required).toBe(true);
    expect(requestBody?.content['application/json']?.schema).toMatchObject({
      properties: { summary: { type: ['string', 'null'], minLength: 3 } },
      required: ['title'],
    });
    expect(Object.keys(responses).sort()).toEqual(['2XX', '422']);
  });

  it('describes the 422 that is really sent', async () => {
    const { response } = await onKoa.runRequest(StoreRequest);
    const { schema } = Object((await toOpenApiOperation(StoreRequest)).responses[422]?.content)['application/json'];
    expect(new Ajv2020().validate(schema, response?.body)).toBe(true);
  });

  it('gives query parameters for GET, after those of the path', async () => {
    const operation = await toOpenApiOperation(SEARCH, { method: 'GET', path: '/blogs/{blog}/posts' });
    expect(operation.requestBody).toBeUndefined();
    expect(operation.parameters).toMatchObject([
      { name: 'blog', in: 'path', required: true },
      { name: 'page', in: 'query', required: true, schema: { type: 'integer', minimum: 1 } },
      { name: 'tags[]', required: false, style: 'form', explode: true },
      { name: 'filter', style: 'deepObject' },
    ]);
  });

  it('gives a multipart body where there are files', async () => {
    const { requestBody } = await toOpenApiOperation(UPLOAD);
    expect(requestBody?.content).toMatchObject({
      'multipart/form-data': { schema: { properties: { photos: { items: { type: 'string', format: 'binary' } } } } },
    });
  });

  it('gives a DELETE a body for its files', async () => {
    const { parameters, requestBody } = await toOpenApiOperation({ proof: 'file' }, { method: 'DELETE' });
    expect([parameters, Object.keys(requestBody?.content ?? {})]).toEqual([undefined, ['multipart/form-data']]);
  });

  it('names and encodes the lists and maps of a multipart body as they are read', async () => {
    const { schema, encoding } = Object((await toOpenApiOperation(UPLOAD)).requestBody?.content['multipart/form-data']);
    expect(schema.required).toEqual(['photos', 'tags[]']);
    expect(schema.properties.photos.type).toBe('array');
    expect(schema.properties['tags[]']).toEqual({ type: 'array', minItems: 1, maxItems: 3, items: { type: 'string' } });
    expect(encoding).toEqual({
      'tags[]': { style: 'form', explode: true },
      place: { style: 'deepObject', explode: true },
      'people[0]': { style: 'deepObject', explode: true },
      'people[1]': { style: 'deepObject', explode: true },
      'people[2]': { style: 'deepObject', explode: true },
    });
  });

  it.each([
    [{ ids: ['required', 'split', Rule.list('integer')] }, true],
    [{ post: ['required', Rule.object({ tags: 'list' })] }, true],
    [{ scans: ['required', Rule.object({ front: 'file' })] }, true],
    [Rule.field('min:1', Rule.record('alpha', 'integer')), true],
    [Rule.anyOf([{ id: 'required' }, { name: 'required' }]), true],
    [Rule.anyOf([{ id: 'required' }, { name: 'string' }]), false],
    [Rule.record('alpha', 'required'), false],
  ])('requires a body where a request without one is refused (%#)', async (rules, required) => {
    expect((await toOpenApiOperation(rules)).requestBody?.required).toBe(required);
    expect((await onKoa.runRequest(rules)).passed).toBe(!required);
  });

  it('holds a body to every request on its route', async () => {
    const { requestBody } = await toOpenApiOperation([() => new StoreRequest(), { id: 'required|integer' }]);
    const validate = new Ajv2020().compile(requestBody?.content['application/json']?.schema ?? false);
    expect([{ title: 'A', id: 1 }, { title: 'A' }, { id: 1 }].map((body) => validate(body))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('says so where the rules need a live request, and throws where they are wrong', async () => {
    class ByInput extends FormRequest {
      override rules = (): Rules => ({ a: this.has('b') ? 'required' : 'nullable' });
    }
    expect((await toOpenApiOperation(ByInput)).description).toContain('depend on the request');
    await expect(toOpenApiOperation({ title: 'requird' })).rejects.toThrow('unknown rule');
    await expect(toOpenApiOperation('required' as never)).rejects.toThrow('validate() takes');
  });
});

describe('toOpenApi', () => {
  it('writes a document that an OpenAPI validator accepts', async () => {
    const routes = [
      { method: 'GET', path: '/posts', requests: [SEARCH] },
      { method: 'POST', path: '/posts', requests: [StoreRequest] },
      { method: 'PUT', path: '/posts/:id', requests: [UpdateRequest] },
      { method: 'POST', path: '/posts/:id/photos', requests: [UPLOAD] },
      { method: 'PURGE', path: '/cache', requests: [SEARCH] },
    ];
    const document = await toOpenApi(routes, { info, servers: [{ url: '/api' }] });
    expect(Object.keys(document.paths)).toEqual(['/posts', '/posts/{id}', '/posts/{id}/photos']);
    expect(await new OpenApiValidator().validate(document)).toEqual({ valid: true });
    expect(
      (await new OpenApiValidator().validate({ ...document, paths: { '/': { get: { responses: 1 } } } })).valid,
    ).toBe(false);
  });

  it('adds given parameters to those of the rules, where the path has them', async () => {
    const parameters = [
      { name: 'id', in: 'path', description: 'The post.' },
      { name: 'page', in: 'query', description: 'From 1.' },
      { name: 'x-key', in: 'header', schema: { type: 'string' } },
    ];
    const requests = [{ page: 'required|integer', key: 'from:header,X-Key|required' }];
    const routes = [{ method: 'GET', path: '/posts{/:id}', requests, operation: { parameters } }];
    const document = await toOpenApi(routes, { info });
    expect(await new OpenApiValidator().validate(document)).toEqual({ valid: true });
    const id = { ...parameters[0], required: true, schema: { type: 'string' } };
    const page = { ...parameters[1], required: true, schema: { type: 'integer' } };
    expect(document.paths['/posts/{id}'].get.parameters).toEqual([id, page, parameters[2]]);
    expect(document.paths['/posts'].get.parameters).toEqual([page, parameters[2]]);
  });

  it('writes paths that differ only in the names of their parameters as one', async () => {
    const routes = [
      { method: 'GET', path: '/:blog/posts/:slug', requests: [{}] },
      { method: 'PUT', path: '/:blog/posts/:id', requests: [{ id: 'from:route|integer' }] },
      { method: 'GET', path: '/:slug/posts/:id', requests: [SEARCH] },
    ];
    const { paths } = await toOpenApi(routes, { info });
    expect(Object.keys(paths)).toEqual(['/{blog}/posts/{slug}']);
    expect(paths['/{blog}/posts/{slug}']).toMatchObject({
      get: { parameters: [{ name: 'blog' }, { name: 'slug' }] },
      put: { parameters: [{ name: 'blog' }, { name: 'slug', schema: { type: 'integer' } }] },
    });
  });

  it.each([
    ['/', ['/']],
    ['/api//posts/', ['/api/posts']],
    ['/posts{/:id}', ['/posts', '/posts/{id}']],
    ['/posts/:id?', ['/posts', '/posts/{id}']],
    ['/posts/:id(\\d+)/:from-:to', ['/posts/{id}/{from}-{to}']],
    ['/files/*name', ['/files/{name}']],
    ['/files/*', ['/files/{path}']],
    ['/posts\\:search', ['/posts:search']],
    ['/users/:"user-id"/*"the rest"', ['/users/{user-id}/{the rest}']],
    ['/users{/:"user-id"}', ['/users', '/users/{user-id}']],
    ['/städte/:straße', ['/städte/{straße}']],
    ['/years/:year(\\d{4})/:kind((a|b)c)?', ['/years/{year}', '/years/{year}/{kind}']],
    ['/report.:format?', ['/report', '/report.{format}']],
    ['/a/*/b/*', ['/a/{path}/b/{path2}']],
    ['/a\\{b\\}', ['/a%7Bb%7D']],
  ])('writes the path %s as %j', async (path, paths) => {
    const document = await toOpenApi([{ method: 'GET', path, requests: [SEARCH] }], { info });
    expect(Object.keys(document.paths)).toEqual(paths);
  });
});
