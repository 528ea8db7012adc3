import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { connect, constants, createServer as createHttp2Server } from 'node:http2';
import { setTimeout as delay } from 'node:timers/promises';
import { FormRequest } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import koaMulter from '@koa/multer';
import express from 'express';
import fileUpload from 'express-fileupload';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import multer from 'multer';
import supertest from 'supertest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { frameworks } from './frameworks.js';

const rules = { note: 'nullable|string', photo: 'nullable|file' };

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections?.());
  return `http://127.0.0.1:${server.address().port}`;
}

describe.each(frameworks)('a chunked body that no parser reads, on $name', ({ serve }) => {
  it.each([
    ['', 0, 200],
    ['', 20, 200],
    ['note=x', 0, 415],
    ['note=x', 20, 415],
  ])('%j, sent %i ms after the headers, is a %i', async (text, wait, status) => {
    const site = await serve({ guard: [rules, rules], layers: [] });
    const request = httpRequest(`${site.url}/submit`, { method: 'POST', headers: { 'transfer-encoding': 'chunked' } });
    const answered = once(request, 'response');
    if (wait > 0) await delay(wait, request.flushHeaders());
    request.end(text);
    const [response] = await answered;
    expect([response.statusCode, site.handled]).toEqual([status, status === 200 ? 1 : 0]);
  });
});

describe('over HTTP/2', () => {
  async function serve(parser = (_ctx, next) => next()) {
    const site = { handled: 0, finished: 0 };
    const app = new Koa().on('error', () => {});
    app.use((_ctx, next) => next().finally(() => site.finished++));
    app.use(parser).use(onKoa.validate(rules));
    app.use((ctx) => Object.assign(ctx, { body: ++site.handled }));
    const client = connect(await listen(createHttp2Server(app.callback())));
    onTestFinished(() => client.destroy());
    return Object.assign(site, { client });
  }

  it.each([
    ['GET', undefined, 200],
    ['POST', '', 200],
    ['POST', 'note=x', 415],
  ])('a %s with the unread body %j of no length is a %i', async (method, text, status) => {
    const { client } = await serve();
    const request = client.request({ ':method': method });
    if (text !== undefined) request.end(text);
    expect((await once(request, 'response'))[0][':status']).toBe(status);
  });

  it('a cancelled request does not reach the handler, though its stream ends as usual', async () => {
    const cancel = new AbortController();
    const site = await serve(async (ctx, next) => {
      ctx.req.on('data', (chunk) => {
        ctx.request.body = Object.fromEntries(new URLSearchParams(String(chunk)));
        cancel.abort();
      });
      await once(ctx.req, 'close');
      return next();
    });
    site.client
      .request({ ':method': constants.HTTP2_METHOD_POST }, { signal: cancel.signal })
      .on('error', () => {})
      .write('note=half');
    await vi.waitUntil(() => site.finished, { timeout: 10_000 });
    expect(site.handled).toBe(0);
  });
});

