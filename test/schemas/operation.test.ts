import { FormRequest, Rule, type Rules, toOpenApi, toOpenApiOperation } from '@formrequest/core';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';

const payment = Rule.union('type', { card: { token: 'required|in:t' }, bank: { iban: 'required|in:i' } });

const SOURCES = {
  id: 'from:route|required|integer',
  dry: 'from:query|default:false|boolean',
  tenant: 'from:header,X-Tenant|required|in:a',
  'look.theme': 'from:cookie|in:dark',
  name: 'from:body,user.name|required|in:Ada',
  title: 'from:body|required|in:A',
};

const LISTING = {
  page: 'default:1|integer|min:1',
  status: ['split', Rule.list('in:active,blocked')],
  ids: 'split:;|list',
  filter: ['from_json', Rule.object({ min: 'required|integer' })],
};

const UPLOAD = { meta: ['from_json', Rule.object({ n: 'integer' })], docs: Rule.list(Rule.object({ scan: 'file' })) };

const bodyOf = (operation) => operation.requestBody?.content['application/json']?.schema;

describe('a union', () => {
  it('has a discriminator, by which Ajv finds the variant', async () => {
    const schema = bodyOf(await toOpenApiOperation({ payment: ['required', payment] }));
    expect(schema.properties.payment.discriminator).toEqual({ propertyName: 'type' });
    const validate = new Ajv2020({ discriminator: true, allErrors: true }).compile(schema);
    expect(validate({ payment: { type: 'card', token: 't' } })).toBe(true);
    expect(validate({ payment: { type: 'bank', token: 't' } })).toBe(false);
    expect(validate.errors).toMatchObject([{ params: { missingProperty: 'iban' } }]);
  });

  it('can be the whole body, or the whole query', async () => {
    const operation = await toOpenApiOperation(payment);
    expect(operation.requestBody?.required).toBe(true);
    expect(bodyOf(operation).discriminator).toEqual({ propertyName: 'type' });
    expect((await toOpenApiOperation(payment, { method: 'GET' })).parameters).toMatchObject([
      { name: 'type', required: true, schema: { enum: ['card', 'bank'] } },
      { name: 'token', required: false },
      { name: 'iban', required: false },
    ]);
  });
});

describe('a source', () => {
  it.each(['PUT', 'DELETE'])('shows in its place, once, with %s', async (method) => {
    const operation = await toOpenApiOperation(SOURCES, { method, path: '/posts/{id}' });
    expect(operation.parameters).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
      { name: 'dry', in: 'query', required: false, schema: { type: 'boolean', default: false } },
      { name: 'X-Tenant', in: 'header', required: true, schema: { type: 'string', enum: ['a'] } },
      { name: 'theme', in: 'cookie', required: false, schema: { type: 'string', enum: ['dark'] } },
    ]);
    expect(bodyOf(operation)).toEqual({
      type: 'object',
      properties: {
        title: { type: 'string', enum: ['A'] },
        user: { type: 'object', properties: { name: { type: 'string', enum: ['Ada'] } }, required: ['name'] },
      },
      required: expect.toSatisfy((names) => names.toSorted().join() === 'title,user'),
    });
  });

  it('is required only where its rules always run', async () => {
    const key = 'from:header,X-Key|required';
    const { parameters } = await toOpenApiOperation(Rule.union('type', { a: { key }, b: { key }, c: {} }));
    expect(parameters).toMatchObject([{ name: 'X-Key', required: false }]);
    const event = Rule.union('type', { push: { type: 'from:header,X-Event' }, ping: {} });
    expect((await toOpenApiOperation(event)).parameters).toMatchObject([{ name: 'X-Event', required: true }]);
  });

  it.each([
    ['query', 'POST', ['a'], undefined],
    ['body', 'DELETE', undefined, ['a']],
  ])('is the %s for every field of a class with that inputFrom', async (inputFrom, method, query, body) => {
    class Request extends FormRequest {
      override inputFrom = inputFrom;
      override rules = (): Rules => ({ a: 'required' });
    }
    const operation = await toOpenApiOperation(Request, { method });
    expect(operation.parameters?.map(({ name }) => name)).toEqual(query);
    expect(bodyOf(operation)?.required).toEqual(body);
  });
});

describe('a list as the body', () => {
  const ids = Rule.list('integer');
  const schema = { type: 'array', items: { type: 'integer' } };

  it.each([[{ tenant: 'from:header|required' }], [{ locale: 'in:en,de' }], [{}]])(
    'stays a list beside %j',
    async (other) => {
      const { requestBody } = await toOpenApiOperation([other, ids]);
      expect(requestBody).toEqual({ required: true, content: { 'application/json': { schema } } });
    },
  );

  it('is the body of a DELETE', async () => {
    expect(bodyOf(await toOpenApiOperation(ids.meta({ id: 'Ids' }), { method: 'DELETE' }))).toEqual(schema);
    expect(bodyOf(await toOpenApiOperation({ '*': 'integer' }, { method: 'DELETE' })).items).toEqual(schema.items);
  });
});

