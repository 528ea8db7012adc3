import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import {
  type BackOptions,
  type FlashLocals,
  FormRequest,
  type RequestSource,
  type ValidateOptions,
} from '@formrequest/core';
import type { ErrorHandlerOptions } from '@formrequest/core/adapter';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import cookieSession from 'cookie-session';
import express5, { type ErrorRequestHandler, type RequestHandler } from 'express';
import expressSession from 'express-session';
import Koa3, { type Middleware } from 'koa';
import koaSession from 'koa-session';
import multer from 'multer';
import supertest from 'supertest';
import { onTestFinished } from 'vitest';
import { memoryStore, type SessionStore, toExpressStore } from './session-stores.js';

/** A middleware: parsers stand on the guarded routes, and the others before all routes. */
export type Layer = 'parser' | 'multipart' | 'cookie session' | 'stored session' | 'flash' | 'precognition';

/** What a handler sees, on either framework. */
export interface Call {
  /** `req` or `ctx`. */
  readonly owner: object;
  readonly body: unknown;
  readonly query: unknown;
  readonly locals: FlashLocals;
  readonly session: Record<string, unknown>;
  setHeader(name: string, value: string): void;
  redirect(location: string): void;
  /** Answers with a status and text, which is HTML unless another type is named. */
  send(status: number, text: string, type?: string): void;
  redirectBack(options?: BackOptions): Promise<void>;
}

/** A handler gives the JSON to send, or nothing where it has answered. */
export type Handler = (call: Call) => unknown;

/** An app with `/submit` and `/submit/:id` behind `guard`, and a page at every other address. */
export interface App {
  readonly guard?: RequestSource<object> | RequestSource<object>[];
  /** The options of each `validate()`. */
  readonly options?: ValidateOptions<object>;
  /** The default answers with `validated()`. */
  readonly handler?: Handler;
  /** The default answers with the view's `errors` and `old()`. */
  readonly page?: Handler;
  /** The default is the body parsers alone. */
  readonly layers?: readonly Layer[];
  /** Runs before the layers, with Node's objects and `req` or `ctx`. */
  readonly first?: (req: IncomingMessage, res: ServerResponse, owner: object) => unknown;
  readonly errorHandler?: boolean | ErrorHandlerOptions<object>;
  readonly store?: SessionStore;
  readonly user?: unknown;
}

/** A running app. It stops when the test ends. */
export interface Site {
  readonly url: string;
  /** The app, for another kind of server. */
  readonly listener: RequestListener;
  /** A client that keeps cookies. */
  readonly client: ReturnType<typeof supertest.agent>;
  /** How often the guarded handler ran. */
  handled: number;
  /** What reached the framework's own error handling. */
  readonly errors: unknown[];
}

/** One version of one framework. */
export interface Framework {
  readonly name: string;
  readonly adapter: typeof onExpress | typeof onKoa;
  serve(app: App): Promise<Site>;
}

/** An app with its defaults, as each framework wires it up. */
export type Wiring = Required<Pick<App, 'handler' | 'page' | 'layers' | 'store'>> &
  App & { readonly guards: RequestSource<object>[]; readonly errors: unknown[] };

const SUBMIT = ['/submit', '/submit/:id'];
const isParser = (layer: Layer): boolean => layer === 'parser' || layer === 'multipart';
const SECRET = 'a secret for tests';
const require = createRequire(import.meta.url);

/** Every framework that the contract holds for. */
export const frameworks: readonly Framework[] = [
  framework('Express 4', onExpress, (app) => expressApp(require('express4'), app)),
  framework('Express 5', onExpress, (app) => expressApp(express5, app)),
  framework('Koa 2', onKoa, (app) => koaApp(require('koa2'), app)),
  framework('Koa 3', onKoa, (app) => koaApp(Koa3, app)),
];

function framework(name: string, adapter: Framework['adapter'], wire: (app: Wiring) => RequestListener): Framework {
  return { name, adapter, serve: serving(wire) };
}

/** Makes `serve()` from the way in which a framework wires an app up. */
export function serving(wire: (app: Wiring) => RequestListener): Framework['serve'] {
  return async (app: App): Promise<Site> => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const listener: RequestListener = (req, res) => server.emit('request', req, res);
    const site: Site = { url, listener, client: supertest.agent(url), handled: 0, errors: [] };
    const handler: Handler = (call) => {
      site.handled++;
      return app.handler ? app.handler(call) : latestValidated(call);
    };
    const defaults = { layers: ['parser'] as const, store: memoryStore(), page: showFlash };
    server.on('request', wire({ ...defaults, ...app, handler, guards: [app.guard ?? []].flat(), errors: site.errors }));
    return site;
  };
}