describe('with express-fileupload', () => {
  const part = (name, file) =>
    `--b\r\nContent-Disposition: form-data; name="${name}"${file ? `; filename="${file}"` : ''}\r\n\r\ncontent`;

  async function post(text) {
    const site = { handled: 0, started: 0, parsed: 0 };
    const count = (name) => (_req, _res, next) => ++site[name] && next();
    const app = express().set('env', 'test');
    app.use(count('started'), fileUpload({ uploadTimeout: 200 }), count('parsed'), onExpress.validate(rules));
    app.use((_req, res) => res.json(++site.handled));
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    const request = httpRequest(await listen(createServer(app)), { method: 'POST', headers }).on('error', () => {});
    request.write(text);
    await vi.waitUntil(() => site.started, { interval: 5, timeout: 10_000 });
    return Object.assign(site, { request });
  }

  describe.each([
    ['a file', part('photo', 'a.txt')],
    ['a field and a file', `${part('note')}\r\n${part('photo', 'a.txt')}`],
    ['two files', `${part('other', 'b.txt')}\r\n${part('photo', 'a.txt')}`],
  ])('after %s', (_name, text) => {
    it('the handler does not run for a client that broke off', async () => {
      const site = await post(text);
      site.request.destroy();
      await vi.waitUntil(() => site.parsed, { timeout: 10_000 });
      await delay(20);
      expect(site.handled).toBe(0);
    });

    it('a client that stalls gets a 400', async () => {
      const site = await post(text);
      expect([(await once(site.request, 'response'))[0].statusCode, site.handled]).toEqual([400, 0]);
    });
  });

  describe.each([
    ['at once', [], true],
    ['behind middleware that does not wait', [(_req, _res, next) => Promise.resolve().then(next)], false],
    ['behind middleware that waits', [(_req, _res, next) => setTimeout(next, 5)], false],
  ])('a form that ends inside a file, validated %s,', (_name, between, hasSlowErrorHandler) => {
    it.each([
      ['alone', part('photo', 'a.txt')],
      ['after a field', `${part('note')}\r\n${part('photo', 'a.txt')}`],
      ['after a file', `${part('other', 'b.txt')}\r\n${part('photo', 'a.txt')}`],
    ])('does not reach the handler: %s', async (_where, text) => {
      let handled = 0;
      const app = express().set('env', 'test').use(fileUpload());
      app.post('/', ...between, onExpress.validate(rules), (_req, res) => res.json(++handled));
      if (hasSlowErrorHandler)
        app.use((_error, _req, res, _next) => setTimeout(() => res.headersSent || res.end(), 20));
      const client = supertest(await listen(createServer(app)));
      const { status } = await client.post('/').type('multipart/form-data; boundary=b').send(text);
      await delay(30);
      expect([status >= 400, handled]).toEqual([true, 0]);
    });
  });

  it('a whole form passes', async () => {
    const site = await post(`${part('photo', 'a.txt')}\r\n--b--\r\n`);
    expect((await once(site.request.end(), 'response'))[0].statusCode).toBe(200);
  });
});

async function clientOfKoa(parser, source = rules) {
  const app = new Koa().use(parser).use(onKoa.validate(source));
  app.use((ctx) => Object.assign(ctx, { body: 'handled' }));
  return supertest(await listen(createServer(app.callback())));
}

async function clientOfExpress(parser, source = rules) {
  const app = express().use(parser, onExpress.validate(source), (_req, res) => res.send('handled'));
  return supertest(await listen(createServer(app)));
}

describe('a body that a parser left as text or bytes', () => {
  it.each([
    ['koaBody()', 'text/plain', () => clientOfKoa(koaBody())],
    ['express.text()', 'text/plain', () => clientOfExpress(express.text())],
    ['express.text()', 'application/json', () => clientOfExpress(express.text({ type: '*/*' }))],
    ['express.raw()', 'application/json', () => clientOfExpress(express.raw({ type: '*/*' }))],
  ])('gets a 415 behind %s as %s, unless it is empty', async (_name, type, serve) => {
    const client = await serve();
    await client.patch('/').type(type).send('{"note":"é"}').expect(415, new RegExp(type));
    await client.patch('/').type(type).send('').expect(200);
  });

  it("is the handler's own where the input is the query", async () => {
    class Upload extends FormRequest {
      inputFrom = 'query';
      rules = () => ({ name: 'required' });
    }
    const client = await clientOfExpress(express.raw(), Upload);
    await client.put('/?name=a').type('application/octet-stream').send(Buffer.from('bytes')).expect(200);
  });
});

