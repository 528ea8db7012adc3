import supertest from 'supertest';
import { beforeEach, describe, expect, it } from 'vitest';
import { api } from './app.js';
import { createCustomer } from './customers.js';
import { database } from './database.js';

const client = supertest(api.callback());
const billing = { street: '1 Main Street', city: 'Arlington', country: 'US', state: 'VA' };
const grace = { name: 'Grace', email: 'grace@example.com', billing, payment: { type: 'bank', iban: 'DE02' } };
const post = (changes = {}) => client.post('/customers').send({ ...grace, ...changes });
const failedFields = async (request) => Object.keys((await request.expect(422)).body.errors);

beforeEach(() => void database.run('delete from customers where id > 1'));

describe('POST /customers', () => {
  it('stores the fields that have rules, prepared and with their defaults', async () => {
    const { body } = await post({ email: ' Grace@Example.com', admin: true, billing: { ...billing, x: 1 } }).expect(
      201,
    );
    expect(body).toEqual({ id: 2, ...grace, status: 'active' });
    await client.get('/customers/2').expect(200, body);
  });

  it('judges both addresses by the same rules', async () => {
    const shipping = { street: 'Ring 1', country: 'DE' };
    const request = post({ billing: { ...billing, state: undefined }, shipping });
    expect(await failedFields(request)).toEqual(['billing.state', 'shipping.city']);
  });

  it('judges a payment by its type', async () => {
    expect(await failedFields(post({ payment: { type: 'card', iban: 'DE02' } }))).toEqual(['payment.token']);
    expect(await failedFields(post({ payment: { type: 'cash' } }))).toEqual(['payment.type']);
  });

  it('refuses an email that is taken, in any case, as the index does after a race', async () => {
    const { body } = await post({ email: 'ADA@example.com' }).expect(422);
    expect(Object.keys(body.errors)).toEqual(['email']);
    expect(() => createCustomer({ ...grace, email: 'ada@example.com' })).toThrow(body.errors.email[0]);
  });

  it('answers broken JSON with a 400', async () => {
    await client.post('/customers').type('json').send('{').expect(400).expect('content-type', /json/);
  });
});

describe('GET /customers', () => {
  const names = async (query) =>
    (await client.get(`/customers?${query}`).expect(200)).body.data.map(({ name }) => name);

  beforeEach(async () => {
    await post({ status: 'blocked' }).expect(201);
    await post({ name: 'Barbara', email: 'barbara@example.com', status: 'closed' }).expect(201);
  });

  it('has defaults', async () => {
    expect((await client.get('/customers')).body).toMatchObject({ page: 1, per_page: 20 });
    expect(await names('')).toEqual(['Ada Lovelace', 'Barbara', 'Grace']);
  });

  it('sorts, pages and filters', async () => {
    expect(await names('sort=created&per_page=2&page=2')).toEqual(['Barbara']);
    expect(await names('status=active,blocked')).toEqual(['Ada Lovelace', 'Grace']);
  });

  it('names each wrong parameter', async () => {
    const request = client.get('/customers?page=0&sort=email&status=active,gone');
    expect(await failedFields(request)).toEqual(['page', 'sort', 'status.1']);
  });
});

describe('PATCH /customers/:id', () => {
  const patch = (fields, id = 2) => client.patch(`/customers/${id}`).send(fields);

  beforeEach(() => post({ status: 'blocked', shipping: billing }).expect(201));

  it('changes only what is sent, and fills in no default', async () => {
    await patch({ name: 'G', shipping: null }).expect(200, {
      id: 2,
      ...grace,
      name: 'G',
      status: 'blocked',
      shipping: null,
    });
  });

  it('judges an address that is sent as a whole', async () => {
    const request = patch({ billing: { city: 'Bonn' } });
    expect(await failedFields(request)).toEqual(['billing.street', 'billing.country']);
  });

  it("allows the customer's own email, and no other's", async () => {
    await patch({ email: grace.email }).expect(200);
    expect(await failedFields(patch({ email: 'ada@example.com' }))).toEqual(['email']);
  });

  it('takes the id from the route alone', async () => {
    expect((await patch({ id: 1, name: 'G' }).expect(200)).body.id).toBe(2);
    expect(await failedFields(patch({ id: 1 }, 'two'))).toEqual(['id']);
    await patch({ name: 'G' }, 99).expect(404);
    await client.get('/customers/99?id=1').expect(404);
  });
});

it('describes every route in its OpenAPI document', async () => {
  const { paths } = (await client.get('/openapi.json').expect(200)).body;
  const bodyOf = (operation) => operation.requestBody.content['application/json'].schema;
  const { get, post: create } = paths['/customers'];
  const { patch } = paths['/customers/{id}'];

  expect(get.parameters).toContainEqual(
    expect.objectContaining({ name: 'page', schema: expect.objectContaining({ default: 1 }) }),
  );
  expect(bodyOf(create).required).toEqual(Object.keys(grace));
  expect(bodyOf(create).properties.payment.discriminator.propertyName).toBe('type');
  expect(patch.parameters).toMatchObject([{ name: 'id', in: 'path', schema: { type: 'integer' } }]);
  expect(Object.keys(bodyOf(patch).properties)).toEqual(Object.keys(bodyOf(create).properties));
  expect(bodyOf(patch).required).toBeUndefined();
});
