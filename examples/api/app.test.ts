import { assertInvalid } from '@formrequest/core/testing';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';
import { api } from './app.js';
import { database } from './database.js';
import { sign } from './signature.js';
import { book } from './store.js';

// test/comparison has the awkward inputs, and test/stacks/openapi the generated clients.

const client = supertest(api.callback());
const PROBLEM = ['content-type', /^application\/problem\+json/] as const;

describe('POST /webhooks', () => {
  const event = { type: 'order.noted', id: 'evt_1', note: ' Ring twice ', livemode: false, metadata: { a: '' } };
  const body = JSON.stringify(event, null, 2);
  const post = (signature: string) => client.post('/webhooks').type('json').set('X-Signature', signature).send(body);

  it('stores a signed event as it was sent, once', async () => {
    await post(sign(body)).expect(202, { id: 'evt_1' });
    await post(sign(body)).expect(202);
    expect(database.all('select document from events').map(({ document }) => JSON.parse(document))).toEqual([event]);
  });

  it('refuses the signature of other text', async () => {
    await post(sign(JSON.stringify(event)))
      .expect(403)
      .expect(...PROBLEM);
  });
});

describe('POST /products/bulk', () => {
  const rows = ['A', 'B'].map((sku) => ({ sku, price: 900, category_id: 1 }));

  it('stores the rows, except in a dry run', async () => {
    await client.post('/products/bulk?dry=1').send(rows).expect(200, { count: 2, saved: false });
    expect(database.all('select * from products')).toEqual([]);
    await client.post('/products/bulk').send(rows).expect(200, { count: 2, saved: true });
    expect(database.all('select * from products')).toEqual(rows);
  });

  it('points at the row that is wrong', async () => {
    const { body } = await client
      .post('/products/bulk')
      .send([rows[0], { ...rows[1], category_id: 99 }])
      .expect(422);
    expect(body.errors).toEqual([{ pointer: '#/1/category_id', code: 'exists', detail: expect.any(String) }]);
  });
});

describe('PATCH /articles/:id', () => {
  it('changes only what is sent, and keeps Markdown whole', async () => {
    await client.patch('/articles/1').send({ id: 2, markdown: '    code', summary: null }).expect(200);
    const article = { id: 1, title: 'Hello', summary: null, markdown: '    code' };
    await client.patch('/articles/1').send({ title: ' Hello ' }).expect(200, article);
  });

  it('answers an unknown article with a 404', async () => {
    await client
      .patch('/articles/2')
      .send({})
      .expect(404)
      .expect(...PROBLEM);
  });
});

it('stores a tree of categories', async () => {
  await client
    .post('/categories')
    .send({ name: 'Music', children: [{ name: 'Jazz', children: [{ name: 'Bebop' }] }] })
    .expect(201, {
      id: 2,
      name: 'Music',
      children: [{ id: 3, name: 'Jazz', children: [{ id: 4, name: 'Bebop', children: [] }] }],
    });
});

it('books a room once, also after a race', async () => {
  const stay = { room_id: 2, arrival: '2030-05-10', departure: '2030-05-12' };
  await client
    .post('/bookings')
    .send(stay)
    .expect(201, { id: 2, ...stay });
  assertInvalid(await client.post('/bookings').send(stay), { room_id: 'That room is taken on those days.' });
  expect(() => book(stay)).toThrow('That room has just been taken.');
});

it('answers a body that it cannot read with problem details', async () => {
  await client
    .post('/bookings')
    .type('json')
    .send('{')
    .expect(400)
    .expect(...PROBLEM);
  await client
    .post('/bookings')
    .type('xml')
    .send('<stay/>')
    .expect(415)
    .expect(...PROBLEM);
});

it('describes every route with its refusals', async () => {
  const { paths } = (await client.get('/openapi.json').expect(200)).body;
  const operations = Object.values(paths).flatMap(Object.values);
  expect(Object.fromEntries(operations.map((each) => [each.operationId, Object.keys(each.responses).join()]))).toEqual({
    receiveEvent: '202,403,422',
    importProducts: '200,422',
    createCategory: '201,422',
    updateArticle: '200,404,422',
    bookRoom: '201,422',
  });
});

it('serves Swagger UI with all its files', async () => {
  const { text } = await client.get('/').expect(200).expect('content-type', /html/);
  const files = [...text.matchAll(/(?:href|src)="(.*?)"/g)].map(([, file]) => file);
  expect(files).toHaveLength(3);
  for (const file of files) await client.get(`/${file}`).expect(200);
});
