import type { Exchange, Session } from '@formrequest/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { sessionOf } from './session.js';

/** What upload parsers and authentication add to a request. */
interface Extras {
  readonly file?: unknown;
  readonly files?: unknown;
  readonly user?: unknown;
}

/**
 * `req` and `res` as core reads them. Express swaps the prototype of each `req`, so V8 can cache no read on it, and
 * one that finds nothing costs as much as a whole validation. Hence the copies and the tests for own properties.
 */
export class ExpressExchange implements Exchange {
  readonly owner: Extras;
  readonly headers: Request['headers'];
  readonly stream: Request;
  readonly body: unknown;
  readonly file: unknown;
  readonly files: unknown;
  readonly req: Request;
  readonly res: Response;
  private readonly next: NextFunction | undefined;

  constructor(req: Request, res: Response, next?: NextFunction) {
    this.owner = req as Extras;
    this.headers = req.headers;
    this.stream = req;
    this.body = req.body;
    this.file = Object.hasOwn(req, 'file') ? this.owner.file : undefined;
    this.files = Object.hasOwn(req, 'files') ? this.owner.files : undefined;
    this.req = req;
    this.res = res;
    this.next = next;
  }

  get method(): string {
    return this.req.method;
  }
  get url(): string {
    return this.req.originalUrl;
  }
  get query(): unknown {
    // Express 5 parses the address again on each read.
    return Object.hasOwn(this.req, 'query') || this.req.url.includes('?') ? this.req.query : undefined;
  }
  get params(): Request['params'] {
    return this.req.params;
  }
  get routePattern(): string | null {
    // `req.route` stays set after a route has passed the request on. What `use()` mounted gets the router's own `next`.
    const { route, next } = this.req;
    return route && next !== this.next ? String(route.path) : null;
  }
  get routeMiddleware(): unknown[] {
    const layers: readonly { method?: string; handle: unknown }[] = this.req.route?.stack ?? [];
    return layers.filter(({ method }) => !method || method.toUpperCase() === this.method).map(({ handle }) => handle);
  }
  get user(): unknown {
    return this.owner.user;
  }
  get locals(): Response['locals'] {
    return this.res.locals;
  }
  get responded(): boolean {
    return this.res.headersSent;
  }
  get responseHeaders(): Exchange['responseHeaders'] {
    return this.res.getHeaders();
  }
  get session(): Session | undefined {
    return sessionOf(this.req);
  }

  setHeader(name: string, value: string | readonly string[]): void {
    this.res.setHeader(name, value);
  }
  vary(name: string): void {
    this.res.vary(name);
  }
  send(status: number, contentType: string, body: string | object): void {
    // Express 4 would send bytes that are no `Buffer` as JSON.
    const content = ArrayBuffer.isView(body) ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : body;
    this.res.status(status).type(contentType).send(content);
  }
}
