import { FormRequest } from '@formrequest/core';
import { describe, expect, it, test } from 'vitest';
import { type App, frameworks } from './frameworks.js';

class Anything extends FormRequest {}

const echo: App = {
  guard: Anything,
  handler: ({ owner }) => Anything.from(owner).all(),
  layers: ['parser', 'multipart'],
};

describe.each(frameworks)('input on $name', ({ serve }) => {
  test('the body wins over the query', async () => {
    const { client } = await serve(echo);
    await client
      .post('/submit?a=query&b=query&c=query')
      .send({ a: 'body', c: null })
      .expect({ a: 'body', b: 'query', c: null });
  });

  test('text is trimmed, but for passwords, and empty text is null', async () => {
    const { client } = await serve(echo);
    await client
      .post('/submit?q=+find+')
      .send({ name: ' Ada\n', note: '  ', password: ' pw ', rows: [{ sku: ' a', size: '' }] })
      .expect({ q: 'find', name: 'Ada', note: null, password: ' pw ', rows: [{ sku: 'a', size: null }] });
  });

  describe('bracketed names nest', () => {
    const text = 'items[0][sku]=a&items[1][sku]=b&tags[]=x&tags[]=y&one[]=z';
    const nested = { items: [{ sku: 'a' }, { sku: 'b' }], tags: ['x', 'y'], one: ['z'] };

    test('in a query, a form and a multipart form', async () => {
      const { client } = await serve(echo);
      await client.get(`/submit?${text}`).expect(nested);
      await client.post('/submit').type('form').send(text).expect(nested);
      const multipart = client.post('/submit');
      for (const [name, value] of new URLSearchParams(text)) multipart.field(name, value);
      await multipart.expect(nested);
    });

    test("beyond the depth at which the framework's parser stops", async () => {
      const { client } = await serve(echo);
      const deep = { a: { b: { c: { d: { e: { f: { g: { h: '1' } } } } } } } };
      await client.get('/submit?a[b][c][d][e][f][g][h]=1').expect(deep);
      await client.post('/submit').type('form').send('a[b][c][d][e][f][g][h]=1').expect(deep);
    });

    test('but not in JSON', async () => {
      const { client } = await serve(echo);
      await client.post('/submit').send({ 'a[b]': 1 }).expect({ 'a[b]': 1 });
    });
  });

  it("keeps the indexes of a multipart form's list with gaps", async () => {
    const { client } = await serve({ guard: { 'qty.*': 'integer' }, layers: ['multipart'] });
    await client
      .post('/submit')
      .field('qty[3]', '5')
      .field('qty[7]', '6')
      .expect({ qty: { 3: '5', 7: '6' } });
  });

  test('a long list in a form is still a list', async () => {
    const { client } = await serve({ guard: { ids: 'list', 'ids.*': 'integer' } });
    const ids = Array.from({ length: 30 }, (_, index) => String(index + 100));
    await client
      .post('/submit')
      .type('form')
      .send(ids.map((id) => `ids[]=${id}`).join('&'))
      .expect(200, { ids });
  });

  test('checkbox text becomes a boolean where a rule asks for one', async () => {
    const { client } = await serve({ guard: { a: 'boolean', b: 'boolean', 'c.*': 'boolean', text: 'string' } });
    await client
      .get('/submit?a=on&b=false&c[]=true&c[]=off&text=on')
      .expect({ a: true, b: false, c: [true, false], text: 'on' });
  });

  test('files join the fields under their nested names', async () => {
    const { client } = await serve(echo);
    const { body } = await client
      .post('/submit')
      .field('items[0][sku]', 'a')
      .attach('items[0][image]', Buffer.from('1'), 'a.txt')
      .attach('photos', Buffer.from('2'), 'b.txt')
      .attach('photos', Buffer.from('3'), 'c.txt');
    expect(body).toMatchObject({
      items: [{ sku: 'a', image: { clientName: 'a.txt' } }],
      photos: [{ clientName: 'b.txt' }, { clientName: 'c.txt' }],
    });
  });

  test('a lone file is a list where the rules have a wildcard', async () => {
    const { client } = await serve({ guard: { photos: 'array', 'photos.*': 'image' }, layers: ['multipart'] });
    const { body } = await client.post('/submit').attach('photos', Buffer.from('text'), 'a.png').expect(422);
    expect(Object.keys(body.errors)).toEqual(['photos.0']);
  });

  test("the framework's body and query stay as they were", async () => {
    class Changing extends FormRequest {
      prepareForValidation = () => this.merge({ 'user.role': 'guest' });
      rules = () => ({ 'user.news': 'boolean', q: 'string' });
    }
    const { client } = await serve({ guard: Changing, handler: ({ body, query }) => ({ body, query }) });
    const body = { user: { name: ' Ada ', news: 'on' }, note: '' };
    await client
      .post('/submit?q=+a')
      .send(body)
      .expect(200, { body, query: { q: ' a' } });
  });

  test('the method, the route and the headers can be read', async () => {
    const { client } = await serve({
      guard: Anything,
      handler: ({ owner }) => {
        const request = Anything.from(owner);
        return [request.method, request.route('id'), request.route('constructor'), request.header('X-Team')];
      },
    });
    await client.patch('/submit/7').set('x-team', 'blue').expect(['PATCH', '7', null, 'blue']);
  });
});
