import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { type App, frameworks } from './frameworks.js';

const app: App = { guard: { q: 'required' }, layers: ['cookie session', 'flash', 'parser'] };
const secure = { Referer: 'https://shop.example/cart', Origin: 'https://shop.example' };
const plain = { Referer: 'http://shop.example:8080/cart', Origin: 'http://shop.example:8080' };

describe.each(frameworks)('behind a proxy, on $name', ({ serve }) => {
  it.each([
    [{ ...secure, 'Sec-Fetch-Site': 'same-origin' }, '/cart'],
    [{ ...secure, Forwarded: 'for=192.0.2.1;host="shop.example", host=inner' }, '/cart'],
    [plain, '/cart'],
    [{ ...plain, Host: 'backend' }, '/cart'],
    [{ ...plain, Host: 'shop.example' }, '/cart'],
    [secure, '/'],
    [{ ...secure, 'Sec-Fetch-Site': 'same-site' }, '/'],
    [{ ...plain, 'Sec-Fetch-Site': 'cross-site' }, '/'],
    [{ ...plain, Host: 'other.example' }, '/'],
    [{ ...plain, 'X-Forwarded-Host': 'other.example' }, '/'],
    [{ Referer: 'https://shop.example//other.example', 'Sec-Fetch-Site': 'same-origin' }, '/'],
    [{ 'HX-Current-URL': 'https://other.example/form' }, '/'],
    [{ Referer: 'blob:http://site.invalid/form' }, '/'],
    [{ 'X-Forwarded-Prefix': '/shop' }, '/shop/'],
  ])('a failed form with %j goes to %s', async (headers, location) => {
    const { client } = await serve(app);
    const response = await client.post('/submit').set({ ...NAVIGATION, ...headers });
    expect([response.status, response.headers.location]).toEqual([303, location]);
  });

  it.each([
    ['?q=', [422]],
    ['', [303, 422]],
  ])('a failing GET of /shop/submit%s does not loop where /shop is stripped', async (query, statuses) => {
    const { client, url } = await serve(app);
    const headers = { ...NAVIGATION, Referer: `${url}/shop/submit${query}` };
    for (const status of statuses) await client.get(`/submit${query}`).set(headers).expect(status);
  });

  it.each([0, 900, 2000])('a cookie leaves room for %i bytes of other headers', async (size) => {
    const site = await serve({ ...app, first: (_req, res) => res.setHeader('X-Policy', 'x'.repeat(size)) });
    const kept = [];
    for (let length = 500; length <= 2900; length += 200) {
      const response = await site.client
        .post('/submit')
        .set(NAVIGATION)
        .send({ text: 'x'.repeat(length) });
      const lines = Object.entries(response.headers).flatMap(([name, values]) =>
        [values].flat().map((value) => `${name}: ${value}\r\n`),
      );
      expect(`HTTP/1.1 303 See Other\r\n${lines.join('')}\r\n`.length).toBeLessThanOrEqual(4096);
      const { body } = await site.client.get('/?old=text').set(NAVIGATION);
      expect(Object.keys(body.errors)).toEqual(body.old.text ? ['q'] : ['q', 'text']);
      if (body.old.text) kept.push(length);
    }
    expect(kept.at(-1)).toBeGreaterThan(2200 - size * 0.75);
  });

  it.each([3400, 6000])('the errors arrive even beside %i bytes of other headers', async (size) => {
    const { client } = await serve({ ...app, first: (_req, res) => res.setHeader('X-Policy', 'x'.repeat(size)) });
    const { body } = await client.post('/submit').set(NAVIGATION).redirects(1);
    expect(Object.keys(body.errors)).toEqual(['q']);
  });
});

// Express does not run on Node's HTTP/2 server.
it.each(frameworks.filter(({ name }) => name.startsWith('Koa')))(
  'over HTTP/2, $name finds its host in :authority',
  async ({ serve }) => {
    const server = createServer((await serve(app)).listener as never).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const connection = connect(url);
    onTestFinished(() => {
      connection.destroy();
      server.close();
    });
    const request = connection.request({
      ':method': 'POST',
      ':path': '/submit',
      ...NAVIGATION,
      referer: `${url}/form`,
    });
    const [headers] = await once(request.end(), 'response');
    expect([headers[':status'], headers.location]).toEqual([303, '/form']);
  },
);