describe('more parameters than a parser reads', () => {
  const idsOf = (count) => Array.from({ length: count }, (_, index) => `i[]=${index}`).join('&');

  describe.each(frameworks)('on $name', ({ name, serve }) => {
    const app = { guard: { i: 'list' }, handler: ({ owner }) => FormRequest.from(owner).array('i').length };

    it('refuses a form of 1,200, and takes one of 1,000', async () => {
      const { client } = await serve(app);
      await client.post('/submit').type('form').send(idsOf(1200)).expect(413);
      await client.post('/submit').type('form').send(idsOf(1000)).expect(200, '1000');
    });

    it('refuses a query of 1,200 unless all of it was read, and takes one of 1,000', async () => {
      const { client } = await serve(app);
      const long = client.get(`/submit?${idsOf(1200)}`);
      await (name === 'Koa 3' ? long.expect(200, '1200') : long.expect(413));
      await client.get(`/submit?${idsOf(1000)}&`).expect(200, '1000');
    });
  });

  it.each([
    [{}, 999, 200],
    [{}, 1000, 413],
    [{}, 1200, 413],
    [{ includeUnparsed: true }, 1000, 200],
    [{ includeUnparsed: true }, 1001, 413],
    [{ queryString: { parameterLimit: 5000 } }, 1200, 200],
  ])('answers koaBody(%j) and a form of %i with a %i', async (options, count, status) => {
    const client = await clientOfKoa(koaBody(options));
    await client.post('/').type('form').send(idsOf(count)).expect(status);
  });
});

describe.each([
  ['express.urlencoded()', () => clientOfExpress(express.urlencoded({ extended: false }))],
  ['qs', () => clientOfExpress(express.urlencoded({ extended: true }))],
  ['koaBody()', () => clientOfKoa(koaBody())],
])("JSON under a form's content type, behind %s", (_name, serve) => {
  it.each(['{"note":"a"}', '{\n  "note": "a=b&c"\n}', '{"tags":["a"],"note":"x"}', '[{"note":"a"}]'])(
    'gets a 415 for %j, and is no empty form',
    async (json) => {
      await (await serve())
        .patch('/')
        .type('form')
        .send(json)
        .expect(415, /application\/json/);
    },
  );

  it('may be the value of a field', async () => {
    await (await serve()).patch('/').type('form').send('note={"a":1}').expect(200);
  });
});

describe('a validate() before the parser of a route', () => {
  const key = 'from:header,X-Key|required';
  class Keyed extends FormRequest {
    inputFrom = 'query';
    rules = () => ({ key });
  }
  const photo = { photo: 'required|file' };
  const servers = {
    Express: (guard) =>
      express()
        .all('/*rest', onExpress.validate(...guard))
        .post('/a', multer().any(), onExpress.validate(photo), (_req, res) => res.sendStatus(204)),
    Koa: (guard) =>
      new Koa()
        .use(onKoa.validate(...guard))
        .use(koaMulter().any())
        .use(onKoa.validate(photo))
        .use((ctx) => Object.assign(ctx, { status: 204 }))
        .callback(),
  };

  describe.each(Object.values(servers))('on framework %#', (serve) => {
    it.each([
      [204, { key }],
      [204, { key, page: 'from:query|required_without:key' }],
      [204, Keyed],
      [415, { key, note: 'string' }],
      [415, { key, note: 'from:body' }],
      [415, { key: 'from:header|required_if:note,a' }],
      [415, { key, '*': 'string' }],
      [415, {}],
      [415, { key }, { failOnUnknownFields: true }],
      [415, { key }, { request: class extends FormRequest {} }],
    ])('gives %i, as its rules ignore the body or not (%#)', async (status, ...guard) => {
      const url = await listen(createServer(serve(guard)));
      const body = new FormData();
      body.set('photo', new File(['bytes'], 'a.txt'));
      const whole = new Request(`${url}/a`, { method: 'POST', headers: { 'X-Key': 'k' }, body });
      const chunked = new Request(whole.url, {
        method: 'POST',
        headers: whole.headers,
        body: whole.clone().body,
        duplex: 'half',
      });
      expect([(await fetch(whole)).status, (await fetch(chunked)).status]).toEqual([status, status]);
    });
  });
});
