import type { Exchange, Session } from '@formrequest/core/adapter';
import type { Context, ParameterizedContext } from 'koa';
import { sessionOf } from './session.js';

/** What body and upload parsers add to `ctx.request`. */
interface Parsed {
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

/** A route of @koa/router or, without methods, what its `use()` added. */
interface Layer {
  readonly path: unknown;
  readonly methods: readonly string[];
  readonly stack: readonly unknown[];
}

/** `ctx` as core reads it. */
export class KoaExchange implements Exchange {
  readonly owner: ParameterizedContext;
  readonly headers: Context['headers'];
  readonly stream: Context['req'];
  readonly ctx: ParameterizedContext;
  readonly body: unknown;
  readonly file: unknown;
  readonly files: unknown;

  constructor(ctx: ParameterizedContext) {
    this.owner = ctx;
    this.headers = ctx.req.headers;
    this.stream = ctx.req;
    this.ctx = ctx;
    const { body, file, files } = ctx.request as Parsed;
    this.body = body;
    this.file = file;
    this.files = files;
  }

  get method(): string {
    return this.ctx.method;
  }
  get url(): string {
    return this.ctx.originalUrl;
  }
  get query(): unknown {
    // Koa parses even an empty query. Middleware may have added to it, but then has cached or replaced it.
    const { url, request } = this.ctx;
    const mayHoldAny =
      url.includes('?') ||
      '_querycache' in request ||
      Object.hasOwn(request, 'query') ||
      Object.hasOwn(this.ctx, 'query');
    return mayHoldAny ? this.ctx.query : undefined;
  }
  get rawBody(): string | null {
    const { rawBody } = this.ctx.request as Parsed;
    return typeof rawBody === 'string' ? rawBody : null;
  }
  get params(): Exchange['params'] {
    return this.ctx.params;
  }
  get routePattern(): Exchange['routePattern'] {
    const { params, routerPath } = this.ctx;
    const matched: readonly Layer[] | undefined = this.ctx.matched;
    if (!matched) return params ? undefined : null;
    return matched.some(({ path, methods }) => path === routerPath && methods.length > 0) ? String(routerPath) : null;
  }
  get routeMiddleware(): unknown[] {
    const matched: readonly Layer[] = this.ctx.matched ?? [];
    // Later routes that fit the address too would not have run.
    const routes = matched.filter(({ methods }) => methods.includes(this.method));
    const route = routes.find(({ path }) => path === this.ctx.routerPath) ?? routes[0];
    const upToRoute = route ? matched.slice(0, matched.indexOf(route) + 1) : [];
    return upToRoute.flatMap((layer) => (layer === route || layer.methods.length === 0 ? layer.stack : []));
  }
  get user(): unknown {
    return this.ctx.state.user;
  }
  get locals(): Context['state'] {
    return this.ctx.state;
  }
  get responded(): boolean {
    return this.ctx.headerSent;
  }
  get pendingBody(): unknown {
    return this.ctx.body;
  }
  get responseHeaders(): Exchange['responseHeaders'] {
    return this.ctx.res.getHeaders();
  }
  get session(): Session | undefined {
    return sessionOf(this.ctx);
  }

  setHeader(name: string, value: string | readonly string[]): void {
    this.ctx.res.setHeader(name, value);
  }
  vary(name: string): void {
    this.ctx.vary(name);
  }
  send(status: number, contentType: string, body: string | object): void {
    this.ctx.status = status;
    // Koa would send bytes that are no `Buffer` as JSON.
    this.ctx.body = ArrayBuffer.isView(body) ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : body;
    this.ctx.type = contentType;
  }
}