it('has no body where no field comes from there', async () => {
  for (const source of [{ id: 'from:route|integer' }, class Publish extends FormRequest {}]) {
    expect((await toOpenApiOperation(source)).requestBody).toBeUndefined();
  }
});

it("refuses another request's fields where an object refuses unknown keys", async () => {
  const strict = Rule.object({ a: 'integer' }, { unknown: 'refuse' });
  for (const sources of [
    [strict, { b: 'integer' }],
    [{ b: 'integer' }, strict],
  ]) {
    const validate = new Ajv2020().compile(bodyOf(await toOpenApiOperation(sources)));
    expect([validate({ a: 1 }), validate({ a: 1, b: 1 })]).toEqual([true, false]);
  }
});

describe('a query', () => {
  const parametersOf = async (rules) => (await toOpenApiOperation(rules, { method: 'GET' })).parameters;

  it('has the fields that stand beside alternatives', async () => {
    const rules = Rule.field(Rule.object({ page: 'integer' }), Rule.anyOf([{ id: 'required' }, { name: 'required' }]));
    expect((await parametersOf(rules)).map(({ name }) => name)).toEqual(['page', 'id', 'name']);
  });

  it('has one list of choices for a tag', async () => {
    const [{ schema }] = await parametersOf(Rule.union('gift', { true: {}, false: { gift: 'default:false' } }));
    expect(schema).toEqual({ type: 'boolean', enum: [true, false], default: false });
  });

  it('keeps the type of rules that refer to themselves', async () => {
    const filter = Rule.lazy(() => Rule.object({ name: 'string', not: filter }));
    expect(await parametersOf({ filter })).toMatchObject([
      { name: 'filter[name]' },
      { name: 'filter[not]', style: 'deepObject', schema: { type: 'object', additionalProperties: true } },
    ]);
  });

  it('names each object of a tuple', async () => {
    expect(await parametersOf({ 'pair.0.from': 'required|integer', 'pair.1': 'integer' })).toMatchObject([
      { name: 'pair[0]', required: true, style: 'deepObject', schema: { required: ['from'] } },
      { name: 'pair[1]', required: false, schema: { type: 'integer' } },
    ]);
  });

  it('takes a field without a type as text', async () => {
    const text = { schema: { type: 'string' } };
    expect(await parametersOf({ q: 'required', key: 'from:header|max:9' })).toMatchObject([text, text]);
  });

  it('holds a parameter to every request on its route', async () => {
    const first = { ids: ['split', Rule.list('integer')], a: 'from:header,X-Id|integer' };
    const second = { ids: 'required|split|list|max:2', b: 'from:header,x-id|required|integer' };
    expect(await parametersOf([first, second])).toMatchObject([
      { name: 'ids', required: true, explode: false, schema: { items: { type: 'integer' }, maxItems: 2 } },
      { name: 'X-Id', required: true },
    ]);
  });

  it('has the notes of a field on its parameter', async () => {
    const notes = { description: 'Use page.', deprecated: true };
    expect(await parametersOf({ offset: Rule.field('integer').meta(notes) })).toMatchObject([notes]);
  });
});

it('describes a record of files in words', async () => {
  const { content } = (await toOpenApiOperation({ scans: Rule.record('alpha', 'file') })).requestBody;
  expect(content['multipart/form-data'].schema.properties).toMatchObject({
    scans: { additionalProperties: false, description: 'Send each value under a name that begins with scans[key].' },
  });
});

it('writes what split and from_json read as one text', async () => {
  expect((await toOpenApiOperation(LISTING, { method: 'GET' })).parameters).toMatchObject([
    { name: 'page', required: false, schema: { type: 'integer', minimum: 1, default: 1 } },
    {
      name: 'status',
      style: 'form',
      explode: false,
      schema: { type: 'array', items: { enum: ['active', 'blocked'] } },
    },
    { name: 'ids', schema: { type: 'string', description: 'The items, separated by ";".' } },
    { name: 'filter', content: { 'application/json': { schema: { type: 'object', required: ['min'] } } } },
  ]);
  expect((await toOpenApiOperation(UPLOAD)).requestBody?.content['multipart/form-data']).toMatchObject({
    schema: { properties: { meta: { type: 'object' } } },
    encoding: { meta: { contentType: 'application/json' } },
  });
});

