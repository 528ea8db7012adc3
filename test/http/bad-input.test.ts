import { FormRequest } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { jsonFrameworks } from './json-frameworks.js';

const guard = { title: 'required|string|max:20', 'tags.*': 'string', meta: 'array' };

describe.each(jsonFrameworks)('bad input on $name', ({ serve }) => {
  it.each(['[]', '[{"title":"Hi"}]', '"title"', 'null', '7', '{"title":["Hi"]}', '{"title":{"length":1}}'])(
    'answers the body %s with a 422',
    async (text) => {
      const site = await serve({ guard });
      const { body } = await site.client.post('/submit').type('json').send(text).expect(422);
      expect([Object.keys(body.errors), site.handled]).toEqual([['title'], 0]);
    },
  );

  it('allows rules for the items of a body that is a list', async () => {
    const { client } = await serve({ guard: { '*.id': 'required|integer' } });
    const { body } = await client
      .post('/submit')
      .send([{ id: 1 }, {}])
      .expect(422);
    expect(Object.keys(body.errors)).toEqual(['1.id']);
  });

  it.each([
    ['json', '{"__proto__":{"title":"Hi","polluted":1}}'],
    ['json', '{"constructor":{"prototype":{"polluted":1}},"title":{"toString":1}}'],
    ['form', '__proto__[title]=Hi&__proto__[polluted]=1'],
    ['form', 'constructor[prototype][polluted]=1&tags[__proto__][polluted]=1&tags[length]=9'],
    ['query', '__proto__[title]=Hi&__proto__=1&constructor[prototype][polluted]=1&hasOwnProperty=1'],
  ])('changes no prototype for the %s %s', async (kind, text) => {
    const site = await serve({ guard });
    const { status } = await (kind === 'query'
      ? site.client.get(`/submit?${text}`)
      : site.client.post('/submit').type(kind).send(text));
    // Koa's JSON parser itself refuses `__proto__`.
    expect([400, 422]).toContain(status);
    expect([site.handled, 'polluted' in {}, 'polluted' in []]).toEqual([0, false, false]);
  });

  it.each([
    ['JSON', 'json', `{"title":"Hi","junk":${'['.repeat(50_000)}${']'.repeat(50_000)}}`],
    ['a bracketed name', 'form', `title=Hi&junk${'[a]'.repeat(20_000)}=1`],
  ])('answers %s that nests too deeply with a 422 that names the limit', async (_name, type, text) => {
    const site = await serve({ guard, layers: ['stored session', 'parser'] });
    const { body } = await site.client.post('/submit').type(type).send(text).expect(422);
    expect(body.errors).toEqual({ junk: [expect.stringContaining('64')] });
    await site.client.post('/submit').set(NAVIGATION).type(type).send(text).expect(303);
    expect(site.handled).toBe(0);
  });

  it('names the limit for a query that nests too deeply, even where the body has the same key', async () => {
    const { client } = await serve({ guard });
    const { body } = await client
      .post(`/submit?title${'[a]'.repeat(64)}=1`)
      .send({ title: 'Hi' })
      .expect(422);
    expect(body.errors).toEqual({ title: [expect.stringContaining('64')] });
  });

  it('spends one item on a huge index, in the rules and in flashed input', async () => {
    const { client } = await serve({ guard: { 'ids.*': 'integer' }, layers: ['stored session', 'flash', 'multipart'] });
    const { body } = await client.post('/submit').field('ids[4000000000]', ' x').expect(422);
    expect(Object.keys(body.errors)).toEqual(['ids.4000000000']);
    await client.post('/submit').set(NAVIGATION).field('ids[4000000000]', ' x').expect(303);
    const page = await client.get('/form?old=ids').set(NAVIGATION);
    expect(page.body.old).toEqual({ ids: { 4000000000: 'x' } });
  });

  it('treats fields named like the members of a class as ordinary fields', async () => {
    class Named extends FormRequest {
      rules = () => ({ constructor: 'required', rules: 'required', redirect: 'required' });
    }
    const { client } = await serve({ guard: Named });
    const input = { constructor: 'a', rules: 'b', redirect: 'c' };
    await client.post('/submit').send(input).expect(200, JSON.stringify(input));
    await client.post('/submit').send({ rules: 'b', redirect: 'c' }).expect(422);
  });
});
