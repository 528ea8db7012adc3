import { describe, expect, it } from 'vitest';
import { jsonFrameworks } from './json-frameworks.js';

const guard = { title: 'required|string', age: 'required|integer' };

describe.each(jsonFrameworks)('the default answers on $name', ({ serve }) => {
  it('answers invalid input with a 422 that has the first error and a count of the rest', async () => {
    const site = await serve({ guard });
    const { body } = await site.client.post('/submit').send({ age: 'x' }).expect(422).expect('Content-Type', /json/);
    expect(body).toEqual({
      message: `${body.errors.title[0]} (and 1 more error)`,
      errors: { title: [expect.stringMatching(/title/i)], age: [expect.stringMatching(/age/i)] },
    });
    expect(site.handled).toBe(0);
  });

  it.each([undefined, '*/*', 'application/json', 'application/json, text/html', 'text/html;q=0.1, application/json'])(
    'sends JSON to a client that accepts %s, even with a session',
    async (accept) => {
      const { client } = await serve({ guard, layers: ['cookie session', 'parser'] });
      const { headers } = await client
        .post('/submit')
        .set(accept ? { Accept: accept } : {})
        .expect(422);
      expect(headers['set-cookie']).toBeUndefined();
    },
  );

  it.each([
    ['application/xml', '<post/>'],
    ['text/plain; charset=utf-8', '{"title":"Hi"}'],
    ['multipart/form-data; boundary=x', '--x--'],
  ])('answers a body of %s that no parser read with a 415', async (type, text) => {
    const site = await serve({ guard: { title: 'string' } });
    const { body } = await site.client.post('/submit').type(type).send(text).expect(415);
    expect(body.message).toContain(`(${type.split(';')[0]})`);
    expect(site.handled).toBe(0);
  });

  it('answers a chunked body that no parser read with a 415', async () => {
    const { url } = await serve({ guard: { title: 'string' } });
    const body = new Blob(['<post/>']).stream();
    const response = await fetch(`${url}/submit`, { method: 'POST', body, duplex: 'half' } as RequestInit);
    expect(response.status).toBe(415);
    expect(await response.text()).toContain('no Content-Type');
  });

  it.each([
    ['no body', undefined],
    ['an empty body', ''],
    ['an empty object', '{}'],
  ])('takes %s as merely empty input', async (_name, text) => {
    const { client } = await serve({ guard: { title: 'string' } });
    await client.post('/submit').type('json').send(text).expect(200, {});
  });
});
