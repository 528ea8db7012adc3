// Each contender is a function from an input to `{ output }` or `{ errors }`. The middleware is called as its framework
// calls it, with stand-ins for the request and the response, so that HTTP and the body parser are not in the time.
import { z } from 'zod';
import { Password, Rule, Validator } from '../../dist/core/index.js';
import * as express from '../../dist/express/index.js';
import * as koa from '../../dist/koa/index.js';

const builders = { Password, Rule };

const HEADERS = {
  json: { accept: 'application/json', 'content-type': 'application/json', 'content-length': '200' },
  form: { accept: 'application/json', 'content-type': 'application/x-www-form-urlencoded', 'content-length': '200' },
  query: { accept: 'application/json' },
};

class Response {
  headersSent = false;
  body = undefined;

  status() {
    return this;
  }
  type() {
    return this;
  }
  send(body) {
    this.body = body;
  }
}

/** Sends an input through a middleware, to a handler that answers with `read(req)`. */
const FRAMEWORKS = {
  express: (middleware, read, sentAs) => (input) => {
    const headers = HEADERS[sentAs];
    const req =
      sentAs === 'query'
        ? { method: 'GET', url: '/?', originalUrl: '/?', headers, query: input, params: {} }
        : { method: 'POST', url: '/', originalUrl: '/', headers, params: {}, body: input, readableEnded: true };
    const res = new Response();
    middleware(req, res, (error) => {
      if (error) throw error;
      res.send({ output: read(req) });
    });
    return res.body;
  },
  koa: (middleware, read, sentAs) => (input) => {
    const isQuery = sentAs === 'query';
    const url = isQuery ? '/?' : '/';
    const req = { headers: HEADERS[sentAs], readableEnded: true };
    const request = { body: isQuery ? undefined : input, rawBody: '' };
    const ctx = { method: isQuery ? 'GET' : 'POST', url, originalUrl: url, req, request, state: {} };
    if (isQuery) ctx.query = input;
    middleware(ctx, () => {
      ctx.body = { output: read(ctx) };
    });
    return ctx.body;
  },
};

function errorsOf({ issues }) {
  const errors = {};
  for (const { path, message } of issues) {
    const field = path.join('.');
    errors[field] ??= [];
    errors[field].push(message);
  }
  return { message: issues[0].message, errors };
}

/** What a zod user writes: parse, and then keep the data or answer with the errors by field. */
const ZOD_MIDDLEWARE = {
  express: (schema, sentAs) => (req, res, next) => {
    const result = schema.safeParse(sentAs === 'query' ? req.query : req.body);
    if (!result.success) return res.status(422).send(errorsOf(result.error));
    req.valid = result.data;
    next();
  },
  koa: (schema, sentAs) => (ctx, next) => {
    const result = schema.safeParse(sentAs === 'query' ? ctx.query : ctx.request.body);
    if (!result.success) return Object.assign(ctx, { status: 422, body: errorsOf(result.error) });
    ctx.valid = result.data;
    return next();
  },
};

function zodMiddleware(framework, schema, { sentAs = 'json' }) {
  return FRAMEWORKS[framework](ZOD_MIDDLEWARE[framework](schema, sentAs), ({ valid }) => valid, sentAs);
}

function formRequest(framework, { rules, messages, attributes, adjust, output, sentAs = 'json' }, isPlain) {
  const { FormRequest, validate } = { express, koa }[framework];
  let turn = 0;
  class BenchRequest extends FormRequest {}
  const hooks = {
    messages,
    attributes,
    withValidator: adjust,
    rules: isPlain ? undefined : () => rules(builders, turn++),
  };
  for (const [name, hook] of Object.entries(hooks)) if (hook) BenchRequest.prototype[name] = hook;

  const middleware = isPlain ? validate(rules(builders, 0), { request: BenchRequest }) : validate(BenchRequest);
  const read = output === 'typed' ? (req) => middleware.from(req).typed() : (req) => middleware.from(req).validated();
  return FRAMEWORKS[framework](middleware, read, sentAs);
}

function bareValidator({ rules, messages, attributes, adjust, output }) {
  let turn = 0;
  return (input) => {
    const validator = Validator.make(input, rules(builders, turn++), messages?.(), attributes?.());
    adjust?.(validator);
    if (validator.fails()) return { errors: validator.errors().toJSON() };
    return { output: output === 'typed' ? validator.typed() : validator.validated() };
  };
}

/** By name, what makes a contender for a workload on a framework. */
export const contenders = {
  class: (workload, framework) => formRequest(framework, workload, false),
  plain: (workload, framework) => formRequest(framework, workload, true),
  validator: bareValidator,
  zod: (workload, framework) => zodMiddleware(framework, workload.zod(z), workload),
  compiled: (workload, framework) => zodMiddleware(framework, z.compile(workload.zod(z)), workload),
};