it('gives a route model a 404, and its parameter a schema, even where the rules need a request', async () => {
  class Request extends FormRequest {
    post = this.routeModel('post', () => expect.unreachable(), 'integer|min:1');
    override rules = (): Rules => ({ a: this.has('b') ? 'required' : 'nullable' });
  }
  const { responses, parameters } = await toOpenApiOperation(Request, { method: 'PUT', path: '/posts/{post}' });
  expect(Object.keys(responses).sort()).toEqual(['2XX', '404', '422']);
  expect(parameters).toEqual([{ name: 'post', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } }]);
});

it('writes all of these so that an OpenAPI validator accepts them', async () => {
  const routes = [SOURCES, LISTING, UPLOAD, payment].flatMap((rules, index) =>
    ['GET', 'POST'].map((method) => ({ method, path: `/${index}/:id`, requests: [rules] })),
  );
  const document = await toOpenApi(routes, { info: { title: 'All', version: '1' } });
  expect(await new OpenApiValidator().validate(document)).toEqual({ valid: true });
});

describe('rules that read the request', () => {
  const unique = () => Rule.unique('users');

  function describeWith(emailRules, options = { method: 'PUT', path: '/users/{id}' }) {
    class Request extends FormRequest {
      post = this.routeModel('id', () => expect.unreachable());
      override rules() {
        const wrap = (rules) => ({ email: ['required', ...rules] });
        const rules = emailRules(this);
        return rules instanceof Promise ? rules.then(wrap) : wrap(rules);
      }
    }
    return toOpenApiOperation(Request, options);
  }

  it.each([
    (request) => [unique().ignore(request.route('id'))],
    (request) => [unique().ignore(Number(request.route('id')))],
    (request) => [`unique:users,email,${request.route('id')}`],
    (request) => [unique().ignore(request.user())],
    (request) => [unique().ignore(request.user()?.id)],
    (request) => [unique().ignore(request.user()._id.toString(), '_id')],
    (request) => [unique().ignore(request.user().email, 'email')],
    (request) => [unique().ignore(request.post()).where('team_id', request.user().team.id)],
    (request) => [unique().ignore(request.post().id).where({ blog: request.post().blog })],
    (request) => [Rule.exists('users').where((query) => query.where('team_id', request.user().teamId))],
    (request) => [Rule.can('update', request.post())],
  ])('keep their schema where they only hand a value on: %s', async (emailRules) => {
    const operation = await describeWith(emailRules);
    expect(operation.description).toBeUndefined();
    expect(bodyOf(operation).required).toEqual(['email']);
  });

  it.each([
    (request) => [request.user().isAdmin ? 'string' : 'email'],
    (request) => [request.user() ? 'string' : 'email'],
    (request) => [request.route('id') === 'me' ? 'string' : 'email', unique().ignore(request.route('id'))],
    (request) => [request.post().status === 'draft' ? 'string' : 'email', unique().ignore(request.post().id)],
    (request) => ['role' in request.user() ? 'string' : 'email'],
    (request) => [{ ...request.user() }.role ? 'string' : 'email'],
    (request) => [`max:${request.user().limit}`],
    (request) => [`max:${request.user().limit * 2}`],
    (request) => [Rule.in(request.user().addresses)],
    (request) => [Rule.notIn([request.route('id')])],
    (request, user = request.user()) => [user ? unique().ignore(user.id) : 'email'],
    (request, user = request.user()) => [user.id === 1 ? 'string' : 'email', unique().ignore(user.id)],
    (request, { teamId } = request.user()) => [teamId ? unique().where('team_id', teamId) : 'email'],
    (request, id = request.route('id')) => [unique().ignore(id), `max:${id}`],
    async (request, id = request.route('id')) => [
      await new Promise((resolve) => setImmediate(resolve, 'email')),
      unique().ignore(id),
    ],
    (request) => [request.header('x-strict') ? 'email' : 'string'],
  ])('are not described where their shape may depend on it: %s', async (emailRules) => {
    const operation = await describeWith(emailRules);
    expect(operation.description).toContain('depend on the request');
    expect(bodyOf(operation)).toEqual({});
  });

  it('are described for each route of a class that serves several', async () => {
    class SaveUser extends FormRequest {
      override async rules(): Promise<Rules> {
        const id = this.route('id');
        return {
          email: [this.isMethod('patch') ? 'sometimes' : 'required', unique().ignore(id)],
          password: id ? 'nullable' : 'required',
        };
      }
    }
    const requiredOn = async (method, path) => bodyOf(await toOpenApiOperation(SaveUser, { method, path })).required;
    expect(await requiredOn('POST', '/users')).toEqual(['email', 'password']);
    expect(await requiredOn('PUT', '/users/{id}')).toEqual(['email']);
    expect(await requiredOn('PATCH', '/users/{id}')).toBeUndefined();
    expect((await toOpenApiOperation(SaveUser)).description).toContain('depend on the request');
  });
});
