import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { connect, constants, createServer as createHttp2Server } from 'node:http2';
import { setTimeout as delay } from 'node:timers/promises';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import express from 'express';
import fileUpload from 'express-fileupload';
import Koa from 'koa';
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

  it('a whole form passes', async () => {
    const site = await post(`${part('photo', 'a.txt')}\r\n--b--\r\n`);
    expect((await once(site.request.end(), 'response'))[0].statusCode).toBe(200);
  });
});
