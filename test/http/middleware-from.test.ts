import { createRequire } from 'node:module';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';

const require = createRequire(import.meta.url);

function serve(name, middlewares, handler) {
  if (name.startsWith('express'))
    return supertest(require(name)().use(middlewares, (req, res) => res.json(handler(req))));
  const app = new (require(name))();
  for (const middleware of middlewares) app.use(middleware);
  return supertest(app.use((ctx) => Object.assign(ctx, { body: handler(ctx) })).callback());
}

describe.each([
  ['express4', onExpress],
  ['express', onExpress],
  ['koa2', onKoa],
  ['koa', onKoa],
])("a middleware's from() on %s", (name, { FormRequest, validate }) => {
  class Field extends FormRequest {
    name = 'a';
    rules = () => ({ [this.name]: 'required' });
  }

  it('finds its own among several, also of one class', async () => {
    const middlewares = [
      validate(Field),
      validate(async () => Object.assign(new Field(), { name: 'b' })),
      validate({ c: 'integer' }),
      validate({ d: 'integer' }),
    ];
    await serve(name, middlewares, (owner) => middlewares.map(({ from }) => from(owner).typed()))
      .get('/?a=1&b=2&c=3&d=4')
      .expect(200, [{ a: '1' }, { b: '2' }, { c: 3 }, { d: 4 }]);
  });

  it('throws where another middleware validated the request', async () => {
    const owners = [];
    await serve(name, [validate(Field)], (owner) => [owners.push(owner)])
      .get('/?a=1')
      .expect(200);
    expect(() => validate(Field).from(owners[0])).toThrow('This middleware did not validate this request.');
  });
});
