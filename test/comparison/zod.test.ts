import { readFileSync } from 'node:fs';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';
import * as ours from '../../examples/api/requests.js';
import * as zods from './zod-requests.js';

/** An app whose routes answer with what their validation gave. */
function echoing({ list, show, create, update }, read) {
  const echo = (middleware) => [middleware, (ctx) => Object.assign(ctx, { body: read(middleware.from(ctx)) })];
  const router = new Router()
    .get('/', ...echo(list))
    .post('/', ...echo(create))
    .get('/:id', ...echo(show))
    .patch('/:id', ...echo(update));
  return supertest(new Koa().use(bodyParser()).use(router.routes()).callback());
}

const clients = [echoing(ours, (request) => request.typed()), echoing(zods, (input) => input)];
const billing = { street: '1 Main Street', city: 'Arlington', country: 'US', state: 'VA' };
const grace = { name: 'Grace', email: 'grace@example.com', billing, payment: { type: 'card', token: 't' } };

describe('the API example and the same with zod', () => {
  it.each([
    ['get', '/', undefined, []],
    ['get', '/?page=2&per_page=100&sort=created&status=active,closed&other=1', undefined, []],
    ['get', '/?status=active&status=blocked', undefined, []],
    ['get', '/?page=0&per_page=101&sort=x&status=active,x', undefined, ['page', 'per_page', 'sort', 'status.1']],
    ['get', '/?page=1.5&per_page=many', undefined, ['page', 'per_page']],
    ['get', '/7?id=8', undefined, []],
    ['get', '/seven', undefined, ['id']],
    ['post', '/', grace, []],
    ['post', '/', { ...grace, name: ' Grace ', email: ' Grace@Example.com', id: 1, admin: true }, []],
    ['post', '/', { ...grace, status: 'closed', shipping: null, payment: { type: 'bank', iban: 'x', token: 't' } }, []],
    ['post', '/', { ...grace, shipping: { street: 'Ring 1', city: 'Bonn', country: 'DE', x: 1 } }, []],
    ['post', '/', {}, ['billing', 'email', 'name', 'payment']],
    ['post', '/', { ...grace, name: ' ', email: 'x', status: 'x' }, ['email', 'name', 'status']],
    ['post', '/', { ...grace, name: 'x'.repeat(81), billing: 'Berlin' }, ['billing', 'name']],
    ['post', '/', { ...grace, email: 'ADA@example.com', id: 1 }, ['email']],
    ['post', '/', { ...grace, billing: { ...billing, state: undefined } }, ['billing.state']],
    [
      'post',
      '/',
      { ...grace, shipping: { street: 1, country: 'FR' } },
      ['shipping.city', 'shipping.country', 'shipping.street'],
    ],
    ['post', '/', { ...grace, payment: { type: 'bank', token: 't' } }, ['payment.iban']],
    ['post', '/', { ...grace, payment: { type: 'cash' } }, ['payment.type']],
    ['patch', '/2', {}, []],
    ['patch', '/2', { name: 'x', shipping: null, id: 1 }, []],
    ['patch', '/1', { email: 'ada@example.com' }, []],
    ['patch', '/2', { email: 'ada@example.com', id: 1 }, ['email']],
    ['patch', '/2', { name: null, billing: { city: 'Bonn' } }, ['billing.country', 'billing.street', 'name']],
    ['patch', '/0', {}, ['id']],
  ])('agree on %s %s %j', async (method, path, input, failing) => {
    const answers = await Promise.all(clients.map((client) => client[method](path).send(input)));
    for (const { status, body } of answers) {
      expect([status, Object.keys(body.errors ?? {}).sort()]).toEqual([failing.length > 0 ? 422 : 200, failing]);
    }
    if (failing.length === 0) expect(answers[0].body).toEqual(answers[1].body);
  });

  // Biome formats both files. Blank lines, comments and imports do not count.
  it('take the lines that the manual states', () => {
    const linesOf = (file) =>
      readFileSync(new URL(file, import.meta.url), 'utf8')
        .split('\n')
        .filter((line) => !/^\s*($|\/\/|\/\*|import )/.test(line));
    const withZod = linesOf('zod-requests.ts');
    expect({
      ours: linesOf('../../examples/api/requests.ts').length,
      zod: withZod.length,
      zodMiddleware: withZod.indexOf('}') + 1,
    }).toEqual({ ours: 32, zod: 45, zodMiddleware: 13 });
  });
});
