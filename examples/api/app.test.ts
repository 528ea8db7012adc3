import supertest from 'supertest';
import { expect, test } from 'vitest';
import { api } from './app.js';

const client = supertest(api.callback());
const grace = { name: 'Grace', email: 'grace@example.com', password: 'long enough', plan: 'pro', terms: true };

test('a sign-up gives the user without the password', async () => {
  const { body } = await client.post('/users').send(grace).expect(201);
  expect(body).toEqual({ id: expect.any(Number), name: 'Grace', email: 'grace@example.com', plan: 'pro' });
});

test('an address is taken in any case', async () => {
  const { body } = await client
    .post('/users')
    .send({ ...grace, email: 'ADA@example.com' })
    .expect(422);
  expect(body.errors).toEqual({ email: ['That address already has an account.'] });
});

test('of two sign-ups at once with one address, one gets the 422', async () => {
  const signUp = () => client.post('/users').send({ ...grace, email: 'twin@example.com' });
  const responses = await Promise.all([signUp(), signUp()]);
  expect(responses.map(({ status }) => status).sort()).toEqual([201, 422]);
});

test('a subscription needs an address', async () => {
  await client.post('/subscriptions').send({ email: 'x' }).expect(422);
  await client
    .post('/subscriptions')
    .send({ email: 'a@example.com', vip: true })
    .expect(201, { email: 'a@example.com' });
});

test('the OpenAPI document describes the routes from their request classes', async () => {
  const { body } = await client.get('/openapi.json').expect(200);
  expect(Object.keys(body.paths)).toEqual(['/users', '/subscriptions']);
  const { schema } = body.paths['/users'].post.requestBody.content['application/json'];
  expect(schema.required).toEqual(Object.keys(grace));
  expect(schema.properties.plan.enum).toEqual(['free', 'pro', 'team']);
});
