import type { Reply } from '../../validator/error-format.js';
import type { DataMap } from '../../values/containers.js';

export type { Reply };

/** Stands for a response that the app has given through its framework, so that nothing more is sent. */
export const ANSWERED: Reply = { status: 204 };

/** A visitor's session, as flash data needs it. */
export interface Session {
  readonly data: Record<string, unknown>;
  /** The data travels in a cookie, so it must stay small. */
  readonly inCookie: boolean;
  /** Writes the session now. A library's own write may come after the response has left, or be over already. */
  readonly save?: () => Promise<void>;
  /** The library never writes by itself, so every change needs `save()` before the response's headers leave. */
  readonly manualSave?: boolean;
}

/**
 * One request and its response: all that an adapter implements.
 * Core reads a property only when it needs it, so getters cost nothing until then.
 */
export interface Exchange {
  /** The object that users pass to `from()`, such as `req` or `ctx`. */
  readonly owner: object;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** What tells whether a parser has read the body: Node's `IncomingMessage`, or a Fetch `Request`. */
  readonly stream: {
    readonly readableDidRead?: boolean;
    readonly readableEnded?: boolean;
    readonly bodyUsed?: boolean;
    readonly body?: unknown;
  };
  readonly method: string;
  /** The path and query as the client sent them, or the whole URL. */
  readonly url: string;
  readonly query: unknown;
  readonly body: unknown;
  /** Only where parsers cut a long form in silence, as Koa's do: the body's text, or `null` if the parser kept none. */
  readonly rawBody?: string | null;
  /** Where an upload parser puts a single file. */
  readonly file: unknown;
  /** Where an upload parser puts its files. */
  readonly files: unknown;
  readonly params: DataMap | undefined;
  /** The path of the route that is running, such as `/posts/:id`; `null` in middleware that is on no route. */
  readonly routePattern?: string | null | undefined;
  /** The middleware of the running route, so that the passwords of a form request that has not run are not flashed. */
  readonly routeMiddleware?: readonly unknown[];
  readonly user: unknown;
  readonly session: Session | undefined;
  /** The variables that every view gets. */
  readonly locals: Record<string, unknown>;
  /** The response has begun to leave. */
  readonly responded: boolean;
  /** The body that the app has set so far, on a framework that sends it later. */
  readonly pendingBody?: unknown;
  /** The response's headers so far, by their names in lower case. Flash data needs them. */
  readonly responseHeaders?: Readonly<Record<string, unknown>>;
  setHeader(name: string, value: string | readonly string[]): void;
  /** Adds a name to the `Vary` header. */
  vary(name: string): void;
  /** Sends text and a `Uint8Array` as they are, and any other object as JSON. */
  send(status: number, contentType: string, body: string | object): void;
  /** Sends a status that allows no body, such as 204. Without this method, `send()` gets empty text for it. */
  sendEmpty?(status: number): void;
}

/** A request header by its lower-case name. Repeated headers are joined with commas. */
export function headerOf(exchange: Exchange, name: string): string | undefined {
  return headerText(exchange.headers[name]);
}

/** The same from its value. V8 reads a name that is written out faster, which counts where every request asks. */
export function headerText(value: Exchange['headers'][string]): string | undefined {
  if (typeof value === 'string') return value;
  return Array.isArray(value) ? value.join(', ') : undefined;
}

/** A header of the response by its lower-case name; `''` where it is not set. */
export function responseHeaderOf(exchange: Exchange, name: string): string {
  return String(exchange.responseHeaders?.[name] ?? '');
}

/** Sends a reply, so that it looks the same on every framework. */
export function sendReply(exchange: Exchange, reply: Reply): void {
  if (reply === ANSWERED || exchange.responded) return;
  const { status, body, headers } = reply;
  const isEmpty = status === 204 || status === 205 || status === 304;
  const content = isEmpty ? '' : contentOf(body);
  let contentType = contentTypeOf(content);
  for (const [name, value] of headers ? Object.entries(headers) : []) {
    if (name.toLowerCase() === 'content-type') contentType = String(value);
    else if (name.toLowerCase() === 'vary')
      for (const each of String(value).match(/[^\s,]+/g) ?? []) exchange.vary(each);
    else exchange.setHeader(name, value);
  }
  if (isEmpty && exchange.sendEmpty) exchange.sendEmpty(status);
  else exchange.send(status, contentType, content);
}

/** Bytes in any form become a `Uint8Array`, so that an adapter has one kind to look for. */
function contentOf(body: unknown): string | object {
  if (typeof body !== 'object' || body === null) return String(body ?? '');
  if (body instanceof Uint8Array) return body;
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  return body instanceof ArrayBuffer ? new Uint8Array(body) : body;
}

/** Left to themselves, the frameworks would serve text that may repeat the input as HTML. */
function contentTypeOf(content: string | object): string {
  if (typeof content === 'string') return 'text/plain; charset=utf-8';
  return ArrayBuffer.isView(content) ? 'application/octet-stream' : 'application/json; charset=utf-8';
}
