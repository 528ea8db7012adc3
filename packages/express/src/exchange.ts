import { promisify } from 'node:util';
import type { Exchange, Session } from '@formrequest/core/adapter';
import type { Request, Response } from 'express';

/** What upload parsers, authentication and session libraries add to a request. */
interface Extras {
  readonly file?: unknown;
  readonly files?: unknown;
  readonly user?: unknown;
  readonly session?: Record<string, unknown> | null;
}

/** `req` and `res` as core reads them. */
export class ExpressExchange implements Exchange {
  readonly owner: Extras;
  readonly incoming: Request;
  readonly req: Request;
  readonly res: Response;

  constructor(req: Request, res: Response) {
    this.owner = req as object;
    this.incoming = req;
    this.req = req;
    this.res = res;
  }

  get method(): string {
    return this.req.method;
  }
  get url(): string {
    return this.req.originalUrl;
  }
  get query(): unknown {
    return this.req.query;
  }
  get body(): unknown {
    return this.req.body;
  }
  get file(): unknown {
    return this.owner.file;
  }
  get files(): unknown {
    return this.owner.files;
  }
  get params(): Request['params'] {
    return this.req.params;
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

  /** express-session has a `save()` to wait for; cookie-session has none. */
  get session(): Session | undefined {
    const data = this.owner.session;
    if (!data) return undefined;
    const { save } = data;
    return typeof save === 'function'
      ? { data, inCookie: false, save: promisify(save.bind(data)) }
      : { data, inCookie: true };
  }

  setHeader(name: string, value: string | readonly string[]): void {
    this.res.setHeader(name, value);
  }
  vary(name: string): void {
    this.res.vary(name);
  }
  send(status: number, contentType: string, body: string | object): void {
    this.res.status(status).type(contentType).send(body);
  }
}
