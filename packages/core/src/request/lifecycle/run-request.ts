import type { Issue } from '../../messages/issue.js';
import { MessageBag } from '../../messages/message-bag.js';
import type { Composed } from '../../rules/typing/composed-rules.js';
import type { ValidatorFactory } from '../../validator/factory.js';
import type { DataMap } from '../../values/containers.js';
import { currentRequest, FormRequest } from '../class/form-request.js';
import { type AnyRequest, type RequestOf, type RequestSource, toMaker } from '../class/request-source.js';
import { stateOf } from '../class/state.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { issuesOf } from '../response/refusals.js';
import { guard } from './guard.js';

/** The request that `runRequest()` pretends to have received. */
export interface RunOptions {
  /** The body. A web `File` in it is an upload. */
  readonly input?: DataMap | readonly unknown[];
  readonly query?: DataMap;
  /** The route parameters. */
  readonly params?: Readonly<Record<string, string | number>>;
  readonly user?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
  /** The default is `POST`. */
  readonly method?: string;
  /** The factory, in place of the class's own: one with a fixed clock or `fakePresence()`, say. */
  readonly factory?: ValidatorFactory;
  /** A stand-in for a class that reads `this.req`. */
  readonly req?: object;
  /** A stand-in for a class that reads `this.res`. */
  readonly res?: object;
  /** A stand-in for a class that reads `this.ctx`. */
  readonly ctx?: object;
}

/** What became of a request. */
export interface RunResult<Request> {
  /** Whether the handler would run. */
  readonly passed: boolean;
  /** The instance, for `validated()` and the rest. */
  readonly request: Request;
  /** The errors; empty unless the input is invalid. */
  readonly errors: MessageBag;
  /** The same errors, with their rules. */
  readonly issues: Issue[];
  /** The answer that an API client would get in the handler's place. */
  readonly response: Reply | undefined;
}

/** Runs a form request's whole lifecycle on plain input, with no server: for tests. An error in a hook rejects. */
export function runRequest<const Set extends Composed>(
  rules: Set,
  options?: RunOptions,
): Promise<RunResult<RequestOf<Set>>>;
export function runRequest<Request extends AnyRequest = FormRequest>(
  source: RequestSource<never, Request>,
  options?: RunOptions,
): Promise<RunResult<Request>>;
export async function runRequest<Request extends AnyRequest = FormRequest>(
  source: RequestSource<never, Request>,
  options: RunOptions = {},
): Promise<RunResult<Request>> {
  const headers: Record<string, string | readonly string[]> = {};
  let response: Reply | undefined;
  const exchange: Exchange = {
    ...options,
    owner: Object.create(options.req ?? options.ctx ?? null),
    headers: lowerCased(options.headers ?? {}),
    stream: { readableEnded: true },
    method: options.method?.toUpperCase() ?? 'POST',
    url: '/',
    query: options.query,
    body: options.input,
    file: undefined,
    files: undefined,
    params: options.params,
    user: options.user,
    session: undefined,
    locals: {},
    responded: false,
    vary: (name) => {
      headers.Vary = headers.Vary ? `${headers.Vary}, ${name}` : name;
    },
    setHeader: (name, value) => {
      headers[name] = value;
    },
    send: (status, _contentType, body) => {
      response = { status, body, headers };
    },
  };
  const passed = await guard(toMaker(source, FormRequest, { factory: options.factory }), exchange);
  const request = currentRequest(exchange) as AnyRequest as Request;
  const { failure } = stateOf(request);
  const errors = failure?.errors() ?? new MessageBag();
  return { passed, request, errors, issues: failure ? issuesOf(failure) : [], response };
}

function lowerCased(headers: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
}
