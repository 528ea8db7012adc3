import { FormRequest, Rule } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { frameworks } from './frameworks.js';

const errorKeys = ({ body }) => Object.keys(body.errors ?? {});

/** The second request with some rules runs generated code. */
async function twice(check) {
  await check();
  await check();
  await check();
}

describe.each(frameworks)('on $name', ({ serve }) => {
  describe('a source', () => {
    const guard = {
      id: 'from:route|required|integer',
      tenant: 'from:header,X-Tenant|required',
      theme: 'from:cookie|default:light',
      page: 'from:query|integer',
      role: 'from:body|string',
    };
    const standIns = { id: '666', tenant: 'evil', 'X-Tenant': 'evil', theme: 'evil' };

    it('gives its field', async () => {
      const { client } = await serve({ guard });
      await twice(() =>
        client
          .post('/submit/7')
          .set({ 'x-tenant': 'blue', cookie: 'a=1; theme=dark%20red' })
          .query({ ...standIns, page: 2, role: 'evil' })
          .send({ ...standIns, page: 666, role: 'guest' })
          .expect(200, { id: '7', tenant: 'blue', theme: 'dark red', page: '2', role: 'guest' }),
      );
    });

    it('has no stand-in in the body or the query', async () => {
      const { client } = await serve({ guard });
      await twice(async () => {
        expect(errorKeys(await client.post('/submit').query(standIns).send(standIns))).toEqual(['id', 'tenant']);
        await client
          .post('/submit/7?role=evil&theme=evil')
          .set('x-tenant', 'blue')
          .send({ page: 666 })
          .expect(200, { id: '7', tenant: 'blue', theme: 'light' });
      });
    });
  });

  describe('JSON text in a multipart form', () => {
    const app = {
      guard: { meta: ['from_json', Rule.object({ title: 'required|string', tags: 'list' })] },
      layers: ['multipart'],
    };

    it('is cleaned like any input', async () => {
      const { client } = await serve(app);
      const text = '{"title":" Hi ","tags":[""],"__proto__":{"admin":true}}';
      await twice(() =>
        client
          .post('/submit')
          .field('meta', text)
          .expect(200, { meta: { title: 'Hi', tags: [''] } }),
      );
    });

    it.each([
      ['broken', '{"title":', /^meta$/],
      ['a scalar', '7', /^meta$/],
      ['too deep under a rule', `{"title":"Hi","tags":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, /^meta/],
      ['too deep beside the rules', `{"title":"Hi","junk":${'['.repeat(100)}${']'.repeat(100)}}`, /^meta/],
      ['one value for a list', '{"title":"Hi","tags":"x"}', /^meta\.tags$/],
    ])('is a 422 where it is %s', async (_name, text, key) => {
      const { client } = await serve(app);
      await twice(async () => {
        expect(errorKeys(await client.post('/submit').field('meta', text))).toEqual([expect.stringMatching(key)]);
      });
    });
  });

  it.each(['constructor', '__proto__', ['card'], { card: 1 }, null])('the tag %j is one error', async (type) => {
    const { client } = await serve({ guard: Rule.union('type', { card: { token: 'required' } }) });
    await twice(async () => expect(errorKeys(await client.post('/submit').send({ type }))).toEqual(['type']));
  });

  describe('a form', () => {
    const guard = { news: 'boolean', terms: 'accepted', tags: 'array', 'ids.*': 'integer' };
    const text = 'news=0&news=1&terms=0&terms=on&tags=a&ids=1';
    const read = { news: '1', terms: 'on', tags: ['a'], ids: ['1'] };

    it('has its hidden zeros and its lists of one read, in a body and in a query', async () => {
      const { client } = await serve({ guard, layers: ['parser', 'multipart'] });
      await twice(async () => {
        await client.post('/submit').type('form').send(text).expect(200, read);
        await client.get(`/submit?${text}`).expect(200, read);
        const multipart = client.post('/submit');
        for (const [name, value] of new URLSearchParams(text)) multipart.field(name, value);
        await multipart.expect(200, read);
        expect(errorKeys(await client.get('/submit?terms=on&ids=zzz'))).toEqual(['ids.0']);
      });
    });

    it('is not what JSON is taken for', async () => {
      const { client } = await serve({ guard });
      const body = { news: ['0', '1'], terms: ['0', 'on'], tags: 'a' };
      await twice(async () => {
        expect(errorKeys(await client.post('/submit?tags=a').send(body))).toEqual(['news', 'terms', 'tags']);
      });
    });

    it.each([
      ['a list', { photos: Rule.list('image') }, 'photos', 'photos.0'],
      ['a union', Rule.union('type', { album: { 'photos.*': 'image' } }), 'photos', 'photos.0'],
      ['an object', { album: Rule.object({ 'photos.*': 'image' }) }, 'album[photos]', 'album.photos.0'],
    ])('has its lone file judged as an item in %s', async (_name, rules, field, key) => {
      const { client } = await serve({ guard: rules, layers: ['multipart'] });
      await twice(async () => {
        const answer = await client.post('/submit').field('type', 'album').attach(field, Buffer.from('text'), 'a.png');
        expect(errorKeys(answer)).toEqual([key]);
      });
    });
  });

  it('failOnUnknownFields spares the query beside a body, even an empty form', async () => {
    class Strict extends FormRequest {
      failOnUnknownFields = true;
      rules = () => ({ news: 'boolean' });
    }
    const { client } = await serve({ guard: Strict });
    await client.post('/submit?utm_source=x').send({ news: true }).expect(200);
    await client.post('/submit?utm_source=x').send({}).expect(200);
    await client.post('/submit?utm_source=x').type('form').send('').expect(200);
    expect(errorKeys(await client.post('/submit?admin=1').send({ admin: 1 }))).toEqual(['admin']);
    expect(errorKeys(await client.get('/submit?utm_source=x'))).toEqual(['utm_source']);
  });
});