function latestValidated({ owner }: Call): unknown {
  return FormRequest.from(owner).validated();
}

/** Shows the default bag, the bag named by `?bag=`, and the old input named by `?old=`. */
function showFlash({ locals, query }: Call): unknown {
  const { bag = 'default', old = [] } = query as { bag?: string; old?: string | string[] };
  return {
    errors: locals.errors.getBag(bag),
    old: Object.fromEntries([old].flat().map((key) => [key, locals.old(key)])),
  };
}

function optionsOf({ errorHandler }: App): ErrorHandlerOptions<object> | undefined {
  return typeof errorHandler === 'object' ? errorHandler : undefined;
}

function expressApp(express: typeof express5, wiring: Wiring): RequestListener {
  const layers: Record<Layer, () => RequestHandler | RequestHandler[]> = {
    parser: () => [express.json({ strict: false, limit: '5mb' }), express.urlencoded({ extended: false })],
    multipart: () => multer().any(),
    'cookie session': () => cookieSession({ secret: SECRET }),
    'stored session': () =>
      expressSession({ secret: SECRET, store: toExpressStore(wiring.store), resave: false, saveUninitialized: false }),
    flash: onExpress.flash,
    precognition: onExpress.precognition,
  };
  const route =
    (handler: Handler): RequestHandler =>
    async (req, res, next) => {
      try {
        const body = await handler({
          owner: req,
          body: req.body,
          query: req.query,
          locals: res.locals as FlashLocals,
          session: req.session as never,
          setHeader: (name, value) => res.set(name, value),
          redirect: (location) => res.redirect(location),
          send: (status, text, type = 'html') => res.status(status).type(type).send(text),
          redirectBack: (options) => onExpress.redirectBack(req, res, options),
        });
        if (body !== undefined) res.json(body);
      } catch (error) {
        next(error);
      }
    };
  const record: ErrorRequestHandler = (error, _req, _res, next) => {
    wiring.errors.push(error);
    next(error);
  };

  const app = express().set('env', 'test');
  app.use((req, _res, next) => {
    Object.assign(req, { user: wiring.user });
    next();
  });
  const { first } = wiring;
  if (first) app.use((req, res, next) => Promise.resolve(first(req, res, req)).then(() => next(), next));
  for (const layer of wiring.layers) app.use(isParser(layer) ? '/submit' : '/', layers[layer]());
  app.all(SUBMIT, ...wiring.guards.map((source) => onExpress.validate(source, wiring.options)), route(wiring.handler));
  app.use(route(wiring.page));
  if (wiring.errorHandler) app.use(onExpress.errorHandler(optionsOf(wiring)));
  return app.use(record);
}

function koaApp(Koa: typeof Koa3, wiring: Wiring): RequestListener {
  const app = new Koa({ keys: [SECRET] });
  const layers: Record<Layer, () => Middleware> = {
    parser: () => bodyParser({ jsonStrict: false, jsonLimit: '5mb', formLimit: '1mb' }),
    multipart: () => koaMulter().any(),
    'cookie session': () => koaSession({}, app),
    'stored session': () => koaSession({ store: wiring.store as never }, app),
    flash: onKoa.flash,
    precognition: onKoa.precognition,
  };
  const route =
    (handler: Handler): Middleware =>
    async (ctx) => {
      const body = await handler({
        owner: ctx,
        body: ctx.request.body,
        query: ctx.query,
        locals: ctx.state as FlashLocals,
        session: ctx.session,
        setHeader: (name, value) => ctx.set(name, value),
        redirect: (location) => ctx.redirect(location),
        send: (status, body, type = 'html') => Object.assign(ctx, { status, type, body }),
        redirectBack: (options) => onKoa.redirectBack(ctx, options),
      });
      if (body !== undefined) ctx.body = body;
    };

  app.on('error', (error) => wiring.errors.push(error));
  if (wiring.errorHandler) app.use(onKoa.errorHandler(optionsOf(wiring)));
  app.use((ctx, next) => {
    ctx.state.user = wiring.user;
    return next();
  });
  const { first } = wiring;
  if (first) app.use((ctx, next) => Promise.resolve(first(ctx.req, ctx.res, ctx)).then(next));
  for (const layer of wiring.layers.filter((layer) => !isParser(layer))) app.use(layers[layer]());
  const parsers = wiring.layers.filter(isParser).map((layer) => layers[layer]());
  app.use(
    new Router()
      .all(
        SUBMIT,
        ...parsers,
        ...wiring.guards.map((source) => onKoa.validate(source, wiring.options)),
        route(wiring.handler),
      )
      .routes(),
  );
  return app.use(route(wiring.page)).callback();
}
