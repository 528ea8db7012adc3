import type { Exchange } from '@formrequest/core/adapter';
import { fieldsOf } from './read-body.js';

/** What a router knows about a request, beyond the `Request` itself. */
export interface RouteContext {
  readonly params?: Readonly<Record<string, string>>;
  readonly user?: unknown;
}

/** A Fetch `Request` as core reads it, and the `Response` that core makes. It has no uploads and no session. */
export class FetchExchange implements Exchange {
  readonly owner: Request;
  readonly stream: Request;
  readonly headers: Record<string, string>;
  readonly method: string;
  readonly url: string;
  readonly query: unknown;
  readonly params: RouteContext['params'];
  readonly user: unknown;
  readonly file = undefined;
  readonly files = undefined;
  readonly session = undefined;
  readonly locals = {};
  body: unknown;
  #response: Response | undefined;
  #headers = new Headers();

  constructor(request: Request, { params, user }: RouteContext) {
    this.owner = request;
    this.stream = request;
    this.headers = Object.fromEntries(request.headers);
    this.method = request.method;
    this.url = request.url;
    this.query = fieldsOf(new URL(request.url).searchParams);
    this.params = params;
    this.user = user;
  }

  get responded(): boolean {
    return this.#response !== undefined;
  }

  setHeader(name: string, value: string | readonly string[]): void {
    this.#headers.delete(name);
    for (const line of [value].flat()) this.#headers.append(name, line);
  }

  vary(name: string): void {
    this.#headers.append('Vary', name);
  }

  send(status: number, contentType: string, body: string | object): void {
    const content = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
    const type = /^text\/[^;]*$/.test(contentType) ? `${contentType}; charset=utf-8` : contentType;
    this.#response = new Response(content, { status, headers: { 'Content-Type': type } });
  }

  sendEmpty(status: number): void {
    this.#response = new Response(null, { status });
  }

  /** The handler's response, or else core's, with the headers that core has set. */
  finish(response = this.#response): Response {
    if (!response) throw new Error('The handler returned no Response.');
    // The headers of a redirect, or of a response from fetch(), cannot be changed.
    const copy = new Response(response.body, response);
    for (const [name, value] of this.#headers) copy.headers.append(name, value);
    this.#headers = new Headers();
    return copy;
  }
}
