import { FormRequest } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { type App, frameworks } from './frameworks.js';

class Anything extends FormRequest {}

const echo: App = {
  guard: Anything,
  handler: ({ owner }) => Anything.from(owner).all(),
  layers: ['parser', 'multipart'],
};

describe.each(frameworks)('input on $name', ({ serve }) => {
  it('prefers the body to the query', async () => {
    const { client } = await serve(echo);
    await client
      .post('/submit?a=query&b=query&c=query')
      .send({ a: 'body', c: null })
      .expect({ a: 'body', b: 'query', c: null });
  });

  it('trims text, but for passwords, and turns empty text into null', async () => {
    const { client } = await serve(echo);
    await client
      .post('/submit?q=+find+')
      .send({ name: ' Ada\n', note: '  ', password: ' pw ', rows: [{ sku: ' a', size: '' }] })
      .expect({ q: 'find', name: 'Ada', note: null, password: ' pw ', rows: [{ sku: 'a', size: null }] });
  });

  describe('bracketed names', () => {
    const text = 'items[0][sku]=a&items[1][sku]=b&tags[]=x&tags[]=y&one[]=z';
    const nested = { items: [{ sku: 'a' }, { sku: 'b' }], tags: ['x', 'y'], one: ['z'] };

    it('nests them in a query, a form and a multipart form', async () => {
      const { client } = await serve(echo);
      await client.get(`/submit?${text}`).expect(nested);
      await client.post('/submit').type('form').send(text).expect(nested);
      const multipart = client.post('/submit');
      for (const [name, value] of new URLSearchParams(text)) multipart.field(name, value);
      await multipart.expect(nested);
    });

    it("nests them beyond the depth at which the framework's parser stops", async () => {
      const { client } = await serve(echo);
      const deep = { a: { b: { c: { d: { e: { f: { g: { h: '1' } } } } } } } };
      await client.get('/submit?a[b][c][d][e][f][g][h]=1').expect(deep);
      await client.post('/submit').type('form').send('a[b][c][d][e][f][g][h]=1').expect(deep);
    });

    it('does not nest them in JSON', async () => {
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

  it('keeps a long list in a form as a list', async () => {
    const { client } = await serve({ guard: { ids: 'list', 'ids.*': 'integer' } });
    const ids = Array.from({ length: 30 }, (_, index) => String(index + 100));
    await client
      .post('/submit')
      .type('form')
      .send(ids.map((id) => `ids[]=${id}`).join('&'))
      .expect(200, { ids });
  });

  it('gives a long list in a form or a query as an array, and a JSON object as it is', async () => {
    const { client } = await serve(echo);
    const ids = Array.from({ length: 30 }, (_, index) => String(index));
    const text = ids.map((id) => `ids[${id}]=${id}`).join('&');
    await client.post('/submit').type('form').send(text).expect({ ids });
    await client.get(`/submit?${text}`).expect({ ids });
    await client
      .post('/submit')
      .send({ ids: { 0: 'a' } })
      .expect({ ids: { 0: 'a' } });
  });

  it('keeps text of several lines whole', async () => {
    const { client } = await serve({ guard: { code: 'required|string' } });
    const code = '    a()\n    b()\n';
    await client.post('/submit').send({ code }).expect({ code });
    await client.post('/submit').type('form').send({ code }).expect({ code });
  });

  it('does not take the query for a row of a body that is a list', async () => {
    const { client } = await serve({ guard: { '*.sku': 'required' } });
    await client
      .post('/submit?dry=1')
      .send([{ sku: 'a' }])
      .expect(200);
  });

  it('turns checkbox text into a boolean where a rule asks for one', async () => {
    const { client } = await serve({ guard: { a: 'boolean', b: 'boolean', 'c.*': 'boolean', text: 'string' } });
    await client
      .get('/submit?a=on&b=false&c[]=true&c[]=off&text=on')
      .expect({ a: true, b: false, c: [true, false], text: 'on' });
  });

  it('joins files to the fields under their nested names', async () => {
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

  it('takes a lone file as a list where the rules have a wildcard', async () => {
    const { client } = await serve({ guard: { photos: 'array', 'photos.*': 'image' }, layers: ['multipart'] });
    const { body } = await client.post('/submit').attach('photos', Buffer.from('text'), 'a.png').expect(422);
    expect(Object.keys(body.errors)).toEqual(['photos.0']);
  });

  it("leaves the framework's body and query as they were", async () => {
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

  it('lets the method, the route and the headers be read', async () => {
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
