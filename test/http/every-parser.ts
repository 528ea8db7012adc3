import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { type ErrorFormat, FormRequest, type Issue, type Rules, ValidatorFactory } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import express5, { type ErrorRequestHandler, type RequestHandler } from 'express';
import fileUpload from 'express-fileupload';
import Koa3, { type Middleware } from 'koa';
import { koaBody } from 'koa-body';
import multer from 'multer';
import { afterAll, beforeAll, expect } from 'vitest';
import { multipart, type Part } from '../uploads/parsers.js';

/** What `typed()` gave, as JSON; or each error as `field:rule`; or the status of another refusal; or what was thrown. */
export type Outcome = { passed: unknown } | { failed: string[] } | { status: number } | { thrown: string };

/** A request's input. A form and a query are written as a query string. */
export interface Sent {
  readonly json?: unknown;
  readonly form?: string;
  readonly parts?: readonly Part[];
  readonly query?: string;
}

/** The hooks and settings of a class. */
export type Members = object & ThisType<FormRequest>;

const require = createRequire(import.meta.url);
const errorFormat: ErrorFormat = { render: ({ status, issues }) => ({ status, body: refusalOf(status, issues) }) };

/** The middleware of the request that is under way. */
let guards: { express: RequestHandler; koa: Middleware };

const apps: Record<string, RequestListener> = {
  'Express 4, multer': expressApp(require('express4'), true, multer().any()),
  'Express 4, express-fileupload': expressApp(require('express4'), false, fileUpload()),
  'Express 5, multer': expressApp(express5, false, multer().any()),
  'Express 5, nested express-fileupload': expressApp(express5, true, fileUpload({ parseNested: true })),
  'Koa 2, @koa/multer': koaApp(require('koa2'), [bodyParser(), koaMulter().any()]),
  'Koa 3, koa-body': koaApp(Koa3, [koaBody({ multipart: true })]),
};
const server = createServer((req, res) => apps[String(req.headers['x-app'])]?.(req, res));
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close().closeAllConnections());

/** Expects one outcome behind every parser, from a class and from plain rules, on their first use and on later ones. */
export async function expectOverHttp(
  rules: object,
  sent: Sent,
  outcome: unknown,
  members: Members = {},
): Promise<void> {
  const base = (): typeof FormRequest => {
    class Base extends FormRequest {}
    Object.assign(Base.prototype, { factory: new ValidatorFactory({ errorFormat }) }, members);
    return Base;
  };
  class Request extends base() {}
  if (!('rules' in members)) Request.prototype.rules = () => rules as Rules;
  const ways = { class: [Request], ...(!('rules' in members) && { 'plain rules': [rules, { request: base() }] }) };

  for (const [way, parameters] of Object.entries(ways)) {
    const mistake = await caught(async () => {
      const mount = (adapter: object) => Reflect.apply(Reflect.get(adapter, 'validate'), undefined, parameters);
      guards = { express: mount(onExpress), koa: mount(onKoa) };
    });
    for (const app of Object.keys(apps))
      expect(mistake ?? (await post(app, sent)), `${way} on ${app}`).toEqual(outcome);
  }
}

/** The same for fields that are sent as a form, as a multipart form and as a query. */
export async function expectOfForm(rules: object, form: string, outcome: unknown, members?: Members): Promise<void> {
  for (const sent of [{ form }, { parts: [...new URLSearchParams(form)] }, { query: form }]) {
    await expectOverHttp(rules, sent, outcome, members);
  }
}

/** The same for JSON, and for a bare validator as well. */
export async function expectOfData(rules: object, json: unknown, outcome: unknown): Promise<void> {
  await expectOfValidator(rules, json, outcome);
  await expectOverHttp(rules, { json }, outcome);
}

/** Expects one outcome from a bare validator, three times over. */
export async function expectOfValidator(rules: object, data: unknown, outcome: unknown): Promise<void> {
  const factory = new ValidatorFactory();
  for (const use of [1, 2, 3]) {
    const result = await caught(async () => {
      const validator = await factory.make(data as never, rules as Rules).run();
      return validator.fails()
        ? refusalOf(422, validator.issues())
        : { passed: JSON.parse(JSON.stringify(validator.typed())) };
    });
    expect(result, `use ${use} of a validator`).toEqual(outcome);
  }
}

/** The outcome of valid input. */
export const passes = (passed: unknown): Outcome => ({ passed });

/** The outcome of invalid input. */
export const fails = (...failed: string[]): Outcome => ({ failed });

/** The outcome of a mistake in the rules. */
export const throws = (message: RegExp): Outcome => ({ thrown: expect.stringMatching(message) });

function refusalOf(status: number, issues: readonly Issue[]): Outcome {
  return status === 422 ? fails(...issues.map(({ field, rule }) => `${field}:${rule}`)) : { status };
}

function caught<Result>(run: () => Promise<Result>): Promise<Result | Outcome> {
  return run().catch((error: Error) => ({ thrown: error.message }));
}

async function post(app: string, { json, form, parts, query = '' }: Sent): Promise<unknown> {
  let init: RequestInit = parts ? multipart(parts) : {};
  if (json !== undefined) init = { body: JSON.stringify(json), headers: { 'content-type': 'application/json' } };
  if (form !== undefined) init = { body: form, headers: { 'content-type': 'application/x-www-form-urlencoded' } };
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/?${query}`;
  return (await fetch(url, { method: 'POST', ...init, headers: { ...init.headers, 'x-app': app } })).json();
}

function expressApp(express: typeof express5, extended: boolean, uploads: RequestHandler): RequestListener {
  const report: ErrorRequestHandler = (error, _req, res, _next) => void res.json({ thrown: error.message });
  return express()
    .use(express.json(), express.urlencoded({ extended }), uploads, (req, res, next) => guards.express(req, res, next))
    .use((req, res) => void res.json(passes(FormRequest.from(req).typed())))
    .use(report);
}

function koaApp(Koa: typeof Koa3, parsers: Middleware[]): RequestListener {
  const app = new Koa().use(async (ctx, next) => {
    const mistake = await caught(next);
    if (mistake?.thrown) ctx.body = mistake;
  });
  for (const parser of parsers) app.use(parser);
  app.use((ctx, next) => guards.koa(ctx, next));
  app.use((ctx) => {
    ctx.body = passes(FormRequest.from(ctx).typed());
  });
  return app.callback();
}
